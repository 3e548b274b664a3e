// Tasks that ask whether a formula follows from the theory.
import type { Model, Theory } from "circlet";
import { type Examiner, needOwnLanguage, theoryOf } from "./checking.ts";
import { modelWith } from "./conditions.ts";
import { ANSWERS, type FollowsTask, textOfLines } from "./format.ts";
import { outcomeOf } from "./outcome.ts";
import { modelSpelledOut } from "./reasons.ts";
import { readFormula } from "./typed-formula.ts";

const nounOf = ({ classical }: FollowsTask): string => (classical ? "model" : "minimal model");

/** In the order of ANSWERS. */
export const choicesOf = (task: FollowsTask): string[] => [
  `Yes: it holds in every ${nounOf(task)}.`,
  `No: it holds in some ${nounOf(task)}s, but not in all.`,
  `No: it holds in no ${nounOf(task)}.`,
];

/** A model in which it holds, and one in which it fails. */
async function examplesOf(task: FollowsTask, formula: string, theory: Theory): Promise<(string | undefined)[]> {
  const text = textOfLines(task.theory);
  const spelled = (model: Model | null | undefined) => (model ? modelSpelledOut(model, theory) : undefined);
  if (task.classical)
    return [spelled((await modelWith(formula, text))?.model), spelled((await modelWith(`~${formula}`, text))?.model)];
  const answer = (await outcomeOf(`${text}query ${formula}`, 1)).answers.at(-1);
  return [spelled(answer?.holdsIn), spelled(answer?.failsIn)];
}

export async function followsExaminer(task: FollowsTask): Promise<Examiner> {
  const theory = await theoryOf(task);
  needOwnLanguage(theory);
  const read = await readFormula(task.theory, task.formula);
  if (typeof read === "string") throw new Error(`Check the formula. ${read}`);
  const stranger = read.theory.atoms.find((atom) => !theory.atoms.includes(atom));
  if (stranger) throw new Error(`The formula has ${stranger}, which is no atom of the theory.`);
  const [holds, fails] = await examplesOf(task, read.formula, theory);
  if (!holds && !fails) throw new Error("The theory has no model, so everything follows from it.");
  const truth = ANSWERS.indexOf(!fails ? "all" : holds ? "some" : "none");
  const noun = nounOf(task);
  const words = [
    holds ? `It holds in the ${noun} ${holds}.` : `It holds in no ${noun}.`,
    fails ? `It fails in the ${noun} ${fails}.` : `It fails in no ${noun}.`,
  ].join(" ");
  return {
    solution: { picked: [truth] },
    judge: async ({ picked = [] }) => ({ right: picked.length === 1 && picked[0] === truth, words, final: true }),
    inWords: ({ picked = [] }) => picked.map((index) => choicesOf(task)[index]).join(" "),
  };
}
