import type { JSX } from "preact";

/** Text with `code` and **bold** words. Nothing else in it is markup, as it may come from a link. */
export function Prose({ text }: { text: string }): JSX.Element {
  const draw = (part: string, index: number) => {
    if (index % 2 === 0) return part;
    return part.startsWith("`") ? <code>{part.slice(1, -1)}</code> : <strong>{part.slice(2, -2)}</strong>;
  };
  return <>{text.split(/(`[^`]+`|\*\*[^*]+\*\*)/).map(draw)}</>;
}
