// What the user is working on. Its text is the only truth: everything else on the page is derived from it.

import { batch, computed, signal } from "@preact/signals";
import type { Files } from "../workspace/files.ts";
import { lengthOf } from "../workspace/files.ts";
import type { PlacedMark } from "../workspace/numbering.ts";

export interface Decision {
  readonly choice: "keep" | "drop" | "forbid" | "require";
  /** A soft formula's number when it was decided, a clamp, or a node for both its clamps. */
  readonly member: number | string;
  /** What a soft formula is recognised by after an edit. */
  readonly signature?: string;
}

export interface Work {
  readonly files: Files;
  /** Numbers of clauses or groups that were made hard in the view. */
  readonly hard: readonly number[];
  /** Stands in for `hard`, which is then empty, from an edit until the text has been read without errors. */
  readonly unnumbered?: readonly PlacedMark[];
  /** Left out if there are none. */
  readonly decisions?: readonly Decision[];
}

export type Origin =
  | { readonly type: "example"; readonly id: string }
  | { readonly type: "saved"; readonly id: string; readonly revision: string }
  | { readonly type: "file" | "link" | "new" | "task" };

export interface Opened {
  readonly work: Work;
  readonly origin: Origin;
  /** A sentence on what is shown. */
  readonly caption?: string | undefined;
}

const LARGEST_EDITABLE = 1_000_000;

/** Changes when other work is opened, and not when this work is edited. */
export const opened = signal<Opened>({
  work: { files: [{ name: "untitled.circ", text: "" }], hard: [] },
  origin: { type: "file" },
});
export const work = signal<Work>(opened.value.work);
export const activeFile = signal(0);

export const tooLargeToEdit = computed(() => lengthOf(opened.value.work) > LARGEST_EDITABLE);
export const activeText = computed(() => work.value.files[activeFile.value]?.text ?? "");

export function open(next: Opened): void {
  batch(() => {
    activeFile.value = 0;
    work.value = next.work;
    opened.value = next;
  });
}

/** Numbers of the old text may name other clauses in the new, so only the marks that are given here are kept. */
export function setText(text: string, unnumbered?: readonly PlacedMark[]): void {
  if (text === activeText.peek()) return;
  const files = work.peek().files.map((file, index) => (index === activeFile.peek() ? { ...file, text } : file));
  const { decisions } = work.peek();
  work.value = {
    files: files as unknown as Work["files"],
    hard: [],
    ...(unnumbered && { unnumbered }),
    ...(decisions && { decisions }),
  };
}

const isNatural = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;

function isPlacedMark(value: unknown): value is PlacedMark {
  const { anchors, group } = (value ?? {}) as Partial<PlacedMark>;
  return (
    Array.isArray(anchors) &&
    anchors.every((anchor) => isNatural(anchor?.start) && isNatural(anchor.end)) &&
    (group === undefined || (isNatural(group?.number) && isNatural(group.size)))
  );
}

function isDecision(value: unknown): value is Decision {
  const { choice, member, signature } = (value ?? {}) as Partial<Decision>;
  if (choice === "keep" || choice === "drop") return isNatural(member) && typeof signature === "string";
  return (choice === "forbid" || choice === "require") && typeof member === "string";
}

/** Checks a value from storage or from a link. */
export function asWork(value: unknown): Work | undefined {
  const { files, hard, unnumbered, decisions } = (value ?? {}) as Partial<Record<keyof Work, unknown>>;
  if (!Array.isArray(files) || files.length < 1 || files.length > 2 || !Array.isArray(hard)) return undefined;
  const valid =
    files.every((file) => typeof file?.name === "string" && typeof file.text === "string") && hard.every(isNatural);
  if (!valid) return undefined;
  return {
    files: files.map(({ name, text }) => ({ name, text })) as unknown as Work["files"],
    hard,
    ...(Array.isArray(unnumbered) && { unnumbered: unnumbered.filter(isPlacedMark) }),
    ...(Array.isArray(decisions) && decisions.some(isDecision) && { decisions: decisions.filter(isDecision) }),
  };
}
