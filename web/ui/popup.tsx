import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Icon } from "./icon.tsx";

interface PopupProps {
  label: string;
  align?: "left" | "right";
  children(close: () => void): ComponentChildren;
}

/** A button that shows a panel. Escape, or a click or the focus elsewhere, closes it; the arrows move in a menu. */
export function Popup({ label, align = "left", children }: PopupProps): JSX.Element {
  const [open, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  const close = () => {
    setOpen(false);
    button.current?.focus();
  };

  useLayoutEffect(() => {
    if (!open) return undefined;
    const listeners = new AbortController();
    const leave = (event: Event) => root.current?.contains(event.target as Node) || setOpen(false);
    const onKey = (event: KeyboardEvent) => {
      if (event.key === "Escape") close();
      const items = [...(root.current?.querySelectorAll<HTMLElement>(".menu-item:enabled") ?? [])];
      if (items.length === 0 || (event.key !== "ArrowDown" && event.key !== "ArrowUp")) return;
      event.preventDefault();
      const at = items.indexOf(document.activeElement as HTMLElement);
      items.at(event.key === "ArrowDown" ? (at + 1) % items.length : Math.max(at, 0) - 1)?.focus();
    };
    document.addEventListener("pointerdown", leave, listeners);
    document.addEventListener("focusin", leave, listeners);
    document.addEventListener("keydown", onKey, listeners);
    return () => listeners.abort();
  }, [open]);

  return (
    // A click on text gives the focus to the nearest ancestor that can take it, which must not be outside.
    <div class="popup" ref={root} tabIndex={-1}>
      <button type="button" ref={button} aria-expanded={open} onClick={() => setOpen(!open)}>
        {label} <Icon name="down" />
      </button>
      {open && <div class={`popup-panel ${align}`}>{children(close)}</div>}
    </div>
  );
}
