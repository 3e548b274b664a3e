// The page treats diagnoses as repairs whose formulas are gates. These are the words in which the two differ.
import type { Summary } from "circlet";

const OF_REPAIRS = {
  one: "repair",
  many: "repairs",
  conflict: "conflict",
  drop: "Drop",
  drops: "drops",
  isEnough: "Drop these, and the rest can hold.",
  clashes: "These cannot hold together.",
  kept: "keep",
  dropped: "drop",
};

const OF_DIAGNOSES: typeof OF_REPAIRS = {
  one: "diagnosis",
  many: "diagnoses",
  conflict: "conflict set",
  drop: "Blame",
  drops: "blames",
  isEnough: "If these are faulty, all that was measured is explained.",
  clashes: "These cannot all work.",
  kept: "works",
  dropped: "faulty",
};

export const repairWordsOf = ({ circuit }: Summary): typeof OF_REPAIRS => (circuit ? OF_DIAGNOSES : OF_REPAIRS);

export const capitalised = (text: string): string => text.replace(/^./, (first) => first.toUpperCase());
