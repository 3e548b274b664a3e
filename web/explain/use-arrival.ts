import { useLayoutEffect } from "preact/hooks";
import { takeArrival } from "../state/guess.ts";

const OWN_MOVES = ["pointerdown", "wheel", "keydown"];

/** Leads to the verdict that was asked for. The cards above it fill in later, so it is held in view until the user moves. */
export function useArrival(): void {
  useLayoutEffect(() => {
    const verdict = document.getElementById("verdict");
    if (!takeArrival() || !verdict) return undefined;
    verdict.focus({ preventScroll: true });
    const observer = new ResizeObserver(() => verdict.scrollIntoView({ block: "nearest" }));
    observer.observe(verdict.closest(".explain") ?? verdict);
    const letGo = new AbortController();
    letGo.signal.addEventListener("abort", () => observer.disconnect());
    for (const move of OWN_MOVES) addEventListener(move, () => letGo.abort(), { signal: letGo.signal });
    return () => letGo.abort();
  }, []);
}
