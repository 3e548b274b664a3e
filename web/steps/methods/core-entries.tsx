// The state of Algorithm 1.
import { type CoreStep, formatCount, type Meaning, meaningsOf, negation, relaxationTexts } from "circlet";
import type { JSX } from "preact";
import { wholeCore } from "../frames.ts";
import { NameSet } from "../names.tsx";
import { isRanked } from "../objective.ts";
import { ObjectiveView } from "../objective-view.tsx";
import { listed, MOST_NAMED } from "../phrases.ts";
import { boundInWords } from "../ranked-narration.ts";
import type { Replay } from "../replay.ts";
import { Entry, formula, Latest, MOST_ITEMS } from "../state-entries.tsx";

function meaningInWords({ atLeast, of }: Meaning): string {
  if (of.length > MOST_NAMED) return `at least ${atLeast} of the ${formatCount(of.length)} atoms of its core are true`;
  return atLeast === 1 ? `${listed(of, "or")} is true` : `at least ${atLeast} of ${of.join(", ")} are true`;
}

/** The counts, and then all the implications on one line. */
function constraintsOf(step: CoreStep): string[] {
  const texts = relaxationTexts(step);
  const isCount = (text: string) => text.includes("≥");
  return [...texts.filter(isCount), texts.filter((text) => !isCount(text)).join(", ")].filter(Boolean);
}

export function CoreEntries({ state }: { state: Replay }): JSX.Element {
  const { frame, start, objective, standings, bounds } = state;
  const cores = state.cores.filter((step) => !state.undone.has(step));
  const relaxed = frame.kind === "relax" ? frame.step : undefined;
  const core = frame.kind === "core" || frame.kind === "relax" ? frame.step : undefined;
  const given = core?.costs?.given ?? [];
  const found =
    "step" in frame && (frame.step.type === "core" || frame.step.type === "empty-core") ? frame.step.found : undefined;
  const final = frame.kind === "end" ? [] : core?.core;
  const shrunkTo = core ? wholeCore(core) : final;
  const meanings = cores.flatMap((step) => meaningsOf(step).slice(0, MOST_ITEMS));
  return (
    <>
      <Entry label="O" changed={relaxed !== undefined || frame.kind === "start"}>
        <ObjectiveView state={state} />
      </Entry>
      <Entry label="Assumptions" changed={frame.kind === "solve"}>
        {formula(objective.map(negation).join(", "))}
      </Entry>
      {found && found.length !== shrunkTo?.length && (
        <Entry label="Core as found" changed={frame.kind === "found"}>
          <NameSet names={found} start={start} />
        </Entry>
      )}
      {final && (
        <Entry label="Core" changed={!relaxed}>
          <NameSet names={final} start={start} {...(!relaxed && { standings })} />
          {given.length > 0 && (
            <>
              <span class="muted"> given that </span>
              <NameSet names={given} start={start} />
              <span class="muted"> is false</span>
            </>
          )}
        </Entry>
      )}
      <Entry label="Lower bound" changed={frame.kind === "core"}>
        {isRanked(start) ? boundInWords(state) : bounds[0]}
      </Entry>
      <Entry label="Constraints" changed={relaxed !== undefined && relaxed.fresh.length > 0}>
        <Latest
          start={start}
          items={cores.flatMap(constraintsOf)}
          fresh={relaxed ? constraintsOf(relaxed).length : 0}
          draw={formula}
        />
      </Entry>
      {meanings.length > 0 && (
        <Entry label="Meaning" changed={relaxed !== undefined && relaxed.fresh.length > 0}>
          <Latest
            start={start}
            items={meanings}
            fresh={0}
            draw={(meaning) => (
              <>
                <span class="member role fresh">{meaning.name}</span>: {meaningInWords(meaning)}
              </>
            )}
          />
        </Entry>
      )}
    </>
  );
}
