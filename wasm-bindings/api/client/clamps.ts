// Clamps by name, such as "+pi3k", and what they do.
import type { Verdict } from "../types/explanations.ts";
import type { Effect, NetworkOutline, Setting } from "../types/networks.ts";
import type { Summary } from "../types/problem.ts";
import type { Session } from "./session.ts";

export function networkOf({ network }: Summary): NetworkOutline {
  if (!network) throw new RangeError("only a network with its scenarios has clamps");
  return network;
}

/** The one clamp that a name with a sign stands for, or both of a bare node. Results print a real minus sign. */
export function clampsNamed(name: string, { nodes }: NetworkOutline): string[] {
  if (nodes.includes(name)) return [`+${name}`, `-${name}`];
  if (/^[+−-]/.test(name) && nodes.includes(name.slice(1))) return [name.replace(/^−/, "-")];
  throw new RangeError(`the network has no node ${JSON.stringify(name.replace(/^[+−-]/, ""))}`);
}

export function clampNamed(name: string, network: NetworkOutline): string {
  const [clamp, other] = clampsNamed(name, network);
  if (other) throw new RangeError(`a clamp needs its sign: ${clamp} or ${other}`);
  return clamp as string;
}

const oppositeOf = (clamp: string): string => (clamp[0] === "+" ? "-" : "+") + clamp.slice(1);

export function followClamps(
  session: Session,
  summary: Summary,
  names: readonly string[],
  setting: Partial<Setting> = {},
): Promise<Effect> {
  const network = networkOf(summary);
  const clamps = names.map((name) => clampNamed(name, network));
  const twice = clamps.find((clamp) => clamps.includes(oppositeOf(clamp)));
  if (twice) throw new RangeError(`${twice.slice(1)} cannot be clamped to both signs`);
  const { scenario, variant = 0 } = setting;
  const isIndex = (index: number, count: number) => Number.isInteger(index) && index >= 0 && index < count;
  if (!isIndex(scenario ?? 0, network.scenarios.length) || !isIndex(variant, network.variantCount))
    throw new RangeError("there is no such scenario, or no such network in the family");
  return session.answer({
    type: "effect",
    clamps: clamps.map((clamp) => 2 * network.nodes.indexOf(clamp.slice(1)) + (clamp[0] === "-" ? 1 : 0)),
    scenario: scenario ?? -1,
    variant,
    hard: [],
  });
}

/** `judge` knows only the clamps that could help some goal, and not which goals are missed. */
export async function judgeStrategy(
  session: Session,
  summary: Summary,
  names: readonly string[],
  judge: (clamps: readonly string[]) => Promise<Verdict>,
): Promise<Verdict> {
  const network = networkOf(summary);
  const clamps = [...new Set(names.map((name) => clampNamed(name, network)))];
  const barred = clamps.find((clamp) => !network.candidates.includes(clamp.slice(1)));
  if (barred) throw new RangeError(`${barred.slice(1)} is no candidate, so it may not be clamped`);
  if (clamps.some((clamp) => clamps.includes(oppositeOf(clamp)))) return { type: "breaks", statements: [] };
  const missedBy = async (some: readonly string[]) => (await followClamps(session, summary, some)).missed;
  const missed = await missedBy(clamps);
  if (missed.length > 0) return { type: "breaks", statements: [], missed };

  const helpful = clamps.filter((clamp) => summary.atoms.includes(clamp));
  const verdict = await judge(helpful);
  if (verdict.type === "breaks" || verdict.type === "insufficient") return verdict;
  if (helpful.length < clamps.length) {
    const smaller = verdict.type === "beaten" ? verdict.smaller : verdict.model;
    return { type: "beaten", model: { size: clamps.length, set: [], atoms: clamps }, smaller };
  }
  if (verdict.type === "beaten") return verdict;
  const necessities = [];
  for (const necessity of verdict.necessities)
    necessities.push({ ...necessity, missed: await missedBy(clamps.filter((clamp) => clamp !== necessity.member)) });
  return { ...verdict, necessities };
}
