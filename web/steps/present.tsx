// The view for a projector: the theory and the steps on one screen.

import type { JSX } from "preact";
import { ColouredText } from "../editor/coloured-text.tsx";
import { colourMarks, lightMarks, type Mark } from "../editor/marks.ts";
import { Unexpanded } from "../results/unexpanded.tsx";
import { theory } from "../state/reading.ts";
import { toggleTheme } from "../state/view.ts";
import { files, workspace } from "../state/work.ts";
import { Icon } from "../ui/icon.tsx";
import { Offsets } from "../workspace/offsets.ts";
import { StepsTab } from "./steps-tab.tsx";
import "../styles/present.css";

const LONGEST_SHOWN = 3000;

/** The comment at the top is for reading alone, and would take the room of the formulas. */
function TheoryCard(): JSX.Element {
  const { name } = workspace.value;
  const { text } = files.value[0];
  const reading = theory.value;
  const skipped = (reading?.writtenStatements()[0]?.span.line ?? 1) - 1;
  const head = text.slice(0, new Offsets(text).offsetOf(skipped + 1, 1));
  const rest = text.slice(head.length).trimEnd();
  const shown = rest.slice(0, LONGEST_SHOWN);
  const longestLine = Math.max(...shown.split("\n").map(({ length }) => length));
  const moved = ({ span, ...mark }: Mark) => ({
    ...mark,
    span: { ...span, line: span.line - skipped, endLine: span.endLine - skipped },
  });
  const marks = [...(colourMarks.value ?? []), ...lightMarks.value].map(moved);
  return (
    <section class="card theory-card" aria-label="Theory">
      <div class="card-head">
        <h2>{/^[%#/ ]+(.{1,40})\n/.exec(head)?.[1] ?? name}</h2>
        <button type="button" class="small quiet" aria-label="Switch the theme" onClick={toggleTheme}>
          <Icon name="theme" />
        </button>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long theory scrolls, so the keyboard must reach it */}
      <pre class="editor expanded" tabIndex={0} style={{ "--longest-line": longestLine }}>
        <code>
          <ColouredText text={shown} syntax={reading?.traits.syntax ?? "theory"} marks={marks} />
          {rest.length > LONGEST_SHOWN && "\n…"}
        </code>
      </pre>
    </section>
  );
}

export function Presentation(): JSX.Element {
  const reading = theory.value;
  return (
    <div class="presentation">
      <TheoryCard />
      {reading?.unexpanded ? <Unexpanded theory={reading} /> : <StepsTab />}
    </div>
  );
}
