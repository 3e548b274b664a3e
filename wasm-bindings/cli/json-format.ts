import type { OutputFormat } from "./format.ts";

export const jsonFormat: OutputFormat = {
  results({ kind, atoms }) {
    const hasSet = kind === "mcs" || kind === "mus";
    return {
      start: (size) => `{"type":"${kind}","size":${size},"${kind === "model" ? "atoms" : "set"}":[`,
      setMember: String,
      atom: (index) => JSON.stringify(atoms[index]),
      separator: ",",
      beforeAtoms: hasSet ? '],"atoms":[' : "",
      end: "]}\n",
    };
  },

  query({ answer, span, instance, holdsIn, failsIn, ifVarying }) {
    return JSON.stringify({
      type: "query",
      answer,
      line: span.line,
      binding: instance?.binding,
      holdsIn,
      failsIn,
      ifVarying,
    });
  },

  step: (step) => JSON.stringify(step),

  done({ done: { status, count, lowerBound, sizeLimited, seconds } }) {
    return JSON.stringify({
      type: "done",
      status,
      count,
      lowerBound,
      sizeLimited,
      seconds: Number(seconds.toFixed(3)),
    });
  },
};
