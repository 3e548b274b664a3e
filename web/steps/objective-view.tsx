import type { JSX } from "preact";
import { NameSet } from "./names.tsx";
import { objectiveAfter } from "./objective.ts";
import type { Replay } from "./replay.ts";

const MOST_LEVELS = 8;

/** O, level by level. After a core it marks what has gone, what has come, and whose weight has changed. */
export function ObjectiveView({ state }: { state: Replay }): JSX.Element {
  const { frame, start, objective, standings, cores, bounds } = state;
  const before = frame.kind === "relax" ? objectiveAfter(start, cores.slice(0, -1)).members : standings;
  const added = objective.filter((name) => before.get(name)?.weight !== standings.get(name)?.weight);
  const removed = [...before.keys()].filter((name) => !standings.has(name));
  const atLevel = (level: number) => {
    const isHere = (name: string) => (standings.get(name) ?? before.get(name))?.level === level;
    return (
      <NameSet
        names={objective.filter(isHere)}
        start={start}
        added={added}
        removed={removed.filter(isHere)}
        standings={standings}
      />
    );
  };
  if (!start.levels) return atLevel(1);
  // Of many levels, those up to the latest core's are shown.
  const first = Math.max(0, (cores.at(-1)?.costs?.level ?? 1) - MOST_LEVELS);
  const shown = [...bounds.keys()].slice(first, first + MOST_LEVELS);
  return (
    <ul class="levels">
      {shown.map((at) => (
        <li key={at}>
          <span class="muted">level {at + 1}</span> {atLevel(at + 1)}
        </li>
      ))}
      {shown.length < bounds.length && <li class="muted">and {bounds.length - shown.length} other levels</li>}
    </ul>
  );
}
