// The view for a projector: the theory beside its results, its steps or its explanations, on one screen.

import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { ExplainTab } from "../explain/explain-tab.tsx";
import { ResultsTab } from "../results/results-tab.tsx";
import { Unexpanded } from "../results/unexpanded.tsx";
import { theory } from "../state/reading.ts";
import { embedded, TAB_TITLES, TABS, tab, toggleTheme } from "../state/view.ts";
import { files, workspace } from "../state/work.ts";
import { StepsTab } from "../steps/steps-tab.tsx";
import { Choice } from "../ui/choice.tsx";
import { Icon } from "../ui/icon.tsx";
import { afterResults, click, nextResult, useClicker } from "./clicker.ts";
import { useFitting } from "./fitting.ts";
import { shownLines, TheoryCard, titleIn } from "./theory-card.tsx";
import "../styles/present.css";

const VIEWS = TABS.map((value) => ({ value, text: TAB_TITLES[value] }));

function Head(): JSX.Element {
  return (
    <div class="present-head">
      <h2>{titleIn(files.value[0].text) ?? workspace.value.name}</h2>
      {!embedded && (
        <Choice
          label="View"
          options={VIEWS}
          value={tab.value}
          onChange={(chosen) => {
            tab.value = chosen;
            // The clicker's keys must not go on changing the view.
            (document.activeElement as HTMLElement | null)?.blur();
          }}
        />
      )}
      <button type="button" class="small quiet" aria-label="Switch the theme" onClick={toggleTheme}>
        <Icon name="theme" />
      </button>
    </div>
  );
}

function ResultControls(): JSX.Element {
  return (
    <div class="toolbar step-controls">
      <button type="button" aria-label="Back" aria-disabled={!nextResult(-1)} onClick={() => click(-1)}>
        <Icon name="back" />
      </button>
      <button type="button" class="primary" onClick={() => click(1)}>
        {nextResult(1) ? "Forward" : afterResults() === "steps" ? "On to the steps" : "On to the reasons"}{" "}
        <Icon name="forward" />
      </button>
      <span class="muted">Page Down, or a clicker, goes through the first results and then the steps.</span>
    </div>
  );
}

function Shown(): JSX.Element {
  const reading = theory.value;
  if (reading?.unexpanded) return <Unexpanded theory={reading} />;
  if (tab.value === "steps") return <StepsTab />;
  return (
    <>
      <div class="tabs">
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, so the keyboard must reach it */}
        <div class={`tab-panel ${tab.value}-panel`} tabIndex={0}>
          {tab.value === "results" ? <ResultsTab /> : <ExplainTab />}
        </div>
      </div>
      {tab.value === "results" && <ResultControls />}
    </>
  );
}

export function Presentation(): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  useFitting(root);
  useClicker(!embedded);
  const lines = shownLines();
  return (
    <div
      ref={root}
      class={`presentation on-${tab.value}`}
      style={{ "--lines": lines.length, "--longest-line": Math.max(...lines.map(({ length }) => length)) }}
    >
      <div class="present-theory">
        <Head />
        <TheoryCard />
      </div>
      <Shown />
    </div>
  );
}
