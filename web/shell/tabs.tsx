import type { FunctionComponent, JSX } from "preact";
import { captionOf } from "../examples/example.ts";
import { ResultsTab } from "../results/results-tab.tsx";
import { Unexpanded } from "../results/unexpanded.tsx";
import { currentLink } from "../share/links.ts";
import { lessonSource, resultsHidden } from "../state/course.ts";
import { theory } from "../state/reading.ts";
import {
  algorithm,
  callsShown,
  embedded,
  groupSize,
  rival,
  stepIndex,
  TAB_TITLES,
  TABS,
  type Tab,
  tab,
} from "../state/view.ts";
import { workspace } from "../state/work.ts";
import { withSearch } from "../ui/copyable.tsx";
import { useAnswer } from "../ui/use-answer.ts";
import { isSmall } from "../workspace/files.ts";
import { ExplainTab, StepsTab } from "./later-parts.ts";

const PANELS: Record<Tab, FunctionComponent> = { results: ResultsTab, steps: StepsTab, explain: ExplainTab };

function moveByKey(event: KeyboardEvent): void {
  const move = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
  if (!move) return;
  event.preventDefault();
  tab.value = TABS.at((TABS.indexOf(tab.value) + move) % TABS.length) as Tab;
  document.getElementById(`tab-${tab.value}`)?.focus();
}

/** After a click, the arrow keys belong to the panel: in Steps they step. */
function choose(name: Tab, event: MouseEvent): void {
  tab.value = name;
  if (event.detail > 0) document.getElementById("panel")?.focus({ preventScroll: true });
}

/** A link to what is shown, in a tab of its own. */
function OtherView({ search, label }: { search: string; label: string }): JSX.Element | null {
  // Large work takes too long to encode at each step.
  const place = isSmall(workspace.value) ? [stepIndex.value, callsShown.value] : [0, 0];
  const { value: link } = useAnswer(currentLink, [
    workspace.value,
    tab.value,
    algorithm.value,
    groupSize.value,
    rival.value,
    ...place,
  ]);
  return link ? (
    <a href={withSearch(link, search).href} target="_blank" rel="noopener">
      {label}
    </a>
  ) : null;
}

export function Tabs(): JSX.Element {
  const Panel = PANELS[tab.value];
  if (resultsHidden.value)
    return (
      <div class="tabs">
        <div class="tab-panel">
          <StepsTab />
        </div>
      </div>
    );
  const reading = theory.value;
  // The Results tab says so itself, above the results of older text.
  const unexpanded = tab.value !== "results" && reading?.unexpanded && !reading.hasErrors;
  const caption = tab.value === "results" && captionOf(workspace.value);
  return (
    <div class="tabs">
      <div class="tab-bar">
        <div role="tablist" aria-label="View" onKeyDown={moveByKey}>
          {TABS.map((name) => (
            <button
              type="button"
              key={name}
              id={`tab-${name}`}
              role="tab"
              aria-selected={name === tab.value}
              aria-controls="panel"
              tabIndex={name === tab.value ? 0 : -1}
              onClick={(event) => choose(name, event)}
            >
              {TAB_TITLES[name]}
            </button>
          ))}
        </div>
        {embedded ? (
          <OtherView search="" label="Open in Circlet" />
        ) : (
          !lessonSource.value && <OtherView search="present" label="Projector view" />
        )}
      </div>
      <div
        id="panel"
        class={`tab-panel ${tab.value}-panel`}
        role="tabpanel"
        aria-labelledby={`tab-${tab.value}`}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
        tabIndex={0}
      >
        {caption && <p class="caption">{caption}</p>}
        {unexpanded ? <Unexpanded theory={reading} /> : <Panel />}
      </div>
    </div>
  );
}
