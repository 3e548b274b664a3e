import type { Diagnostic } from "circlet";
import type { JSX } from "preact";
import { diagnosticsToShow } from "../state/course.ts";
import { recentTheory } from "../state/reading.ts";
import { locked } from "../state/view.ts";
import { files, showFile, tooLargeToEdit } from "../state/work.ts";
import { makeFix } from "./fixes.ts";
import { jumpRequest } from "./marks.ts";

function jumpTo({ file, span }: Diagnostic): void {
  showFile(file);
  // The editor must have changed its text first.
  requestAnimationFrame(() => {
    jumpRequest.value = span;
  });
}

export function Problems(): JSX.Element | null {
  const diagnostics = recentTheory.value ? diagnosticsToShow(recentTheory.value) : [];
  if (diagnostics.length === 0) return null;
  const editable = !locked && !tooLargeToEdit.value;
  return (
    <ul class="problems" aria-label="Errors and warnings">
      {diagnostics.map((diagnostic, index) => (
        <li key={index}>
          <button type="button" class={`problem-text ${diagnostic.severity}`} onClick={() => jumpTo(diagnostic)}>
            <b>{diagnostic.severity}</b>
            <span class="muted">
              {files.value.length > 1 && `${diagnostic.fileName}:`}
              {diagnostic.span.line}:{diagnostic.span.column}
            </span>
            <span>{diagnostic.message}</span>
          </button>
          {editable &&
            diagnostic.fixes?.map((fix) => (
              <button type="button" key={fix.label} class="small fix-button" onClick={() => makeFix(diagnostic, fix)}>
                {fix.label}
              </button>
            ))}
        </li>
      ))}
    </ul>
  );
}
