import { jsonWithWeights, kindOf, modelAsJson } from "../api/index.ts";
import type { OutputFormat } from "./format.ts";

export const jsonFormat: OutputFormat = {
  results({ kind, atoms }) {
    const { madeOf } = kindOf({ kind });
    const hasSet = madeOf === "soft";
    return {
      start: (size) => `{"type":"${kind}","size":${size},"${madeOf === "atoms" ? "atoms" : "set"}":[`,
      setMember: hasSet ? String : undefined,
      atom: (index) => JSON.stringify(atoms[index]),
      separator: ",",
      beforeAtoms: hasSet ? '],"atoms":[' : "",
      close: "]",
      price: ({ weight, levels }) => (weight ? `,"weight":${weight}` : "") + (levels ? `,"levels":[${levels}]` : ""),
      end: "}\n",
    };
  },

  group: (result, summary) =>
    jsonWithWeights({
      ...modelAsJson(result, summary),
      choices: result.choices ?? result.set.map((number) => [number]),
    }),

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
