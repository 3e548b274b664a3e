// For a theory with minimised atoms: Reiter's conflict sets beside the results, and what to observe next.

import { signal } from "@preact/signals";
import { kindOf, outcomesInWords, type Theory } from "circlet";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { chooseResult } from "../runs/choosing.ts";
import type { LiveRun } from "../runs/live-run.ts";
import { shownRun, stale } from "../runs/running.ts";
import { suggestionsFor } from "../runs/suggestions.ts";
import { circlet } from "../state/engine.ts";
import { opened } from "../state/work.ts";
import { capitalised } from "../ui/repair-words.ts";
import { useAnswer } from "../ui/use-answer.ts";
import { inputOf, type Work } from "../workspace/files.ts";
import type { Opened, WantedConflict } from "../workspace/workspace.ts";
import { ConflictReader } from "./conflict-reader.tsx";
import { Column, useConflicts } from "./conflicts.tsx";
import { HittingPicture } from "./hitting-picture.tsx";

/** It stays open while that work is edited. */
const openFor = signal<Opened | undefined>(undefined);

function WhatToObserve({ run }: { run: LiveRun }): JSX.Element {
  const { value, failure } = useAnswer((signal) => suggestionsFor(run, signal), [run]);
  const best = value?.suggestions[0];
  if (!best)
    return (
      <p class="hint">
        {failure ?? (value ? "No varying atom tells the results apart." : "Looking for what to observe…")}
      </p>
    );
  return (
    <p>
      <b>
        Find out <code>{best.wire}</code> next,
      </b>{" "}
      and add it or its negation to the theory. {outcomesInWords(best, run.theory)} One that is ruled out may come back
      with further members.
      {value.amongFirst !== undefined && ` That counts the first ${value.amongFirst} only.`}
    </p>
  );
}

/** `softened` is the reading of `work`, which has the members as soft formulas. */
function Lists({ work, theory, softened }: { work: Work; theory: Theory; softened: Theory }): JSX.Element {
  const [wanted, setWanted] = useState<WantedConflict | undefined>(undefined);
  const { run: conflicts, failure } = useConflicts(work, softened, wanted?.among);
  const lists = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    lists.current?.scrollIntoView({ block: "center" });
  }, []);
  const results = stale.value ? undefined : shownRun.value;
  const { done, listing } = results?.state.value ?? {};
  return (
    <>
      <div class="side-by-side" ref={lists}>
        {results && (
          <Column
            title={capitalised(kindOf(theory).words.many)}
            hint="Each has a member of every conflict set."
            run={results}
            theory={theory}
            onChoose={(result, row) => chooseResult(results, result, row.witness !== undefined)}
          />
        )}
        {conflicts && (
          <Column
            title="Conflict sets"
            hint="These cannot all be absent. Choose one to read why."
            run={conflicts}
            theory={softened}
            onChoose={({ set }) => setWanted({ among: set })}
          />
        )}
      </div>
      {failure && (
        <p class="hint problem" role="alert">
          {failure}
        </p>
      )}
      {wanted && <ConflictReader work={work} theory={softened} wanted={wanted} />}
      {results && done && (listing?.all.familyCount ?? 0) > 1 && theory.roles.includes("vary") && (
        <WhatToObserve run={results} />
      )}
      {conflicts && <HittingPicture conflicts={conflicts} theory={softened} />}
    </>
  );
}

export function ConflictSets({ work, theory }: { work: Work; theory: Theory }): JSX.Element {
  const isOpen = openFor.value === opened.value;
  const asSoft = useMemo(() => ({ ...work, membersAsSoft: true }), [work]);
  const { value: softened, failure } = useAnswer(
    async (signal) => (isOpen ? circlet.read(inputOf(asSoft), { signal }) : undefined),
    [isOpen, asSoft],
  );
  return (
    <section class="card" aria-label="Conflict sets">
      <h2>Conflict sets</h2>
      <p>
        A conflict set is a minimal set of minimised atoms that cannot all be false, whatever the other atoms are.
        {theory.roles.includes("fix") && " Here the fixed atoms vary too."}
        {theory.roles.includes("vary") && " With them comes advice on what to observe next."}
      </p>
      {!isOpen && (
        <button
          type="button"
          onClick={() => {
            openFor.value = opened.value;
          }}
        >
          Find the conflict sets
        </button>
      )}
      {failure && (
        <p class="hint problem" role="alert">
          {failure}
        </p>
      )}
      {softened && <Lists work={asSoft} theory={theory} softened={softened} />}
    </section>
  );
}
