import { isMemberRole } from "../workspace/members.ts";
import { ConflictSets } from "./conflict-sets.tsx";
import "../styles/explain.css";
import { kindOf } from "circlet";
import type { JSX } from "preact";
import { wantedConflict } from "../state/conflict-in-view.ts";
import { solvableWork } from "../state/marks.ts";
import { theory } from "../state/reading.ts";
import { useReading } from "../ui/use-reading.ts";
import { ConflictReader } from "./conflict-reader.tsx";
import { Conflicts } from "./conflicts.tsx";
import { Consequences } from "./consequences.tsx";
import { HardConflict } from "./hard-conflict.tsx";
import { Queries } from "./queries.tsx";
import { WhyNot } from "./why-not.tsx";
import { WhyNotStrategy } from "./why-not-strategy.tsx";

export function ExplainTab(): JSX.Element {
  const work = solvableWork.value;
  const { value: reading, failure } = useReading(work);
  if (theory.value?.hasErrors) return <p class="empty">The text has errors. Explanations appear when it has none.</p>;
  if (!work || !reading) return <p class="empty">{failure ?? "Reading…"}</p>;
  const { hasFormulas, isRepair } = kindOf(reading);
  return (
    <div class="explain" key={work}>
      {hasFormulas && <HardConflict work={work} theory={reading} />}
      {reading.queries.length > 0 && <Queries theory={reading} />}
      {isRepair && <Conflicts work={work} theory={reading} />}
      {(isRepair || wantedConflict.value.arriving) && (
        <ConflictReader work={work} theory={reading} wanted={wantedConflict.value} />
      )}
      {reading.network ? (
        <WhyNotStrategy work={work} theory={reading} network={reading.network} />
      ) : (
        <WhyNot work={work} theory={reading} />
      )}
      {hasFormulas &&
        reading.traits.hasConflicts &&
        reading.kind !== "explanation" &&
        reading.roles.some(isMemberRole) && <ConflictSets work={work} theory={reading} />}
      {!isRepair && <Consequences work={work} theory={reading} />}
      {reading.format === "theory" && reading.queries.length === 0 && (
        <p class="hint">
          To ask whether a formula follows, add a line such as{" "}
          <code>query {reading.atoms.find((_, atom) => reading.roles[atom] !== "hide") ?? "a"}</code> to the theory.
        </p>
      )}
    </div>
  );
}
