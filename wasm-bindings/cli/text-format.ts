import {
  type Algorithm,
  answersInWords,
  type BranchStep,
  blockingClauseText,
  braces,
  type CoreStep,
  choicesInWords,
  clashInWords,
  clauseText,
  combinationCount,
  coreCostsInWords,
  extentInWords,
  formatCount,
  kindOf,
  levelClauseTexts,
  literalText,
  modelInWords,
  outcomeInWords,
  outcomesInWords,
  placeInWords,
  priceInWords,
  probeInWords,
  relaxationTexts,
  type StartStep,
  type Step,
  type Summary,
  softInWords,
} from "../api/index.ts";
import type { OutputFormat } from "./format.ts";
import { printable } from "./terminal.ts";

const shrunk = (found: readonly string[], core: readonly string[]) =>
  found.length > core.length ? `, shrunk from ${braces(found)}` : "";

/** Says which instance each selector drops, since cores have only their names. */
function selectorKeys({ objective, softNumbers }: StartStep, { softInstances }: Summary): string[] {
  return softNumbers.flatMap((number, index) => {
    const instance = softInstances?.get(number);
    return instance ? [`  ${objective[index]} drops ${placeInWords(instance.line, instance.binding)}`] : [];
  });
}

function preferenceLines({ objective, levels, weights }: StartStep): string[] {
  const listed = (values: readonly (string | number)[]) =>
    objective.map((name, at) => `${name} ${values[at]}`).join(", ");
  return [...(levels ? [`  levels: ${listed(levels)}`] : []), ...(weights ? [`  weights: ${listed(weights)}`] : [])];
}

function coreLines(step: CoreStep, start: StartStep): string[] {
  const found = `  core ${braces(step.core)}${shrunk(step.found, [...step.core, ...(step.costs?.given ?? [])])}`;
  const relaxation = [
    `  ${braces(step.fresh)} ${step.costs?.kept.some((weight) => weight !== "0") ? "joins" : "replaces it in"} O`,
    `  add ${relaxationTexts(step).join(" and ")}`,
  ];
  return [
    step.costs ? found : `${found}: sizes are now ${step.lowerBound} or more`,
    ...coreCostsInWords(step, start).map((sentence) => `  ${sentence}`),
    ...(step.fresh.length > 0 ? relaxation : ["  it leaves O"]),
  ];
}

function branchLine({ tried, deadEnd, kept, added }: BranchStep): string {
  const forced = added.flatMap((entry) => (entry.decided ? [] : [literalText(entry)])).join(", ");
  if (tried !== undefined && !deadEnd) return `  make ${tried} false${forced && `, which forces ${forced}`}`;
  const back = `keep ${kept} of the values in P${forced && `, then ${forced}`}`;
  return tried === undefined ? `  ${back}` : `  make ${tried} false: a conflict; ${back}`;
}

function stepLines(step: Step, start: StartStep, summary: Summary, algorithm: Algorithm = "one"): string[] {
  const hasCores = ["one", "pmres", "k"].includes(algorithm);
  switch (step.type) {
    case "start":
      return [
        `${hasCores ? "O := " : ""}P = ${braces(step.objective)}; Z = ${braces(step.varying)}; R = ${braces(step.fixed)}`,
        ...selectorKeys(step, summary),
        ...preferenceLines(step),
      ];
    case "solve":
      return [hasCores ? "solve with all of O false" : "solve within the bound"];
    case "core":
      return coreLines(step, start);
    case "satisfiable":
      return [`  ${hasCores ? "" : "minimal "}model with ${braces(step.objective)} true in P`];
    case "witness": {
      const answer = step.found ? `witness ${braces(step.atoms)}` : "no witness";
      return [`    assume ${braces(step.tried.map(literalText))}: ${answer}`];
    }
    case "block":
      return [blockingClauseText(step), ...levelClauseTexts(step)].map((clause) => `  block with ${clause}`);
    case "empty-core":
      return [`  empty core${shrunk(step.found, [])}: no model is left`];
    case "ask":
      return ["solve for any model that is left"];
    case "exhausted":
      return ["  no model is left"];
    case "candidate":
      return [`  model with ${braces(step.objective)} true in P`];
    case "probe":
      return [`solve below it, with ${clauseText(step.oneOf)}`];
    case "refuted":
      return [
        `  no such model${step.backbone.length > 0 ? `: assume ${step.backbone.map(literalText).join(", ")}` : ""}`,
      ];
    case "bound":
      return [`bound the size by ${step.size}`];
    case "branch":
      return [branchLine(step)];
  }
}

export const textFormat: OutputFormat = {
  results(summary) {
    const { madeOf, notation } = kindOf(summary);
    const { open, separator, close, empty, spell } = notation;
    return {
      start: (size) => `size ${size}  ${open}`,
      setMember: madeOf === "soft" ? (number) => printable(softInWords(number, summary)) : undefined,
      atom: (index) => spell(printable(summary.atoms[index] as string)),
      separator,
      beforeAtoms: madeOf === "soft" ? `${close} with ${open}` : "",
      close,
      price: (shown) => `  ${priceInWords(shown)}`,
      end: "\n",
      ...(empty !== open + close && { empty: `size 0  ${empty}` }),
    };
  },

  group(result, summary) {
    const { size, set, atoms, choices, atomChoices } = result;
    const { madeOf, words } = kindOf(summary);
    const ofSet = choices ?? set.map((number) => [number]);
    const ofAtoms = atomChoices ? choicesInWords(atomChoices, summary) : atoms.length > 0 && braces(atoms);
    const count = combinationCount([...ofSet, ...(atomChoices ?? [])]);
    const members =
      count > 1
        ? `${[madeOf === "soft" && choicesInWords(ofSet, summary), ofAtoms].filter(Boolean).join(" with ")}: ${formatCount(count)} ${summary.kind === "mcs" ? "repairs" : words.many}`
        : modelInWords(result, summary);
    return printable([`size ${size}`, members, priceInWords(result)].filter(Boolean).join("  "));
  },

  shape: (findings, summary) =>
    [extentInWords(summary), ...findings.map(({ words, proved }) => `${proved ? "Proved" : "So far"}: ${words}`)]
      .map(printable)
      .join("\n"),

  suggestions: (suggestions, summary) =>
    suggestions.length === 0
      ? ["No measurement tells these results apart."]
      : suggestions.map((one, at) =>
          printable(
            `${at > 0 ? "Or measure" : "Measure"} ${probeInWords(one, summary)}. ${outcomesInWords(one, summary)}`,
          ),
        ),

  clash: (clash, summary) => printable(clashInWords(clash, summary)),

  query({ answer, span, instance, holdsIn, failsIn }, summary) {
    const lines = [
      `The query on ${placeInWords(span.line, instance?.binding)}${instance ? "," : ""} ${answersInWords(summary)[answer]}.`,
    ];
    const [holds, fails] = summary.kind === "explanation" ? ["follows from", "not from"] : ["true in", "false in"];
    if (holdsIn) lines.push(`  ${holds} ${modelInWords(holdsIn, summary)}`);
    if (failsIn) lines.push(`  ${fails} ${modelInWords(failsIn, summary)}`);
    return lines.join("\n");
  },

  step: (...given) =>
    stepLines(...given)
      .map(printable)
      .join("\n"),

  done(outcome) {
    const { calls } = outcome.done;
    return (
      outcomeInWords(outcome) + (calls === undefined ? "" : ` ${formatCount(calls)} SAT call${calls === 1 ? "" : "s"}.`)
    );
  },
};
