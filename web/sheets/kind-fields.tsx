// The part of a task's form that differs by its kind.
import { ALGORITHM_NAMES, ALGORITHMS, type Algorithm, braces } from "circlet";
import type { FunctionComponent, JSX } from "preact";
import type {
  CompareTask,
  EditTask,
  FollowsTask,
  FormaliseTask,
  ListTask,
  PickTask,
  PredictTask,
  Task,
} from "../lessons/format.ts";
import { fixedAtoms } from "../lessons/judge-pick.ts";
import { recentTheory } from "../state/reading.ts";
import { Choice } from "../ui/choice.tsx";
import { Tick } from "../ui/tick.tsx";
import { changeTask } from "./building.ts";
import { hasOwnGoal } from "./draft.ts";
import { Field, MarkdownField, Rows, WordsField } from "./fields.tsx";

const MOST_FIXED = 24;

interface Props<T> {
  task: T;
  /** What the engine has added to it. */
  supplied: Partial<T>;
}

function Setting<T>({ label, ...others }: Parameters<typeof Choice<T>>[0]): JSX.Element {
  return (
    <p class="toolbar">
      <b>{label}</b> <Choice label={label} {...others} />
    </p>
  );
}

function PickFields({ task }: Props<PickTask>): JSX.Element {
  const { where = [] } = task;
  const fixed = [...new Set([...where, ...(recentTheory.value ? fixedAtoms(recentTheory.value) : [])])]
    .sort()
    .slice(0, MOST_FIXED);
  const options = [
    { value: "minimal", text: "minimal models or repairs" },
    { value: "models", text: "all models" },
    { value: "conflicts", text: "conflicts" },
  ] as const;
  return (
    <>
      <Setting
        label="Students pick"
        options={options}
        value={task.pick}
        onChange={(pick) => changeTask<PickTask>({ pick })}
      />
      {task.pick === "minimal" && fixed.length > 0 && (
        <p class="toolbar">
          <b>Fixed atoms that are true</b>
          {fixed.map((name) => (
            <Tick
              key={name}
              label={name}
              value={where.includes(name)}
              onChange={(on) =>
                changeTask<PickTask>({ where: on ? [...where, name] : where.filter((other) => other !== name) })
              }
            />
          ))}
        </p>
      )}
    </>
  );
}

function ListFields({ task }: Props<ListTask>): JSX.Element {
  const options = [
    { value: "results", text: "minimal models or repairs" },
    { value: "conflicts", text: "conflicts" },
  ] as const;
  return (
    <Setting
      label="Students list"
      options={options}
      value={task.list}
      onChange={(list) => changeTask<ListTask>({ list })}
    />
  );
}

function FollowsFields({ task }: Props<FollowsTask>): JSX.Element {
  const options = [
    { value: false, text: "the minimal ones" },
    { value: true, text: "all, as in classical logic" },
  ];
  return (
    <>
      <Field
        label="Formula"
        note="that may follow"
        code
        value={task.formula}
        onChange={(formula) => changeTask<FollowsTask>({ formula })}
      />
      <Setting
        label="Models that count"
        options={options}
        value={task.classical ?? false}
        onChange={(classical) => changeTask<FollowsTask>({ classical: classical || undefined })}
      />
    </>
  );
}

const Solution = ({ task, note }: { task: EditTask | FormaliseTask; note: string }): JSX.Element => (
  <Field
    label="Your solution"
    note={note}
    code
    value={task.solution?.join("\n") ?? ""}
    onChange={(text) => changeTask<EditTask>({ solution: text.split("\n") })}
  />
);

function FormaliseFields({ task }: Props<FormaliseTask>): JSX.Element {
  return (
    <>
      <MarkdownField
        label="Sentence"
        value={task.sentence}
        onChange={(sentence) => changeTask<FormaliseTask>({ sentence })}
      />
      <Solution task={task} note="Students are told the names of its atoms." />
    </>
  );
}

function goalInWords({ answers, results }: Partial<EditTask>): string {
  const asked =
    answers &&
    `the ${answers.length > 1 ? "queries hold, in turn," : "query holds"} in ${answers.join(", ")} of the results`;
  return [asked, results && `the results are just ${results.map((names) => braces(names)).join(", ")}`]
    .filter(Boolean)
    .join("; ");
}

function Conditions({
  task,
  of,
  title,
}: {
  task: EditTask;
  of: "inEveryModel" | "inSomeModel";
  title: string;
}): JSX.Element {
  return (
    <Rows
      noun={`formula for ${title}`}
      rows={task[of] ?? []}
      blank={{ formula: "", why: "" }}
      onChange={(rows) => changeTask<EditTask>({ [of]: rows.length > 0 ? rows : undefined })}
    >
      {({ formula, why }, change) => (
        <>
          <Field
            label={`Must hold in ${title}`}
            code
            value={formula}
            onChange={(value) => change({ formula: value })}
          />
          <Field label="Said to whoever misses it" value={why} onChange={(value) => change({ why: value })} />
        </>
      )}
    </Rows>
  );
}

function EditFields({ task, supplied }: Props<EditTask>): JSX.Element {
  const goal = goalInWords({ ...task, ...supplied });
  const NO_GOAL = { answers: undefined, results: undefined, queries: undefined, softs: undefined, lines: undefined };
  return (
    <>
      <Solution task={task} note={task.kind === "add" ? "The line or lines to add." : "The role lines."} />
      {goal && (
        <p>
          <b>Goal:</b> {goal}.{" "}
          {hasOwnGoal(task) ? (
            <button type="button" class="small" onClick={() => changeTask<EditTask>(NO_GOAL)}>
              Take the goal from the solution
            </button>
          ) : (
            <span class="hint">
              That is what your solution gives, and any answer is right that gives it too.{" "}
              {!supplied.answers &&
                "To make a formula the goal, add a “query” line whose answer your solution changes."}
            </span>
          )}
        </p>
      )}
      <Tick
        label="Students see the results while they work"
        value={task.hideResults !== true}
        onChange={(shown) => changeTask<EditTask>({ hideResults: !shown })}
      />
      <details>
        <summary>Rule out answers that are too easy</summary>
        {task.kind === "add" && (
          <>
            <WordsField
              label="Words that may not be used"
              placeholder={supplied.without?.join(" ")}
              words={task.without}
              onChange={(without) => changeTask<EditTask>({ without })}
            />
            <WordsField
              label="Words that must be used"
              words={task.with}
              onChange={(words) => changeTask<EditTask>({ with: words })}
            />
          </>
        )}
        <Conditions task={task} of="inEveryModel" title="every model" />
        <Conditions task={task} of="inSomeModel" title="some model" />
      </details>
    </>
  );
}

function MethodField({
  label,
  value,
  onChange,
}: {
  label: string;
  value: Algorithm;
  onChange(value: Algorithm): void;
}): JSX.Element {
  return (
    <label class="entry">
      {label}
      <select value={value} onChange={(event) => onChange(event.currentTarget.value as Algorithm)}>
        {ALGORITHM_NAMES.map((name) => (
          <option key={name} value={name}>
            {ALGORITHMS[name].title}
          </option>
        ))}
      </select>
    </label>
  );
}

function PredictFields({ task }: Props<PredictTask>): JSX.Element {
  return (
    <div class="field-pair">
      <MethodField
        label="Method"
        value={task.method ?? "one"}
        onChange={(method) => changeTask<PredictTask>({ method })}
      />
      <label class="entry">
        Right answers needed
        <input
          type="number"
          min={1}
          defaultValue={task.count}
          onInput={(event) =>
            changeTask<PredictTask>({ count: Math.max(1, Math.floor(event.currentTarget.valueAsNumber) || 1) })
          }
        />
      </label>
    </div>
  );
}

function CompareFields({
  task: {
    methods: [left, right],
    choices,
  },
}: Props<CompareTask>): JSX.Element {
  return (
    <>
      <div class="field-pair">
        <MethodField
          label="First method"
          value={left}
          onChange={(method) => changeTask<CompareTask>({ methods: [method, right] })}
        />
        <MethodField
          label="Second method"
          value={right}
          onChange={(method) => changeTask<CompareTask>({ methods: [left, method] })}
        />
      </div>
      <Rows
        noun="answer"
        rows={choices}
        blank={{ text: "", why: "" }}
        onChange={(rows) => changeTask<CompareTask>({ choices: rows })}
      >
        {(choice, change, number) => (
          <>
            <MarkdownField label={`Answer ${number}`} value={choice.text} onChange={(text) => change({ text })} />
            <Field label="Said to whoever chooses it" value={choice.why} onChange={(why) => change({ why })} />
            <Tick
              label="It is right"
              value={choice.right === true}
              onChange={(isRight) => change({ right: isRight })}
            />
          </>
        )}
      </Rows>
    </>
  );
}

const FIELDS: { readonly [Kind in Task["kind"]]: FunctionComponent<Props<Task & { kind: Kind }>> } = {
  pick: PickFields,
  list: ListFields,
  follows: FollowsFields,
  formalise: FormaliseFields,
  roles: EditFields,
  add: EditFields,
  predict: PredictFields,
  compare: CompareFields,
};

export function KindFields(props: Props<Task>): JSX.Element {
  const Fields = FIELDS[props.task.kind] as FunctionComponent<Props<Task>>;
  return <Fields {...props} />;
}
