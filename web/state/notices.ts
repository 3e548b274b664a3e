import { signal } from "@preact/signals";

export interface Notice {
  /** A new notice replaces the one with the same topic. */
  readonly topic: "engine" | "export" | "file" | "link" | "repair" | "sheet" | "storage" | "update";
  readonly tone: "problem" | "news";
  readonly text: string;
  readonly action?: { readonly label: string; run(): void };
}

export const notices = signal<readonly Notice[]>([]);

export function dismiss(topic: Notice["topic"]): void {
  if (notices.peek().some((notice) => notice.topic === topic))
    notices.value = notices.peek().filter((notice) => notice.topic !== topic);
}

export function notify(notice: Notice): void {
  notices.value = [...notices.peek().filter(({ topic }) => topic !== notice.topic), notice];
}
