import { signal } from "@preact/signals";
import { type Algorithm, DEFAULT_GROUP_SIZE } from "circlet";
import { chosenTheme, THEME_KEY } from "./theme.ts";

export const TABS = ["results", "steps", "explain"] as const;
export type Tab = (typeof TABS)[number];

export const TAB_TITLES: Record<Tab, string> = { results: "Results", steps: "Steps", explain: "Explain" };

export const tab = signal<Tab>("results");

/** The stepper's place, from 0, and whether it goes into the witness procedure. */
export const stepIndex = signal(0);
export const witnessSteps = signal(false);

/** The method that the stepper follows, and the size of K's groups. */
export const algorithm = signal<Algorithm>("one");
export const groupSize = signal(DEFAULT_GROUP_SIZE);

/** While two methods are compared: the other one, and how many calls of each are shown. Undefined is all. */
export const rival = signal<Algorithm | undefined>(undefined);
export const callsShown = signal<number | undefined>(undefined);

/** Whether the stepper asks before it shows. */
export const predicting = signal(false);

const address = new URLSearchParams(location.search);
const embedding = address.get("embed");

/** The view for a projector: one screen, in large type. */
export const presenting = address.has("present");

/** The compact view for slides and course pages. It stores nothing, so several can share a page. */
export const embedded = embedding !== null;
export const locked = embedded && embedding !== "edit";

const darkSystem = matchMedia("(prefers-color-scheme: dark)");

const wantsDark = () => ((embedded ? null : chosenTheme()) ?? (darkSystem.matches ? "dark" : "light")) === "dark";

export const dark = signal(wantsDark());
darkSystem.addEventListener("change", () => {
  dark.value = wantsDark();
});

export function toggleTheme(): void {
  dark.value = !dark.value;
  try {
    // Choosing what the system has goes back to following the system.
    if (dark.value === darkSystem.matches) localStorage.removeItem(THEME_KEY);
    else localStorage.setItem(THEME_KEY, dark.value ? "dark" : "light");
  } catch {
    // The choice then lasts until the page is closed.
  }
}
