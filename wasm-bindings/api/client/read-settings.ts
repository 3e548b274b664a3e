import type { ReadSettings } from "../host/protocol.ts";
import type { InputOptions, ReadOptions } from "../types/run.ts";

function digitsOf(name: string, value: number | bigint): string {
  const fits = typeof value === "bigint" ? BigInt.asIntN(64, value) === value : Number.isSafeInteger(value);
  if (!fits) throw new RangeError(`the value for ${JSON.stringify(name)} must be an integer of 64 bits, not ${value}`);
  return String(value);
}

export const inputOptionsOf = ({ let: lets, minimize, top, missionTime }: InputOptions): InputOptions => ({
  let: lets,
  minimize,
  top,
  missionTime,
});

/** Checks the options, and fills in their defaults. */
export function readSettings({
  let: lets = {},
  minimize = [],
  top = "",
  missionTime,
  largestExpansion = Number.MAX_SAFE_INTEGER,
}: ReadOptions): ReadSettings {
  if (!(largestExpansion >= 0))
    throw new RangeError(`largestExpansion must be a number from 0 up, not ${largestExpansion}`);
  if (!Array.isArray(minimize) || minimize.some((pattern) => typeof pattern !== "string"))
    throw new RangeError("minimize must be a list of patterns");
  if (missionTime !== undefined && !(Number.isFinite(missionTime) && missionTime >= 0))
    throw new RangeError(`missionTime must be a number of hours, not ${missionTime}`);
  return {
    minimize,
    top: String(top),
    missionTime: missionTime ?? null,
    needsFullEngine: false,
    isDiagnosis: false,
    membersAsSoft: false,
    keepText: false,
    ground: false,
    grounded: "",
    lets: Object.entries(lets).map(([name, value]) => [name, digitsOf(name, value)]),
    largestExpansion: Math.min(largestExpansion, Number.MAX_SAFE_INTEGER),
    mostBindings: Number.MAX_SAFE_INTEGER,
  };
}
