// The page at ?marks.
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Sheet } from "../lessons/format.ts";
import { factsOfSheet, titleOf } from "../opening/saved-sheets.tsx";
import { builtSheet, type Check, checkOf } from "../sheets/draft.ts";
import { CourseworkFrame } from "../sheets/frame.tsx";
import { LimitsNote } from "../sheets/limits-note.tsx";
import type { SavedSheet } from "../storage/coursework.ts";
import { download, fileNameOf } from "../ui/download.ts";
import { FileButton } from "../ui/file-input.tsx";
import { useAnswer } from "../ui/use-answer.ts";
import { useMore } from "../ui/use-more.tsx";
import { marksAsCsv } from "./csv.ts";
import {
  choose,
  chosen,
  forgetSheet,
  type HandedIn,
  isReading,
  pile,
  refusals,
  remove,
  sheets,
  takeFiles,
  takeLinks,
} from "./pile.ts";
import { MarksTable, Mistakes } from "./table.tsx";
import { useRows } from "./use-rows.ts";

const MOST_NAMED = 8;

const students = (count: number): string => `${count} ${count === 1 ? "student" : "students"}`;

function Intake(): JSX.Element {
  const [links, setLinks] = useState("");
  const submit = (event: Event) => {
    event.preventDefault();
    void takeLinks(links);
    setLinks("");
  };
  return (
    <form class="intake" onSubmit={submit}>
      <p>
        <FileButton class="primary" multiple onFiles={takeFiles}>
          Choose files
        </FileButton>{" "}
        or drop them here: the students' answers{chosen.value ? "" : ", and the sheet"}.
      </p>
      <label class="entry">
        <span>
          Links <span class="hint">Paste any number at once, with or without text between them.</span>
        </span>
        <textarea aria-label="Links" rows={1} value={links} onInput={(event) => setLinks(event.currentTarget.value)} />
      </label>
      <button type="submit" disabled={!links.trim()}>
        Add links
      </button>
    </form>
  );
}

function LeftOut({ strangers }: { strangers: readonly HandedIn[] }): JSX.Element | null {
  const lines = [
    ...refusals.value,
    ...strangers.map(
      ({ source, file }) =>
        `${source}, from ${file.name}, is for ${chosen.value ? "another sheet," : "the sheet"} “${file.sheet.title}”.`,
    ),
  ];
  const { shown, more } = useMore(lines, MOST_NAMED);
  if (lines.length === 0) return null;
  return (
    <section class="left-out" aria-label="Not in the table" role="status">
      <h2>Not in the table</h2>
      <ul>
        {shown.map((line, at) => (
          <li key={at}>{line}</li>
        ))}
        {more}
      </ul>
      {strangers.length > 0 && (
        <p class="hint">
          To mark the answers to {chosen.value ? "another" : "a"} sheet, bring its file or its link here.
        </p>
      )}
      <button
        type="button"
        class="small"
        onClick={() => {
          refusals.value = [];
          void remove(strangers);
        }}
      >
        Remove these
      </button>
    </section>
  );
}

function Marks({ sheet, record }: { sheet: Sheet; record: SavedSheet }): JSX.Element {
  const own = useMemo(
    () =>
      pile.value
        .filter(({ file }) => file.sheet.id === sheet.id)
        .sort(
          (a, b) =>
            a.file.name.localeCompare(b.file.name, undefined, { numeric: true }) ||
            a.file.time.localeCompare(b.file.time),
        ),
    [pile.value, sheet],
  );
  const rows = useRows(sheet, own);
  const isDone =
    !isReading.value && rows.length === own.length && rows.every(({ handedIn }, at) => handedIn === own[at]);
  const removeAll = async () => {
    if (!confirm(`Remove all answers to “${sheet.title}” from this browser?`)) return;
    await remove(own);
    if (record.forMarking) await forgetSheet(record);
  };
  return (
    <>
      <div class="toolbar">
        <p class="status" role="status">
          {!isDone
            ? `Judging… ${rows.length} of ${own.length}`
            : own.length > 0
              ? `The answers of ${students(own.length)}`
              : "No answers to this sheet yet."}
        </p>
        {own.length > 0 && (
          <>
            <button
              type="button"
              disabled={!isDone}
              onClick={() =>
                download(`${fileNameOf(sheet.title)}-marks.csv`, [marksAsCsv(rows, sheet.tasks.length)], "text/csv")
              }
            >
              Download CSV
            </button>
            <button type="button" class="quiet" onClick={removeAll}>
              Remove all
            </button>
          </>
        )}
      </div>
      {rows.length > 0 && <MarksTable sheet={sheet} rows={rows} />}
      {isDone && <Mistakes sheet={sheet} rows={rows} />}
    </>
  );
}

function CheckedSheet({ record }: { record: SavedSheet }): JSX.Element {
  const { value } = useAnswer(async () => {
    const checks: Check[] = [];
    for (const task of (record.sheet as Sheet).tasks) checks.push(await checkOf(task));
    return { sheet: builtSheet(record.sheet as Sheet, checks), checks };
  }, [record]);
  if (!value)
    return (
      <p class="status" role="status">
        Checking the sheet…
      </p>
    );
  const faults = value.checks.flatMap(({ fault }, at) => (fault ? [`Task ${at + 1} cannot be solved: ${fault}`] : []));
  return (
    <>
      {faults.length > 0 && (
        <div class="faults" role="alert">
          {faults.map((fault) => (
            <p key={fault}>{fault}</p>
          ))}
        </div>
      )}
      <Marks sheet={value.sheet} record={record} />
    </>
  );
}

export function MarksPage(): JSX.Element {
  const record = chosen.value;
  const builderLink = record && !record.forMarking ? `?author=${record.key}` : "?author";
  return (
    <CourseworkFrame
      title="Marks"
      topic="see-the-class"
      actions={
        <button type="button" onClick={() => location.assign(builderLink)}>
          Sheet builder
        </button>
      }
    >
      <div class="marks-page">
        {sheets.value.length > 0 && (
          <label class="entry sheet-choice">
            Sheet
            <select value={record?.key ?? ""} onChange={(event) => choose(event.currentTarget.value)}>
              {!record && <option value="">None of those in this browser</option>}
              {sheets.value.map((one) => (
                <option key={one.key} value={one.key}>
                  {titleOf(one.sheet)} ({factsOfSheet(one)})
                </option>
              ))}
            </select>
          </label>
        )}
        <Intake />
        <LeftOut strangers={pile.value.filter(({ file }) => file.sheet.id !== record?.sheet.id)} />
        {record && <CheckedSheet key={record} record={record} />}
        <h2>What these marks show</h2>
        <LimitsNote />
        <p class="hint">Nothing is sent anywhere. The answers stay in this browser until you remove them.</p>
      </div>
    </CourseworkFrame>
  );
}
