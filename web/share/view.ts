// What the page shows of the open work: the tab, the method and the step. Links carry it, and so does a reload.
import { ALGORITHM_NAMES, type Algorithm, DEFAULT_GROUP_SIZE } from "circlet";
import {
  algorithm,
  callsShown,
  groupSize,
  predicting,
  rival,
  stepIndex,
  TABS,
  type Tab,
  tab,
  witnessSteps,
} from "../state/view.ts";

interface Methods {
  readonly algorithm: Algorithm;
  readonly groupSize: number;
  readonly rival: Algorithm | undefined;
  readonly callsShown: number | undefined;
}

export interface View {
  readonly tab: Tab;
  readonly step: number;
  readonly witnessSteps: boolean;
  readonly predicting?: boolean;
  /** Without it, the steps are those of ONE alone. */
  readonly methods?: Methods;
}

export const currentView = (): View => ({
  tab: tab.peek(),
  step: stepIndex.peek(),
  witnessSteps: witnessSteps.peek(),
  ...(predicting.peek() && { predicting: true }),
  ...((algorithm.peek() !== "one" || rival.peek()) && {
    methods: {
      algorithm: algorithm.peek(),
      groupSize: groupSize.peek(),
      rival: rival.peek(),
      callsShown: callsShown.peek(),
    },
  }),
});

const from = (least: number, value: unknown): number | undefined =>
  Number.isSafeInteger(value) && Number(value) >= least ? Number(value) : undefined;

/** Takes what is valid of a View. Call it after the work has been opened, which starts the steps anew. */
export function showView(view: Readonly<Record<string, unknown>>): void {
  const methods: Readonly<Record<string, unknown>> = Object(view.methods);
  witnessSteps.value = view.witnessSteps === true;
  algorithm.value = ALGORITHM_NAMES.find((name) => name === methods.algorithm) ?? "one";
  groupSize.value = from(1, methods.groupSize) ?? DEFAULT_GROUP_SIZE;
  rival.value = ALGORITHM_NAMES.find((name) => name === methods.rival);
  callsShown.value = from(1, methods.callsShown);
  stepIndex.value = from(0, view.step) ?? 0;
  predicting.value = view.predicting === true;
  tab.value = TABS.find((name) => name === view.tab) ?? "results";
}
