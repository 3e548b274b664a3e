import type { JSX } from "preact";
import { Dialog } from "../ui/dialog.tsx";
import { CHOOSABLE_ROLES, ROLES } from "../ui/roles.ts";

const LANGUAGE = [
  ["~a  a & b  a ^ b  a | b", "not, and, either but not both, or; the tightest first. ¬ ∧ ⊕ ∨ work too."],
  ["a -> b  a <- b  a <-> b", "implies, follows from, exactly when"],
  ["a + ~b + c >= 2", "a count of true literals; also <=, =, > and <. “At most three” is a + b + c + d <= 3."],
  ["on(a,2)", "an atom may have arguments"],
  ["minimize ab*  vary *", "ab* is every atom that starts so; * is all that are left"],
  ["soft budget: a -> b", "may be dropped; the results are then the minimal sets to drop"],
  ["query a -> b", "does it hold in all, some or none of the minimal models?"],
  ["% a comment", "also # and //"],
];

const VARIABLES = [
  [
    "forall x: bird(x) & ~ab(x)\n  -> flies(x)",
    "a rule for every individual that the theory names, such as tweety in bird(tweety). With minimize ab* and vary flies*, birds normally fly.",
  ],
  ["let n = 8\nlet Birds = {tweety, opus}", "name a value or a set, for the lines below"],
  ["forall x in Birds: bird(x)\nexists i in 1..n: on(i)", "for all, or for some, members of a set or a range"],
  ["forall r in 1..n:\n  count(c in 1..n: q(r,c)) = 1", "count the true instances: here, one queen in each row"],
  [
    "forall r, c, s, d in 1..n\n  where r < s & c - d = s - r:\n  ~(q(r,c) & q(s,d))",
    "where keeps some bindings: here, two squares on a rising diagonal. Values have + - * / mod and abs( ), and compare by = != < <= > >=.",
  ],
  ["forall x: query flies(x)", "repeats a query; also a soft formula or a role line"],
];

const PREFERENCES = [
  [
    "forall x: bird(x) &\n  ~ab_bird(x) -> flies(x)\nforall x: penguin(x) &\n  ~ab_penguin(x) -> ~flies(x)",
    "two defaults, each with an abnormality of its own. For a penguin that is a bird they clash, and the answer is only “some”.",
  ],
  [
    "minimize ab*\nvary *\npriority ab_penguin* > ab_bird*",
    "settles it: the first level is minimised first, whatever that costs later, so penguins do not fly. A level lists minimised or maximised atoms, labels and patterns; the rest form a last level.",
  ],
  [
    "minimize [3] broken(pump)\nsoft [5] budget: ~carbon",
    "a weight, for the whole line; without one it is 1. Weights put the cheapest result first, and never change which results there are.",
  ],
  ["maximize invited*", "true wherever they can be: the same as minimising their negations"],
];

const KEYS = [
  ["Ctrl+Enter", "run"],
  ["Ctrl+Z  Ctrl+Shift+Z", "undo and redo an edit, a role, a decision or a repair, wherever the focus is"],
  ["← →", "step back and forward; fold and unfold witnesses"],
  ["Page Up  Page Down", "step in the projector view, as a clicker does"],
  ["↑ ↓", "go through the results and their pictures"],
  ["F2", "rename the atom, predicate, variable or set at the cursor"],
  ["Ctrl+Space", "complete a name or a keyword"],
  ["Ctrl+K Ctrl+I", "show a set's members or a line's instances, as hovering does"],
  ["Ctrl+.", "fix the error or warning at the cursor"],
];

function Table({ rows, wide = false }: { rows: readonly string[][]; wide?: boolean }): JSX.Element {
  return (
    <dl class={`help-table ${wide ? "wide" : ""}`}>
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
        <a href="./manual/" target="_blank" rel="noopener">
          The manual
        </a>{" "}
        has everything, with examples and a search. Its{" "}
        <a href="./manual/glossary.html" target="_blank" rel="noopener">
          glossary
        </a>{" "}
        explains each term.
      </p>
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
        other's. A maximised atom counts where it is false. A model's <b>size</b> is its number of true P atoms. Its{" "}
        <b>witnesses</b> are the ways to set Z. An atom with no role is fixed; if there are soft formulas, it varies.
      </p>
      <h3>The algorithm</h3>
      <p>
        It hopes that all of P is false. Where that fails, the solver names a <b>core</b>: atoms that cannot all be
        false. One of them is then allowed, and sizes go up by one. Each model found gets a <b>blocking clause</b>,
        which rules out all that it beats. The Steps tab shows this at work. With <b>Predict</b>, it asks you before it
        shows.
      </p>
      <h3>Learning and teaching</h3>
      <p>
        <b>Learn</b> opens a course of short lessons. <b>Share</b> turns the open theory into an exercise, as a link or
        an embed. <b>Projector view</b>, in Steps, fits the steps on one screen in large type. <b>Method</b> chooses
        among the paper's eight methods, and <b>Compare</b> shows two side by side.
      </p>
      <h3>The language</h3>
      <p>Write one statement on each line.</p>
      <Table rows={LANGUAGE} />
      <h3>Variables</h3>
      <p>
        A line with variables stands for all its instances. <b>Expanded</b>, above the text, shows them. Atoms with two
        arguments, such as <code>q(r,c)</code>, are drawn as a board beside the results.
      </p>
      <Table rows={VARIABLES} wide />
      <h3>Priorities and weights</h3>
      <Table rows={PREFERENCES} wide />
      <h3>Repairs</h3>
      <p>
        Where soft formulas or clauses cannot all hold, each result is a <b>repair</b>: a set to drop, with none to
        spare. Choose <b>keep</b> or <b>drop</b> beside one, and a new search lists the repairs that agree. <b>Apply</b>{" "}
        shows a repair as a diff, and gives the repaired file. A <b>conflict</b> is a set that cannot hold together;
        Explain reads one step by step. In a network, a <b>clamp</b> holds a node on (+) or off (−), and can be
        forbidden or required.
      </p>
      <h3>Files</h3>
      <p>
        Open, drop or paste DIMACS CNF, GCNF, WCNF, KNF, CNF+, WCNF+, OPB, WBO or circumscriptino files, also as gzip,
        xz or bzip2. For intervention strategies, open a network and its scenario file together. For an answer set
        program, open what <code>gringo</code> prints for it. Nothing leaves your browser.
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
