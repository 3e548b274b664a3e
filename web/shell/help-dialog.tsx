import type { JSX } from "preact";
import { Dialog } from "../ui/dialog.tsx";
import { CHOOSABLE_ROLES, ROLES } from "../ui/roles.ts";

const LANGUAGE = [
  ["~a  a & b  a ^ b  a | b", "not, and, either but not both, or; the tightest first. ¬ ∧ ⊕ ∨ work too."],
  ["a -> b  a <- b  a <-> b", "implies, follows from, exactly when"],
  ["a + ~b + c >= 2", "a count of true literals; also <=, =, > and <"],
  ["on(a,2)", "an atom may have arguments"],
  ["minimize ab*  vary *", "ab* is every atom that starts so; * is all that are left"],
  ["soft budget: a -> b", "may be dropped; the results are then the minimal sets to drop"],
  ["query a -> b", "does it hold in all, some or none of the minimal models?"],
  ["% a comment", "also # and //"],
];

const KEYS = [
  ["Ctrl+Enter", "run"],
  ["← →", "step back and forward; fold and unfold witnesses"],
  ["F2", "rename the atom at the cursor"],
  ["Ctrl+Space", "complete an atom or a keyword"],
];

function Table({ rows }: { rows: readonly string[][] }): JSX.Element {
  return (
    <dl class="help-table">
      {rows.map(([term, meaning]) => (
        <div key={term}>
          <dt>
            <code>{term}</code>
          </dt>
          <dd>{meaning}</dd>
        </div>
      ))}
    </dl>
  );
}

export function HelpDialog({ onClose }: { onClose(): void }): JSX.Element {
  return (
    <Dialog title="Help" onClose={onClose}>
      <p>
        A <b>model</b> makes each atom true or false so that every line holds. <b>Circumscription</b> keeps only the
        models that assume no more than they must: those that no other model beats.
      </p>
      <h3>The roles</h3>
      <dl class="help-table">
        {CHOOSABLE_ROLES.map((role) => (
          <div key={role}>
            <dt>
              <code class={`member role ${role}`}>{role} a</code>
            </dt>
            <dd>
              a is {ROLES[role].name}. {ROLES[role].meaning}
            </dd>
          </div>
        ))}
      </dl>
      <p>
        One model <b>beats</b> another if both agree on the fixed atoms, and its true P atoms are a proper subset of the
        other's. A model's <b>size</b> is its number of true P atoms. Its <b>witnesses</b> are the ways to set Z. An
        atom with no role is fixed; if there are soft formulas, it varies.
      </p>
      <h3>The algorithm</h3>
      <p>
        It hopes that all of P is false. Where that fails, the solver names a <b>core</b>: atoms that cannot all be
        false. One of them is then allowed, and sizes go up by one. Each model found gets a <b>blocking clause</b>,
        which rules out all that it beats. The Steps tab shows this at work.
      </p>
      <h3>The language</h3>
      <p>Write one statement on each line.</p>
      <Table rows={LANGUAGE} />
      <h3>Files</h3>
      <p>
        Open, drop or paste DIMACS CNF, GCNF, WCNF, KNF, CNF+ or circumscriptino files, also as gzip or xz. For
        intervention strategies, open a network and its scenario file together. Nothing leaves your browser.
      </p>
      <h3>Keys</h3>
      <Table rows={KEYS} />
      <p class="hint">
        The algorithm is Mario Alviano's, from “Model enumeration in propositional circumscription via unsatisfiable
        core analysis”.{" "}
        <a href="./licences.txt" target="_blank" rel="noopener">
          Licences
        </a>
      </p>
    </Dialog>
  );
}
