import { formatCount, type Theory } from "circlet";
import type { JSX } from "preact";
import { download, exportName } from "../ui/download.ts";
import { Icon } from "../ui/icon.tsx";
import { useAnswer } from "../ui/use-answer.ts";
import { ColouredText } from "./coloured-text.tsx";
import { type Expansion, expand } from "./expansion.ts";

function extentInWords({ whole, lineCount, shown, shownLineCount }: Expansion): string {
  const lines = `${formatCount(lineCount)} line${lineCount === 1 ? "" : "s"}`;
  if (shown.length === whole.length) return `${lines}, read-only.`;
  const part = shown.endsWith("\n") ? `The first ${formatCount(shownLineCount)}` : "The start";
  return `${part} of ${lines}. The download has all.`;
}

/** Stands in for the editor. */
export function ExpandedView({ theory }: { theory: Theory }): JSX.Element {
  const { value, failure } = useAnswer(
    async (signal) => (theory.hasErrors ? undefined : expand(theory, signal)),
    [theory],
  );
  const waiting = theory.hasErrors ? "The text has errors. It can be expanded when it has none." : "Expanding…";
  return (
    <div class="editor expanded">
      <div class="expanded-head">
        <p class={`hint ${failure ? "problem" : ""}`} role="status">
          {value ? extentInWords(value) : (failure ?? waiting)}
        </p>
        {value && (
          <button type="button" class="small" onClick={() => download(exportName("expanded.circ"), [value.whole])}>
            <Icon name="download" /> Download
          </button>
        )}
      </div>
      {value && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
        <section class="expanded-text" aria-label="The expanded theory" tabIndex={0}>
          <pre>
            <ColouredText text={value.shown} syntax="theory" marks={value.marks} />
          </pre>
        </section>
      )}
    </div>
  );
}
