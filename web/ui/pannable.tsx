// A drawing that may be larger than its frame. It can be scrolled, dragged and zoomed.
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

const LEAST_FITTED_SCALE = 0.7;
const MOST_FITTED_SCALE = 1.25;
const ZOOM = 1.3;
const DRAG_PX = 4;

interface PannableProps {
  width: number;
  height: number;
  label: string;
  class: string;
  /** A point that is brought into view whenever it changes. */
  focus?: { readonly x: number; readonly y: number } | undefined;
  children: ComponentChildren;
}

export function Pannable({ width, height, label, class: look, focus, children }: PannableProps): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState({ width, height });
  const [zoom, setZoom] = useState(1);
  const drag = useRef({ x: 0, y: 0, distance: 0 });
  const scale =
    zoom *
    Math.min(MOST_FITTED_SCALE, Math.max(LEAST_FITTED_SCALE, Math.min(room.width / width, room.height / height)));
  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => {
      const box = frame.current as HTMLElement;
      setRoom({ width: box.offsetWidth - 20, height: Number.parseFloat(getComputedStyle(box).maxHeight) - 4 });
    });
    observer.observe(frame.current as HTMLElement);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    const box = frame.current;
    if (!focus || !box) return;
    const centred = (at: number, from: number, length: number) =>
      Math.abs(at - from - length / 2) < length / 2 - 30 ? from : at - length / 2;
    box.scrollTo(
      centred(focus.x * scale, box.scrollLeft, box.clientWidth),
      centred(focus.y * scale, box.scrollTop, box.clientHeight),
    );
  }, [focus?.x, focus?.y, scale]);
  const onPointerMove = ({ buttons, pointerType, clientX: x, clientY: y }: PointerEvent) => {
    const before = drag.current;
    if (pointerType === "mouse" && buttons === 1) frame.current?.scrollBy(before.x - x, before.y - y);
    drag.current = { x, y, distance: buttons === 1 ? before.distance + Math.hypot(before.x - x, before.y - y) : 0 };
  };
  return (
    <div class="pannable">
      <div
        ref={frame}
        class="pannable-frame"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard scrolls it
        tabIndex={0}
        onPointerDown={({ clientX: x, clientY: y }) => {
          drag.current = { x, y, distance: 0 };
        }}
        onPointerMove={onPointerMove}
        onClickCapture={(event) => event.detail > 0 && drag.current.distance > DRAG_PX && event.stopPropagation()}
      >
        {/* biome-ignore lint/a11y/useSemanticElements: a drawing is no fieldset */}
        <svg
          class={look}
          role="group"
          aria-label={label}
          viewBox={`0 0 ${width} ${height}`}
          width={width * scale}
          height={height * scale}
        >
          {children}
        </svg>
      </div>
      {(width > room.width || height > room.height || zoom !== 1) && (
        <span class="button-row zoom">
          <button
            type="button"
            class="small"
            aria-label="Zoom out"
            disabled={scale < 0.15}
            onClick={() => setZoom(zoom / ZOOM)}
          >
            −
          </button>
          <button
            type="button"
            class="small"
            aria-label="Zoom in"
            disabled={scale > 2}
            onClick={() => setZoom(zoom * ZOOM)}
          >
            +
          </button>
        </span>
      )}
    </div>
  );
}

/** For a part of a drawing that can be pressed. Its `<title>` names it. */
export const pressable = (onPress: () => void): Record<string, unknown> => ({
  role: "button",
  tabindex: 0,
  onClick: onPress,
  onKeyDown(event: KeyboardEvent) {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    onPress();
  },
});
