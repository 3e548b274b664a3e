// Seeing the sheet as a student does, and passing it on.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Sheet } from "../lessons/format.ts";
import { lessonLink } from "../opening/lesson-link.ts";
import { LocalNote } from "../share/local-note.tsx";
import { Choice } from "../ui/choice.tsx";
import { Copyable, withSearch } from "../ui/copyable.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { downloadJson } from "../ui/download.ts";
import { useAnswer } from "../ui/use-answer.ts";
import { built, faults, showTask, taskIndex } from "./building.ts";
import { forStudents } from "./draft.ts";
import { LimitsNote } from "./limits-note.tsx";

const WIDTHS = [
  { value: false, text: "Laptop" },
  { value: true, text: "Phone" },
];

const useLink = (sheet: Sheet): URL | null | undefined =>
  useAnswer(async () => (await lessonLink({ content: forStudents(sheet) })) ?? null, [sheet]).value;

function Frame({ sheet }: { sheet: Sheet }): JSX.Element {
  const [narrow, setNarrow] = useState(false);
  const link = useLink(sheet);
  if (link === null)
    return <p role="alert">The sheet is too large for a link. Download it, and open the file in Circlet.</p>;
  return (
    <>
      <p class="toolbar">
        <Choice label="Screen" options={WIDTHS} value={narrow} onChange={setNarrow} />
        <span class="hint">What you answer here is not kept.</span>
      </p>
      {link && (
        <iframe
          class={`student-view ${narrow ? "narrow" : ""}`}
          title="The sheet as a student sees it"
          src={withSearch(link, `embed=edit&task=${taskIndex.peek() + 1}`).href}
        />
      )}
    </>
  );
}

function Ways({ sheet }: { sheet: Sheet }): JSX.Element {
  const link = useLink(sheet);
  const differs = JSON.stringify(forStudents(sheet)) !== JSON.stringify(sheet);
  return (
    <>
      <p>
        Send students the link. It holds the whole sheet, and they need no account. When they are done, <b>Hand in</b>{" "}
        gives them a file or a link to send back to you.
      </p>
      {link === null ? (
        <p role="alert">The sheet is too large for a link, so send the file.</p>
      ) : (
        <Copyable label="Link for students" text={link?.href ?? ""}>
          <a href={link?.href ?? ""} target="_blank" rel="noopener">
            Open it as a student
          </a>
        </Copyable>
      )}
      <LocalNote />
      <h3>As a file</h3>
      <p>
        Students choose it with <b>Open</b>. Keep a copy, to change or to mark the sheet in another browser.
      </p>
      <p class="toolbar">
        <button type="button" onClick={() => downloadJson(sheet.title, forStudents(sheet))}>
          Download the sheet
        </button>
        {differs && (
          <button type="button" onClick={() => downloadJson(`${sheet.title} with solutions`, sheet)}>
            Download your copy, with hints and solutions
          </button>
        )}
      </p>
      <h3>When the answers come in</h3>
      <p>
        Choose <b>Mark answers</b>, and drop them there. If you change the sheet now, send the new link.
      </p>
      <LimitsNote />
    </>
  );
}

export function SheetDialog({ purpose, onClose }: { purpose: "preview" | "send"; onClose(): void }): JSX.Element {
  const sheet = built.value;
  const found = faults.value.flatMap((fault, at) => (fault ? [{ fault, at }] : []));
  const mend = (at: number) => {
    showTask(at);
    onClose();
  };
  return (
    <Dialog title={purpose === "send" ? "Send to students" : "Preview as a student"} onClose={onClose}>
      {!sheet ? (
        <p class="empty">Checking the tasks…</p>
      ) : found.length > 0 ? (
        <div class="faults" role="alert">
          <p>
            <strong>Mend {found.length > 1 ? "these tasks" : "this task"} first.</strong>
          </p>
          {found.map(({ fault, at }) => (
            <p key={at}>
              <button type="button" class="link" onClick={() => mend(at)}>
                Task {at + 1}
              </button>
              : {fault}
            </p>
          ))}
          <p class="hint">The sheet is {purpose === "send" ? "sent" : "shown"} only when every task can be solved.</p>
        </div>
      ) : purpose === "send" ? (
        <Ways sheet={sheet} />
      ) : (
        <Frame sheet={sheet} />
      )}
    </Dialog>
  );
}
