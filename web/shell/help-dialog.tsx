// A reference on one screen. Each part links to the manual for the rest.
import type { JSX } from "preact";
import { Dialog } from "../ui/dialog.tsx";
import { ManualLink } from "../ui/manual-link.tsx";
import "../styles/help.css";

interface Part {
  readonly title: string;
  /** Its page of the manual. */
  readonly page: string;
  readonly rows: readonly (readonly [string, string])[];
}

const PARTS: readonly Part[] = [
  {
    title: "Formulas, one on each line",
    page: "language#formulas",
    rows: [
      ["~a  a & b  a | b", "not, and, or; also ¬ ∧ ∨"],
      ["a -> b  a <-> b", "implies, exactly when"],
      ["a + b + c + d <= 3", "at most three are true"],
      ["soft cheap: ~gold", "a wish that may be dropped"],
      ["query a", "is a true in the results?"],
      ["abducible a  observe b", "could a explain b?"],
      ["% words", "a comment"],
    ],
  },
  {
    title: "Roles of atoms",
    page: "language#roles",
    rows: [
      ["minimize ab*", "true only where needed (P)"],
      ["vary flies*", "may change to allow that (Z)"],
      ["fix rain", "may not change (R); the default"],
      ["maximize a  hide b", "true if it can be; never shown"],
      ["minimize [3] a", "a weight: the cheapest come first"],
      ["priority a > b", "avoid a before b"],
    ],
  },
  {
    title: "Variables",
    page: "variables",
    rows: [
      ["forall x: p(x) -> q(x)", "for all; also ∀x[p(x) ⊃ q(x)]"],
      ["exists i in 1..8: p(i)", "for some number"],
      ["let Days = {mon, tue}", "names a set, or a number"],
      ["count(d in Days: p(d)) = 1", "exactly one is true"],
    ],
  },
  {
    title: "Keys",
    page: "page#keys",
    rows: [
      ["Ctrl+Enter  Ctrl+Z", "run; undo"],
      ["↑ ↓  ← →", "choose a result; step"],
      ["F2  Ctrl+Space", "rename; complete a name"],
      ["Ctrl+.", "fix the error at the cursor"],
    ],
  },
];

const TERMS = [
  ["minimal model", "minimal-model", "makes every line true, with no minimised atom to spare"],
  ["witness", "witness", "is one way to set the varying atoms of a minimal model"],
  ["repair", "repair", "is a set of soft formulas to drop so that the rest can hold, with none to spare"],
  ["conflict", "conflict", "is a set of soft formulas that cannot all hold"],
] as const;

export function HelpDialog({ onClose }: { onClose(): void }): JSX.Element {
  return (
    <Dialog title="Help" onClose={onClose}>
      <p class="help-links">
        <ManualLink to="">The manual</ManualLink> <ManualLink to="glossary">Glossary</ManualLink>{" "}
        <ManualLink to="formats">Files that open</ManualLink> <ManualLink to="repairs">Repairing a file</ManualLink>{" "}
        <ManualLink to="programs">Logic programs</ManualLink> <ManualLink to="teaching">Teaching</ManualLink>{" "}
        <ManualLink to="teaching#set-coursework">Coursework</ManualLink>{" "}
        <ManualLink to="algorithm">The algorithm</ManualLink>
      </p>
      <p class="help-terms">
        {TERMS.map(([term, heading, meaning]) => (
          <span key={term}>
            A <ManualLink to={`glossary#${heading}`}>{term}</ManualLink> {meaning}.{" "}
          </span>
        ))}
      </p>
      <div class="help-parts">
        {PARTS.map(({ title, page, rows }) => (
          <div key={title}>
            <h3>
              <ManualLink to={page}>{title}</ManualLink>
            </h3>
            <dl>
              {rows.map(([term, meaning]) => (
                <div key={term}>
                  <dt>
                    <code>{term}</code>
                  </dt>
                  <dd>{meaning}</dd>
                </div>
              ))}
            </dl>
          </div>
        ))}
      </div>
      <p class="hint">
        Nothing leaves your browser. The algorithm is Mario Alviano's, from “Model enumeration in propositional
        circumscription via unsatisfiable core analysis”.{" "}
        <a href="./licences.txt" target="_blank" rel="noopener">
          Licences
        </a>
      </p>
    </Dialog>
  );
}
