// Decisions between the names that users give and the members that the engine knows.

import type { RawDecision } from "../host/protocol.ts";
import { kindOf } from "../kinds.ts";
import type { Summary } from "../types/problem.ts";
import type { Clash, Decisions } from "../types/repairs.ts";
import { clampNamed, clampsNamed, networkOf } from "./clamps.ts";
import type { Session } from "./session.ts";
import { SoftIndex } from "./soft-index.ts";

const NONE = -1;

export interface NamedDecision extends RawDecision {
  readonly clamp?: string;
}

export const hasDecisions = ({ keep, drop, forbid, require }: Decisions): boolean =>
  [keep, drop, forbid, require].some((names) => names !== undefined && names.length > 0);

/** For a strategy, `summary` must have its atoms. */
export async function lookUpDecisions(
  session: Session,
  summary: Summary,
  { keep = [], drop = [], forbid = [], require = [] }: Decisions,
): Promise<NamedDecision[]> {
  const ofClamp = (included: boolean) => (clamp: string) => ({
    softNumber: NONE,
    atom: summary.atoms.indexOf(clamp),
    included,
    clamp,
  });
  const ofClamps = [
    ...forbid.flatMap((name) => clampsNamed(name, networkOf(summary))).map(ofClamp(false)),
    ...require.map((name) => clampNamed(name, networkOf(summary))).map(ofClamp(true)),
  ];
  if (keep.length + drop.length === 0) return ofClamps;
  if (kindOf(summary).decidedBy === "clamps")
    throw new RangeError("a network has no soft formulas to keep or drop; its clamps can be forbidden or required");
  const index = await SoftIndex.of(session, summary);
  const ofSoft = (included: boolean) => (softNumber: number) => ({ softNumber, atom: NONE, included });
  return [...index.lookUp(keep, "to keep").map(ofSoft(false)), ...index.lookUp(drop, "to drop").map(ofSoft(true))];
}

export function clashOf(decisions: readonly NamedDecision[]): Clash {
  const numbers = (wanted: boolean) =>
    decisions.flatMap(({ softNumber, included, clamp }) => (included === wanted && !clamp ? [softNumber] : []));
  const clamps = (wanted: boolean) =>
    decisions.flatMap(({ included, clamp }) => (included === wanted && clamp ? [clamp] : []));
  return { keep: numbers(false), drop: numbers(true), forbid: clamps(false), require: clamps(true) };
}
