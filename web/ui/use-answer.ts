import { useEffect, useState } from "preact/hooks";
import { failureInWords } from "../state/engine.ts";

export interface Answer<T> {
  readonly value?: T;
  readonly failure?: string;
}

/** Asks again, and aborts the last question, whenever `inputs` change. An old answer is never returned. */
export function useAnswer<T>(ask: (signal: AbortSignal) => Promise<T>, inputs: readonly unknown[]): Answer<T> {
  const [state, setState] = useState<Answer<T> & { readonly inputs?: readonly unknown[] }>({});
  useEffect(() => {
    const controller = new AbortController();
    const settle = (answer: Answer<T>) => controller.signal.aborted || setState({ ...answer, inputs });
    ask(controller.signal).then(
      (value) => settle({ value }),
      (error) => settle({ failure: failureInWords(error) }),
    );
    return () => controller.abort();
  }, inputs);
  return state.inputs?.every((input, index) => input === inputs[index]) ? state : {};
}
