import type { Edited } from "circlet";
import { formatCount, predicateOf, type Role, type Theory } from "circlet";
import type { ComponentChildren, JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { changeText } from "../state/editing.ts";
import { failureInWords } from "../state/engine.ts";
import { hasArguments, predicatesOf } from "../state/predicates.ts";
import { files, tooLargeToEdit } from "../state/work.ts";
import { Choice } from "../ui/choice.tsx";
import { FilterField } from "../ui/filter-field.tsx";
import { Icon } from "../ui/icon.tsx";
import { weightOfAtom } from "../ui/preferences.ts";
import { CHOOSABLE_ROLES, ROLES } from "../ui/roles.ts";
import { useMore } from "../ui/use-more.tsx";
import type { Files } from "../workspace/files.ts";

const MOST_SHOWN = 120;
/** So few need no filter, and no buttons for all at once. */
const FEW_ATOMS = 3;
const OPTIONS = CHOOSABLE_ROLES.map((value) => {
  const { verb, letter, meaning } = ROLES[value];
  return { value, text: verb, letter, title: meaning, class: value };
});

interface Remark {
  /** It is shown for as long as this is the text. */
  readonly files: Files;
  readonly text: string;
  readonly refused: boolean;
}

/** What an edit has taken away besides the role, since choosing the old role again does not bring that back. */
function lossesInWords(lost: Edited["lost"]): string {
  if (lost.includes("costs"))
    return "These roles now take the place of the program's #minimize, with its weights and priorities. To have that back, delete the comments that start with “circlet:”.";
  return lost.length > 0 ? `The ${lost.join(" and ")} went too: only a minimised or maximised atom has one.` : "";
}

async function setRole(atoms: readonly string[], role: Role): Promise<Remark> {
  try {
    const edited = await changeText("role", { type: "role", atoms, role });
    return { files: files.peek(), text: lossesInWords(edited?.lost ?? []), refused: false };
  } catch (error) {
    return { files: files.peek(), text: failureInWords(error), refused: true };
  }
}

interface AtomsProps {
  theory: Theory;
  atoms: readonly number[];
  onChoose(atoms: readonly number[], role: Role): void;
}

function sharedRole({ roles }: Theory, atoms: readonly number[]): Role | undefined {
  const first = roles[atoms[0] ?? -1];
  return atoms.every((atom) => roles[atom] === first) ? first : undefined;
}

function RoleChoice({ label, theory, atoms, onChoose }: AtomsProps & { label: string }): JSX.Element {
  const { roles } = theory.traits;
  return (
    <Choice<Role>
      label={label}
      options={roles.length > 0 ? OPTIONS.filter(({ value }) => roles.includes(value)) : OPTIONS}
      value={sharedRole(theory, atoms)}
      disabled={roles.length === 0 || theory.hasErrors || tooLargeToEdit.value}
      onChange={(role) => onChoose(atoms, role)}
    />
  );
}

function AtomRow(props: AtomsProps): JSX.Element {
  const atom = props.atoms[0] as number;
  const name = props.theory.atoms[atom];
  const weight = weightOfAtom(props.theory, atom);
  return (
    <li>
      <span class={`member role ${props.theory.roles[atom]}`} title={name}>
        {name}
      </span>
      {weight !== "1" && (
        <span class="weight" title={`weight ${weight}`}>
          [{weight}]
        </span>
      )}
      <RoleChoice {...props} label={`Role of ${name}`} />
    </li>
  );
}

function PredicateRows(props: AtomsProps): JSX.Element {
  const { theory, atoms } = props;
  const [open, setOpen] = useState(false);
  const name = predicateOf(theory.atoms[atoms[0] as number] as string);
  const listed = atoms.length < (predicatesOf(theory).get(name)?.atoms.length ?? 0) ? "listed " : "";
  const role = sharedRole(theory, atoms);
  const { shown, more } = useMore(atoms, MOST_SHOWN);
  return (
    <>
      <li>
        <button type="button" class="predicate" aria-expanded={open} onClick={() => setOpen(!open)}>
          <span class={`member ${role ? `role ${role}` : ""}`} title={name}>
            {name}
          </span>{" "}
          <span class="muted">
            {formatCount(atoms.length)}
            <span class="unseen"> atoms</span>
          </span>
          <Icon name={open ? "down" : "forward"} />
        </button>
        <RoleChoice {...props} label={`Role of all ${listed}${name} atoms`} />
      </li>
      {open && (
        <li class="predicate-atoms">
          <ul class="atoms" aria-label={`Atoms of ${name}`}>
            {shown.map((atom) => (
              <AtomRow key={theory.atoms[atom]} {...props} atoms={[atom]} />
            ))}
            {more}
          </ul>
        </li>
      )}
    </>
  );
}

export function AtomPanel({ theory, heading }: { theory: Theory; heading?: ComponentChildren }): JSX.Element | null {
  const [filter, setFilter] = useState("");
  // A new object each time, so that a second refusal draws the buttons again too.
  const [remark, setRemark] = useState<Remark | undefined>(undefined);
  const { matching, groups } = useMemo(() => {
    const wanted = filter.replace(/\s/g, "");
    const listed = [...theory.atoms.keys()].filter((atom) => theory.atoms[atom]?.includes(wanted));
    const groupOf = (name: string) => (hasArguments(name) ? `${predicateOf(name)}(` : name);
    return { matching: listed, groups: [...Map.groupBy(listed, (atom) => groupOf(theory.atoms[atom] as string))] };
  }, [theory, filter]);
  const { shown, more } = useMore(groups, MOST_SHOWN);
  // Most atoms of an unexpanded theory are not known.
  if (theory.atoms.length === 0 || theory.unexpanded) return null;
  const onChoose = (atoms: readonly number[], role: Role) =>
    setRole(
      atoms.map((atom) => theory.atoms[atom] as string),
      role,
    ).then(setRemark);
  const isProgram = theory.traits.isProgram;
  const few = theory.atoms.length <= FEW_ATOMS && filter === "";
  const remarked = remark?.files === files.value && remark.text !== "";
  return (
    <section class="panel" aria-label="Atoms">
      <div class="panel-head">
        {heading ?? <h2>Roles of the {isProgram ? "shown terms" : "atoms"}</h2>}
        {!few && <FilterField label="Filter atoms" value={filter} onChange={setFilter} />}
      </div>
      {few && !remarked && (
        <p class="hint">
          A minimised atom is true only where it has to be. Varying atoms may change to allow that
          {isProgram ? "." : "; fixed ones may not."}
        </p>
      )}
      {remarked && (
        <p class={remark.refused ? "hint problem" : "hint"} role={remark.refused ? "alert" : "status"}>
          {remark.text}
        </p>
      )}
      <ul class="atoms">
        {shown.map(([key, atoms]) => {
          const Rows = atoms.length > 1 ? PredicateRows : AtomRow;
          return <Rows key={key} theory={theory} atoms={atoms} onChoose={onChoose} />;
        })}
        {more}
        {!few && matching.length > 1 && (groups.length > 1 || filter) && (
          <li>
            <span class="member all-atoms">
              all {formatCount(matching.length)}
              {filter && " listed"} atoms
            </span>
            <RoleChoice label="Role of all listed atoms" theory={theory} atoms={matching} onChoose={onChoose} />
          </li>
        )}
        {matching.length === 0 && <li class="muted">No atom matches.</li>}
      </ul>
    </section>
  );
}
