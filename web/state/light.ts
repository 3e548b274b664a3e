// The link between the tabs and the editor, in both directions.
import { effect, signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import type { Member } from "../workspace/members.ts";
import { opened } from "./work.ts";

export interface Light {
  readonly members?: readonly Member[];
  /** Indexes of statements. */
  readonly statements?: readonly number[];
  readonly tone: "choice" | "conflict";
}

/** What the editor lights. */
export const light = signal<Light | undefined>(undefined);

/** What the editor's cursor is on. The results mark it. */
export const memberAtCursor = signal<Member | undefined>(undefined);

effect(() => {
  void opened.value;
  memberAtCursor.value = undefined;
});

/** Lights this while the component is shown. */
export function useLight(wanted: Light | undefined): void {
  useEffect(() => {
    if (!wanted) return undefined;
    light.value = wanted;
    return () => {
      if (light.peek() === wanted) light.value = undefined;
    };
  }, [JSON.stringify(wanted)]);
}
