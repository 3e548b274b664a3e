// Links, and saved work of version 1, give a decided formula a number and a signature. The number may be out of date.
import type { Theory } from "circlet";
import { statementsOf } from "./members.ts";

const LONGEST_SIGNATURE = 200;

/** It is stored, so it must stay as it is: a group's number, else a label, else the text. */
export function signatureOf(theory: Theory, number: number): string | undefined {
  const [index] = statementsOf(theory, number);
  if (index === undefined) return undefined;
  if (theory.traits.hasGroups) return `{${number}}`;
  const instance = theory.instance(index);
  const name = theory.labels.get(number) ?? instance?.text ?? theory.textAt(theory.statement(index).span);
  return `${name.replace(/\s+/g, " ").slice(0, LONGEST_SIGNATURE)}${instance?.binding ? `, with ${instance.binding}` : ""}`;
}

/** Of the formulas with this signature, the one nearest to the number. */
export function numberBySignature(theory: Theory, number: number, signature: string): number | undefined {
  const count = theory.counts?.softNumbers ?? 0;
  const farthest = theory.traits.hasGroups ? 0 : count;
  const start = theory.traits.hasGroups ? number : Math.min(number, count);
  for (let distance = 0; distance <= farthest; distance++) {
    const found = [start + distance, start - distance].find(
      (near) => near > 0 && signatureOf(theory, near) === signature,
    );
    if (found !== undefined) return found;
  }
  return undefined;
}
