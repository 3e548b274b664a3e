import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { lessonSource } from "../state/course.ts";
import { files } from "../state/work.ts";
import { Choice } from "../ui/choice.tsx";
import { Copyable, snippetOf, withSearch } from "../ui/copyable.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { ManualLink } from "../ui/manual-link.tsx";
import { onDemand } from "../ui/on-demand.tsx";
import { Tick } from "../ui/tick.tsx";
import { useAnswer } from "../ui/use-answer.ts";
import { currentLink } from "./links.ts";
import { LocalNote } from "./local-note.tsx";

const PURPOSES = [
  { value: false, text: "As it is" },
  { value: true, text: "As an exercise" },
];

function elementOf(text: string, attributes: string): string {
  // Only what HTML would misread is escaped, so that the theory stays readable.
  const escaped = text
    .trimEnd()
    .replace(/&(?=[a-z#])/gi, "&amp;")
    .replace(/<(?=[a-z/!?])/gi, "&lt;");
  return `<script type="module" src="${new URL("embed.js", location.href)}"></script>\n<circlet-theory${attributes}>\n${escaped}\n</circlet-theory>`;
}

function Sharing({ link }: { link: URL }): JSX.Element {
  const [editable, setEditable] = useState(true);
  const [showsState, setShowsState] = useState(false);
  const ofLesson = lessonSource.value !== undefined;
  const search = showsState ? "embed=view&present" : `embed=${editable ? "edit" : "view"}`;
  return (
    <>
      <h3>Link</h3>
      <p>
        {ofLesson
          ? "It opens this lesson, without your answers."
          : "It holds the theory, the limits, your decisions, the open tab and the current step."}{" "}
        Nothing is sent to a server.
      </p>
      <Copyable label="Link" text={link.href}>
        {!ofLesson && (
          <a href={withSearch(link, "present").href} target="_blank" rel="noopener">
            Open it for a projector
          </a>
        )}
      </Copyable>
      <h3>Embed</h3>
      <p>A compact view for slides and course pages.</p>
      <p class="toolbar">
        {!ofLesson && <Tick label="Show the steps with their state" value={showsState} onChange={setShowsState} />}{" "}
        {!ofLesson && !showsState && <Tick label="Readers can edit" value={editable} onChange={setEditable} />}
      </p>
      <Copyable label="Snippet" text={snippetOf(link, search)} />
      {!ofLesson && files.value.length === 1 && (
        <>
          <p>
            Or keep the theory as text in your own page, where you can change it. That frame fits its content.{" "}
            <ManualLink to="teaching#put-an-example-into-a-page">Slides and notebooks</ManualLink>
          </p>
          <Copyable
            label="HTML with the text"
            text={elementOf(files.value[0].text, showsState ? " steps" : editable ? "" : " readonly")}
          />
        </>
      )}
    </>
  );
}

/** Why the open lesson may not be passed on. */
async function faultsOfLesson(): Promise<readonly string[]> {
  const source = lessonSource.peek();
  if (!source || "number" in source) return [];
  const [{ faultsOf }, { lessonOf }] = await Promise.all([
    import("../lessons/examiners.ts"),
    import("../lessons/attempt.ts"),
  ]);
  return faultsOf(lessonOf(source));
}

function AsItIs(): JSX.Element {
  const { value: faults, failure: refusal } = useAnswer(faultsOfLesson, []);
  const { value: link, failure } = useAnswer(async () => (await currentLink()) ?? null, []);
  return (
    <>
      {link && faults?.length === 0 && <Sharing link={link} />}
      {(refusal || faults?.[0]) && (
        <p role="alert">This lesson cannot be shared until it is mended. {refusal ?? faults?.join(" ")}</p>
      )}
      {link === null && <p role="alert">This theory is too large for a link. Export it, and share the file instead.</p>}
      {failure && <p role="alert">{failure}</p>}
    </>
  );
}

const AsExercise = onDemand(async () => (await import("./exercise-form.tsx")).ExerciseForm);

export function ShareDialog({ onClose }: { onClose(): void }): JSX.Element {
  const [asExercise, setAsExercise] = useState(false);
  return (
    <Dialog title="Share" onClose={onClose}>
      {!lessonSource.value && (
        <p>
          <Choice label="Share it" options={PURPOSES} value={asExercise} onChange={setAsExercise} />
        </p>
      )}
      {asExercise ? <AsExercise /> : <AsItIs />}
      <p class="hint">
        For several tasks that students hand in, <a href="?author">build a sheet</a>.
      </p>
      <LocalNote />
    </Dialog>
  );
}
