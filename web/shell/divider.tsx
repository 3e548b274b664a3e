import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { embedded } from "../state/view.ts";

const KEY = "circlet:divider";
const USUAL = embedded ? 44 : 39;
const [LEAST, MOST] = [20, 70];

function stored(): number {
  try {
    return (!embedded && Number(localStorage.getItem(KEY))) || USUAL;
  } catch {
    return USUAL;
  }
}

const within = (percent: number): number => Math.round(10 * Math.min(MOST, Math.max(LEAST, percent))) / 10;

/** The left pane's share of the width, in percent. */
export const leftShare = signal(within(stored()));

function moveTo(percent: number): void {
  leftShare.value = within(percent);
  try {
    if (!embedded) localStorage.setItem(KEY, String(leftShare.value));
  } catch {
    // The place then lasts until the page is closed.
  }
}

function onKeyDown(event: KeyboardEvent): void {
  const target = {
    ArrowLeft: leftShare.value - 2,
    ArrowRight: leftShare.value + 2,
    Home: LEAST,
    End: MOST,
    Enter: USUAL,
  }[event.key];
  if (target === undefined) return;
  event.preventDefault();
  moveTo(target);
}

export function Divider(): JSX.Element {
  return (
    // biome-ignore lint/a11y/useSemanticElements: an hr cannot be moved
    <div
      class="divider"
      role="separator"
      tabIndex={0}
      aria-label="Width of the theory"
      aria-orientation="vertical"
      aria-valuemin={LEAST}
      aria-valuemax={MOST}
      aria-valuenow={Math.round(leftShare.value)}
      onKeyDown={onKeyDown}
      onDblClick={() => moveTo(USUAL)}
      onPointerDown={(event) => {
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={(event) =>
        event.currentTarget.hasPointerCapture(event.pointerId) && moveTo((100 * event.clientX) / innerWidth)
      }
    />
  );
}
