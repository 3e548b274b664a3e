import { formatCount, type Theory } from "circlet";
import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { presentReading } from "../state/reading.ts";
import { setText, tooLargeToEdit, work } from "../state/work.ts";
import { Choice } from "../ui/choice.tsx";
import { CHOOSABLE_ROLES, ROLES } from "../ui/roles.ts";
import { withRole } from "./role-edit.ts";

const MOST_SHOWN = 120;
const OPTIONS = CHOOSABLE_ROLES.map((value) => ({ value, text: ROLES[value].short, class: value }));
type ChosenRole = (typeof CHOOSABLE_ROLES)[number];

/** A click may come before the last one's text has been read. It is then read here, so that no click is lost. */
async function setRole(names: readonly string[], role: ChosenRole): Promise<void> {
  const before = work.peek();
  const reading = await presentReading();
  if (work.peek() !== before || reading.hasErrors || reading.unexpanded) return;
  const wanted = new Set(names);
  setText(
    withRole(
      reading,
      reading.atoms.flatMap((name, atom) => (wanted.has(name) ? [atom] : [])),
      role,
    ),
  );
}

export function AtomPanel({ theory }: { theory: Theory }): JSX.Element | null {
  const [filter, setFilter] = useState("");
  const clicks = useRef(Promise.resolve());
  const matching = useMemo(
    () => theory.atoms.flatMap((name, atom) => (name.includes(filter.trim()) ? [atom] : [])),
    [theory, filter],
  );
  // Most atoms of an unexpanded theory are not known.
  if (theory.atoms.length === 0 || theory.unexpanded) return null;
  const disabled = theory.format !== "theory" || theory.hasErrors || tooLargeToEdit.value;
  const choose = (atoms: readonly number[], role: ChosenRole) => {
    clicks.current = clicks.current
      .then(() =>
        setRole(
          atoms.map((atom) => theory.atoms[atom] as string),
          role,
        ),
      )
      .catch(() => {});
  };
  const shared = CHOOSABLE_ROLES.find((role) => matching.every((atom) => theory.roles[atom] === role));
  return (
    <section class="panel" aria-label="Atoms">
      <div class="panel-head">
        <h2>Atoms</h2>
        <input
          type="search"
          aria-label="Filter atoms"
          placeholder="Filter"
          value={filter}
          onInput={(event) => setFilter(event.currentTarget.value)}
        />
        {matching.length > 1 && (
          <span class="panel-all">
            all {formatCount(matching.length)}
            <Choice
              label="Role of all listed atoms"
              options={OPTIONS}
              value={shared}
              disabled={disabled}
              onChange={(role) => choose(matching, role)}
            />
          </span>
        )}
      </div>
      <ul class="atoms">
        {matching.slice(0, MOST_SHOWN).map((atom) => (
          <li key={theory.atoms[atom]}>
            <span class={`member role ${theory.roles[atom]}`} title={theory.atoms[atom]}>
              {theory.atoms[atom]}
            </span>
            <Choice<string>
              label={`Role of ${theory.atoms[atom]}`}
              options={OPTIONS}
              value={theory.roles[atom]}
              disabled={disabled}
              onChange={(role) => choose([atom], role as ChosenRole)}
            />
          </li>
        ))}
        {matching.length > MOST_SHOWN && <li class="muted">and {formatCount(matching.length - MOST_SHOWN)} more</li>}
        {matching.length === 0 && <li class="muted">No atom matches.</li>}
      </ul>
    </section>
  );
}
