import { jsonWithWeights, kindOf, modelAsJson, softName } from "../api/index.ts";
import type { OutputFormat } from "./format.ts";

export const jsonFormat: OutputFormat = {
  results(summary) {
    const { kind, atoms } = summary;
    const { madeOf, hasNamedSet } = kindOf({ kind });
    const nameOf = (number: number) => JSON.stringify(softName(number, summary));
    const hasSet = madeOf === "soft";
    return {
      start: (size) => `{"type":"${kind}","size":${size},"${madeOf === "atoms" ? "atoms" : "set"}":[`,
      setMember: hasNamedSet ? nameOf : hasSet ? String : undefined,
      atom: (index) => JSON.stringify(atoms[index]),
      separator: ",",
      beforeAtoms: hasSet ? '],"atoms":[' : "",
      close: "]",
      price: ({ weight, probability, levels }) =>
        (weight ? `,"weight":${weight}` : "") +
        (probability === undefined ? "" : `,"probability":${probability}`) +
        (levels ? `,"levels":[${levels}]` : ""),
      end: "}\n",
    };
  },

  group(result, summary) {
    const { madeOf, hasNamedSet } = kindOf(summary);
    const ofAtoms = result.atomChoices ?? result.atoms.map((atom) => [atom]);
    const ofSet = (result.choices ?? result.set.map((number) => [number])).map((numbers) =>
      hasNamedSet ? numbers.map((number) => softName(number, summary)) : numbers,
    );
    return jsonWithWeights({
      ...modelAsJson(result, summary),
      ...(madeOf === "soft" ? { choices: ofSet, atomChoices: result.atomChoices } : { choices: ofAtoms }),
    });
  },

  suggestions: (suggestions) => suggestions.map((suggestion) => JSON.stringify({ type: "measurement", ...suggestion })),

  shape: (findings, { counts }) => JSON.stringify({ type: "shape", counts, findings }),

  clash: (clash) => JSON.stringify({ type: "clash", ...clash }),

  query({ answer, span, instance, holdsIn, failsIn, ifVarying }) {
    return jsonWithWeights({
      type: "query",
      answer,
      line: span.line,
      binding: instance?.binding,
      holdsIn,
      failsIn,
      ifVarying,
    });
  },

  step: jsonWithWeights,

  done({ done }) {
    const { status, count, total, lowerBound, completeToWeight, sizeLimited, weightLimited, seconds } = done;
    const { calls, shrinkingCalls, conflicts, assignments, addedAtoms, addedConstraints } = done;
    return jsonWithWeights({
      type: "done",
      status,
      count,
      total,
      subsets: done.subsets,
      lowerBound,
      completeToWeight,
      completeToProbability: done.completeToProbability,
      sizeLimited,
      weightLimited,
      witnessLimit: done.witnessLimit,
      calls,
      shrinkingCalls,
      conflicts,
      assignments,
      addedAtoms,
      addedConstraints,
      seconds: Number(seconds.toFixed(3)),
    });
  },
};
