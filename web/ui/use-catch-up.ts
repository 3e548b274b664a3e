import { useEffect, useReducer } from "preact/hooks";

const SLICE_MS = 15;

/** Brings an index up to date a slice at a time, drawing between slices. True once nothing is left. */
export function useCatchUp(index: { catchUp(milliseconds: number): boolean }): boolean {
  const [, redraw] = useReducer((count: number, _: undefined) => count + 1, 0);
  const current = index.catchUp(SLICE_MS);
  useEffect(() => {
    if (current) return undefined;
    const timer = setTimeout(redraw, 0);
    return () => clearTimeout(timer);
  });
  return current;
}
