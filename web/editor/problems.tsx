import type { Diagnostic } from "circlet";
import type { JSX } from "preact";
import { recentTheory } from "../state/reading.ts";
import { activeFile, work } from "../state/work.ts";
import { jumpRequest } from "./marks.ts";

function jumpTo({ file, span }: Diagnostic): void {
  activeFile.value = file;
  // The editor must have changed its text first.
  requestAnimationFrame(() => {
    jumpRequest.value = span;
  });
}

export function Problems(): JSX.Element | null {
  const diagnostics = recentTheory.value?.diagnostics ?? [];
  if (diagnostics.length === 0) return null;
  return (
    <ul class="problems" aria-label="Errors and warnings">
      {diagnostics.map((diagnostic, index) => (
        <li key={index}>
          <button type="button" class={diagnostic.severity} onClick={() => jumpTo(diagnostic)}>
            <b>{diagnostic.severity}</b>
            <span class="muted">
              {work.value.files.length > 1 && `${diagnostic.fileName}:`}
              {diagnostic.span.line}:{diagnostic.span.column}
            </span>
            <span>{diagnostic.message}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}
