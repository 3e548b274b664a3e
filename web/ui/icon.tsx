import type { JSX } from "preact";

const PATHS = {
  play: "M5 3l8 5-8 5z",
  pause: "M5.5 3v10M10.5 3v10",
  stop: "M4 4h8v8H4z",
  back: "M10 3L5 8l5 5",
  forward: "M6 3l5 5-5 5",
  first: "M4 3v10M12 3L7 8l5 5",
  up: "M4 10l4-4 4 4",
  down: "M4 6l4 4 4-4",
  close: "M4 4l8 8M12 4l-8 8",
  theme: "M13.5 9.5A5.8 5.8 0 016.5 2.5a5.8 5.8 0 107 7z",
  undo: "M6 3.5L3 6.5l3 3M3 6.5h6.5a3.25 3.25 0 010 6.5H7",
  redo: "M10 3.5l3 3-3 3M13 6.5H6.5a3.25 3.25 0 000 6.5H9",
  rename: "M3 13l.6-2.9 7-7 2.3 2.3-7 7zM9.3 4.4l2.3 2.3",
  download: "M8 2v8M4.5 7L8 10.5 11.5 7M3 13.5h10",
} as const;

export function Icon({ name }: { name: keyof typeof PATHS }): JSX.Element {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
