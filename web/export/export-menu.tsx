import type { JSX } from "preact";
import { shownRun, stale } from "../runs/running.ts";
import { resultsHidden } from "../state/course.ts";
import { failureInWords } from "../state/engine.ts";
import { dismiss, notify } from "../state/notices.ts";
import { recentTheory } from "../state/reading.ts";
import { recording } from "../steps/stepper.ts";
import { exportText, exportTheory, hasHardMarks } from "../storage/theory-file.ts";
import { exportResults, RESULT_FORMATS } from "./results.ts";
import { exportSteps, STEP_FORMATS } from "./steps.ts";

const NOTICE_AFTER_MS = 700;

/** A long export says that it is on its way, and any says if it fails. */
async function withNotice(exporting: Promise<void>): Promise<void> {
  const timer = setTimeout(notify, NOTICE_AFTER_MS, { topic: "export", tone: "news", text: "Writing the file…" });
  try {
    await exporting;
    dismiss("export");
  } catch (error) {
    notify({ topic: "export", tone: "problem", text: `The results were not exported. ${failureInWords(error)}` });
  }
  clearTimeout(timer);
}

export function ExportItems({ close }: { close(): void }): JSX.Element {
  const run = stale.value || resultsHidden.value ? undefined : shownRun.value;
  const summary = run?.state.value.summary;
  const source = recording.value;
  const tape = source?.tape.value;
  const marked = hasHardMarks();
  const item = (label: string, action: (() => unknown) | undefined) => (
    <button
      type="button"
      key={label}
      class="menu-item"
      disabled={!action}
      onClick={() => {
        action?.();
        close();
      }}
    >
      {label}
    </button>
  );
  return (
    <>
      {item("The theory", () => exportTheory())}
      {marked &&
        recentTheory.value?.traits.hardForms
          .slice(1)
          .map((form) => item(`The theory as ${form.toUpperCase()}`, () => exportTheory(form)))}
      {marked && item("The text, without hard marks", exportText)}
      {Object.entries(RESULT_FORMATS).map(([name, format]) =>
        item(`Results as ${name}`, run && summary && (() => withNotice(exportResults(run, summary, format)))),
      )}
      {Object.entries(STEP_FORMATS).map(([name, format]) => {
        const named = tape?.summary;
        return item(`Steps as ${name}`, source && named && (() => exportSteps(source, named, format)));
      })}
      <p class="hint">
        {!source && "To export the steps, open the Steps tab first. "}To save a picture, press the SVG button beside it.
      </p>
    </>
  );
}
