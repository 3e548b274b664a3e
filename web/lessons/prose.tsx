import type { JSX } from "preact";
import { onDemand } from "../ui/on-demand.tsx";
import { attempt } from "./attempt.ts";
import { OLD_MARKUP } from "./format.ts";

const Markdown = onDemand(async () => (await import("./markdown.tsx")).Markdown, { quiet: true });

/** A text of the open lesson. */
export function Prose({ text }: { text: string }): JSX.Element {
  if ((attempt.value?.lesson.version ?? 1) >= 3) return <Markdown text={text} />;
  const draw = (part: string, index: number) => {
    if (index % 2 === 0) return part;
    return part.startsWith("`") ? <code>{part.slice(1, -1)}</code> : <strong>{part.slice(2, -2)}</strong>;
  };
  return <>{text.split(OLD_MARKUP).map(draw)}</>;
}
