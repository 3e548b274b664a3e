// Nobody scrolls during a talk. So each box shrinks what it holds until all of that shows, and where that would be too
// small to read, it scrolls to what has changed.
import type { RefObject } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { revealWithin } from "../ui/reveal.ts";

const BOXES = ".presentation :is(.card:not(.comparison *, .explain *), .narration:not(.comparison *), .results-panel)";
const CHANGED = ".lit-conflict, .lit-choice, .changed ins, .changed, [aria-current=step], .has-chosen";
const SCALES = [1, 0.94, 0.88, 0.82, 0.76, 0.7, 0.65, 0.6];

const overflows = (box: HTMLElement): boolean =>
  box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1;

function fit(box: HTMLElement): void {
  box.removeAttribute("data-too-large");
  for (const scale of SCALES) {
    box.style.setProperty("--fit", String(scale));
    if (!overflows(box)) return;
  }
  box.style.setProperty("--fit", "0.7");
  box.setAttribute("data-too-large", "");
  const changed = CHANGED.split(", ").map((selector) => box.querySelector(selector));
  revealWithin(box, changed.find((element) => element !== null) ?? null);
}

export function useFitting(root: RefObject<HTMLElement | null>): void {
  useLayoutEffect(() => {
    const fitAll = () => document.querySelectorAll<HTMLElement>(BOXES).forEach(fit);
    const observer = new MutationObserver(fitAll);
    const changes = { subtree: true, childList: true, characterData: true, attributeFilter: ["class", "aria-current"] };
    observer.observe(root.current as HTMLElement, changes);
    addEventListener("resize", fitAll);
    fitAll();
    return () => {
      observer.disconnect();
      removeEventListener("resize", fitAll);
    };
  }, []);
}
