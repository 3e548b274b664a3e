// The part of the Share dialog that makes an exercise. It is loaded on demand, with the lessons' judges.

import type { Theory } from "circlet";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { addTask, pickTask, predictTask, removableLines, rolesTask, withoutComments } from "../lessons/exercise.ts";
import type { Task } from "../lessons/format.ts";
import { lessonWith } from "../lessons/format.ts";
import { fixedAtoms } from "../lessons/judge-pick.ts";
import { linesOf } from "../lessons/written-lines.ts";
import { lessonLink } from "../opening/lesson-link.ts";
import { circlet } from "../state/engine.ts";
import { placed } from "../state/marks.ts";
import { readLightly } from "../state/reading.ts";
import { algorithm } from "../state/view.ts";
import { workspace } from "../state/work.ts";
import { Choice } from "../ui/choice.tsx";
import { Copyable, snippetOf } from "../ui/copyable.tsx";
import { useAnswer } from "../ui/use-answer.ts";

const MOST_FIXED = 24;
const PREDICTIONS = 5;
const KINDS = [
  { value: "pick", text: "Pick the models" },
  { value: "roles", text: "Set the roles" },
  { value: "add", text: "Add a line" },
  { value: "predict", text: "Predict" },
] as const;
const MEANINGS = {
  pick: "Students pick the minimal ones in the lattice.",
  roles: "Students get the theory without its roles, and must reach its answers.",
  add: "Students get the theory without one line, and must reach its answers.",
  predict: "Students answer the stepper's questions.",
};

function Links({ task }: { task: Task }): JSX.Element {
  const [ask, setAsk] = useState(task.ask);
  const { value: link } = useAnswer(
    async () => (await lessonLink({ content: lessonWith("Exercise", [{ ...task, ask }]) })) ?? null,
    [ask],
  );
  return (
    <>
      <label class="field">
        Question, with code between backticks
        <textarea rows={2} value={ask} onInput={(event) => setAsk(event.currentTarget.value)} />
      </label>
      {link === null ? (
        <p role="alert">This theory is too large for a link.</p>
      ) : (
        <>
          <h3>Link</h3>
          <Copyable label="Exercise link" text={link?.href ?? ""}>
            <a href={link?.href ?? ""} target="_blank" rel="noopener">
              Try it as a student
            </a>
          </Copyable>
          <h3>Embed</h3>
          <Copyable label="Exercise snippet" text={link ? snippetOf(link, "embed=edit") : ""} />
        </>
      )}
    </>
  );
}

function Settings({ theory }: { theory: Theory }): JSX.Element {
  const [kind, setKind] = useState<keyof typeof MEANINGS>("pick");
  const [where, setWhere] = useState<readonly string[]>([]);
  const lines = removableLines(theory);
  const [line, setLine] = useState(lines.at(-1));
  const makers = {
    pick: () => pickTask(theory, where),
    roles: () => rolesTask(theory),
    add: () => addTask(theory, line),
    predict: () => predictTask(theory, PREDICTIONS, algorithm.peek()),
  };
  const { value: task, failure } = useAnswer<Task>(makers[kind], [kind, where, line]);
  const fixed = fixedAtoms(theory).slice(0, MOST_FIXED);
  const texts = linesOf(theory);
  return (
    <div class="exercise-form">
      <Choice label="Kind of task" options={KINDS} value={kind} onChange={setKind} />
      <p>{MEANINGS[kind]}</p>
      {kind === "pick" && fixed.length > 0 && (
        <fieldset class="context">
          <legend>Fixed atoms that are true:</legend>
          {fixed.map((name) => (
            <label key={name} class="check">
              <input
                type="checkbox"
                checked={where.includes(name)}
                onChange={() => setWhere(fixed.filter((other) => where.includes(other) !== (other === name)))}
              />
              {name}
            </label>
          ))}
        </fieldset>
      )}
      {kind === "add" && (
        <label class="field">
          Line to leave out
          <select value={line} onChange={(event) => setLine(Number(event.currentTarget.value))}>
            {lines.map((number) => (
              <option key={number} value={number}>
                {texts[number - 1]}
              </option>
            ))}
          </select>
        </label>
      )}
      {task && <Links key={task} task={task} />}
      {failure && (
        <p class="hint problem" role="alert">
          {failure}
        </p>
      )}
    </div>
  );
}

async function readForExercise(signal: AbortSignal): Promise<Theory> {
  const { files } = workspace.peek();
  const written = await readLightly({ name: files[0].name, data: files[0].text }, signal);
  if (written.format !== "theory") throw new Error("Only a theory in Circlet's own language can become an exercise.");
  if (written.kind === "explanation")
    throw new Error("A theory with “observe” cannot become an exercise here. Write it as a lesson file.");
  if (written.hasErrors) throw new Error("The theory has errors. Mend them first.");
  if (written.unexpanded) throw new Error("The theory is too large for an exercise.");
  if (placed.peek().hard.length > 0)
    throw new Error("An exercise cannot hold hard marks. Take “soft” off those lines instead.");
  return circlet.read(withoutComments(written), { signal });
}

export function ExerciseForm(): JSX.Element {
  const { value: theory, failure } = useAnswer(readForExercise, []);
  return (
    <>
      <p>
        Students get this theory without its comments, and see no results until they have solved the task. It is{" "}
        <strong>for practice, not for exams</strong>: no server is involved, and anyone can have Circlet solve it.
      </p>
      {theory && <Settings theory={theory} />}
      {failure && <p role="alert">{failure}</p>}
    </>
  );
}
