// What the page shows of a chosen result, for the kinds that need more than their set of members.

import type { Result, ResultKind, Summary } from "circlet";
import type { JSX } from "preact";
import type { LiveRun } from "../runs/live-run.ts";
import { DecisionChoice, focusDecisions } from "../ui/decision-choice.tsx";
import { MemberName } from "../ui/member-set.tsx";
import { onDemand } from "../ui/on-demand.tsx";
import type { Work } from "../workspace/files.ts";

interface MembersProps {
  names: readonly string[];
  summary: Summary;
}

interface KindView {
  /** In place of the set, unless that is empty. */
  Members?(props: MembersProps): JSX.Element;
  /** Beside the list, whose first row then chooses itself. */
  Picture?(props: MembersProps & { work: Work }): JSX.Element | null;
  /** Above the list, whose first row then chooses itself. It stays from one run to the next. */
  Board?(props: { run: LiveRun; chosen: Result | undefined }): JSX.Element | null;
  /** Beside the list, in place of the lattice and the charts. */
  Beside?(props: { run: LiveRun }): JSX.Element | null;
  /** Whether a guess is quickly made from nothing, so that a button offers it. */
  readonly invitesGuess?: true;
}

function Clamps({ names, summary }: MembersProps): JSX.Element {
  return (
    <ul class="repair-members" aria-label="Clamps">
      {names.map((clamp) => (
        <li key={clamp}>
          <span class="repair-member">
            <MemberName member={clamp} summary={summary} />{" "}
            <span class="hint">held {clamp[0] === "+" ? "on" : "off"}</span>
          </span>
          <DecisionChoice member={clamp} summary={summary} onDecided={focusDecisions} />
        </li>
      ))}
    </ul>
  );
}

const StrategyPicture = onDemand(async () => (await import("../networks/strategy-picture.tsx")).StrategyPicture);

const VIEWS: Partial<Record<ResultKind, KindView>> = {
  diagnosis: {
    Board: onDemand(async () => (await import("../circuits/circuit-board.tsx")).CircuitBoard),
    Beside: onDemand(async () => (await import("../circuits/conflict-sets-beside.tsx")).ConflictSetsBeside, {
      quiet: true,
    }),
  },
  cutset: { Board: onDemand(async () => (await import("../trees/tree-board.tsx")).TreeBoard) },
  strategy: {
    Members: Clamps,
    Picture: ({ names, ...rest }) => <StrategyPicture {...rest} clamps={names} />,
    invitesGuess: true,
  },
};

export const viewOf = ({ kind }: Summary): KindView => VIEWS[kind] ?? {};
