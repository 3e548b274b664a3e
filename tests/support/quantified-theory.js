// Random theories with variables. Each part knows its text, and its own expansion into the language without
// variables, by plain loops over every binding. Nothing here uses the engine.
import { seededRandom } from "../../scripts/bench/families.js";

function randomSource(seed) {
  const below = seededRandom(Math.imul(seed, 0x9e3779b1));
  return {
    below,
    pick: (items) => items[below(items.length)],
    some: (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make),
  };
}

const floorDivide = (a, b) => Math.floor(a / b);
const ARITHMETIC = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": floorDivide,
  mod: (a, b) => a - b * floorDivide(a, b),
};
const RELATIONS = {
  "=": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

// An expanded formula is true or false where a comparison has decided it, and otherwise text.
const decided = (formula) => typeof formula === "boolean";
const not = (a) => (decided(a) ? !a : `~${a}`);
const or = (a, b) => a === true || b === true || (a === false ? b : b === false ? a : `(${a} | ${b})`);
const and = (a, b) => not(or(not(a), not(b)));
const xor = (a, b) => (decided(a) ? (a ? not(b) : b) : decided(b) ? xor(b, a) : `(${a} xor ${b})`);
const CONNECTIVES = {
  "&": and,
  "|": or,
  xor,
  "->": (a, b) => or(not(a), b),
  "<-": (a, b) => or(a, not(b)),
  "<->": (a, b) => not(xor(a, b)),
};

const distinct = (rows) => [...new Map(rows.map((row) => [String(row), row])).values()];
const range = (from, to) => Array.from({ length: Math.max(0, to - from + 1) }, (_, index) => [from + index]);

export function quantifiedTheory(seed) {
  const { below, pick, some } = randomSource(seed);
  const n = 2 + below(5);
  const edges = some(1, 12, () => [below(7), below(7)]);
  const individuals = [];
  let variableCount = 0;

  // `scope` lists the numeric variables. A part's `at(env)` is its meaning under a binding.
  function number(scope, depth = below(3)) {
    const kind = below(depth === 0 ? 4 : 10);
    if (kind < 3 && scope.length > 0) {
      const name = pick(scope);
      return { text: name, at: (env) => env[name] };
    }
    if (kind < 4) return below(4) === 0 ? { text: "n", at: () => n } : constant(below(5) - 1);
    const a = number(scope, depth - 1);
    if (kind === 4) return { text: `abs(${a.text} - n)`, at: (env) => Math.abs(a.at(env) - n) };
    if (kind === 5) return { text: `(- (${a.text}))`, at: (env) => 0 - a.at(env) };
    const sign = pick(Object.keys(ARITHMETIC));
    const b = sign === "/" || sign === "mod" ? constant(pick([2, 3, -2])) : number(scope, depth - 1);
    return { text: `(${a.text} ${sign} ${b.text})`, at: (env) => ARITHMETIC[sign](a.at(env), b.at(env)) + 0 };
  }
  const constant = (value) => ({ text: String(value), at: () => value, written: true });

  function set(scope) {
    if (below(3) === 0) {
      const members = some(0, 6, () => number(scope, below(2)));
      return {
        text: `{${members.map(({ text }) => text).join(", ")}}`,
        at: (env) => distinct(members.map(({ at }) => [at(env)])),
      };
    }
    const [from, to] = [
      below(3) === 0 ? number(scope, 0) : constant(below(3) - 1),
      pick([{ text: "n", at: () => n }, constant(5), number(scope, 0)]),
    ];
    return { text: `${from.text}..${to.text}`, at: (env) => range(from.at(env), to.at(env)) };
  }

  function comparison(scope) {
    const [a, b] = [number(scope), number(scope)];
    const kind = below(8);
    if (kind < 2)
      return {
        text: `(${a.text}, ${b.text}) in Edges`,
        at: (env) => edges.some(([u, v]) => u === a.at(env) && v === b.at(env)),
      };
    if (kind === 2) {
      const [members, negated] = [set(scope), below(2) === 0];
      return {
        text: `${a.text} ${negated ? "not in" : "in"} ${members.text}`,
        at: (env) => members.at(env).some(([v]) => v === a.at(env)) !== negated,
      };
    }
    const sign = kind < 6 ? "=" : pick(Object.keys(RELATIONS));
    const negated = below(6) === 0;
    return {
      text: `${negated ? "not " : ""}${a.text} ${sign} ${b.text}`,
      at: (env) => RELATIONS[sign](a.at(env), b.at(env)) !== negated,
    };
  }

  function binders(outside) {
    const scope = [...outside];
    const steps = some(1, outside.length > 1 ? 1 : 2, () => {
      const kind = below(8);
      const names = some(kind === 0 ? 2 : 1, kind === 0 ? 2 : 1, () => `v${variableCount++}`);
      const members = kind === 0 ? { text: "Edges", at: () => distinct(edges) } : set(scope);
      scope.push(...names);
      return { names, members, text: `${kind === 0 ? `(${names})` : names[0]} in ${members.text}` };
    });
    const conjuncts = some(0, 2, () => comparison(scope));
    const either = below(5) === 0;
    const holds = (env) => conjuncts.length === 0 || conjuncts[either ? "some" : "every"](({ at }) => at(env));
    const extend = (envs, { names, members }) =>
      envs.flatMap((env) =>
        members
          .at(env)
          .map((row) => ({ ...env, ...Object.fromEntries(names.map((name, index) => [name, row[index]])) })),
      );
    const condition = conjuncts.map(({ text }) => text).join(either ? " | " : " & ");
    return {
      scope,
      text: `${steps.map(({ text }) => text).join(", ")}${condition && ` where ${condition}`}`,
      at: (env) => steps.reduce(extend, [env]).filter(holds),
    };
  }

  // Arguments are kept small, so that there are few atoms and they meet.
  function atom(scope) {
    const predicate = pick(["p", "p", "z", "r"]);
    const argument = below(4) === 0 ? constant(below(3)) : number(scope);
    if (argument.written && argument.at() >= 0) {
      if (!individuals.includes(argument.at())) individuals.push(argument.at());
      return { text: `${predicate}(${argument.text})`, at: () => `${predicate}(${argument.text})` };
    }
    const size = predicate === "p" ? 4 : 2;
    return {
      text: `${predicate}(${argument.text} mod ${size})`,
      at: (env) => `${predicate}(${ARITHMETIC.mod(argument.at(env), size) + 0})`,
    };
  }

  // A term is a list of [factor, formula].
  function term(scope, depth) {
    const kind = below(4);
    const bound = kind < 2 ? binders(scope) : { scope, at: (env) => [env] };
    const body = formula(bound.scope, kind < 2 ? depth - 1 : 0, kind >= 2);
    const factor = kind % 2 === 0 ? constant(1) : number(bound.scope, 0);
    const weight = `${factor.text} mod 4 * `;
    const text = [
      `count(${bound.text}: ${body.text})`,
      `sum(${bound.text}: ${weight}(${body.text}))`,
      body.text,
      weight + body.text,
    ][kind];
    return { text, at: (env) => bound.at(env).map((inner) => [ARITHMETIC.mod(factor.at(inner), 4), body.at(inner)]) };
  }

  // Each formula is written as often as its factor says. One with a factor of 0 keeps its atoms.
  function count(scope, depth) {
    const left = some(1, 2, () => term(scope, depth));
    const [right, bound] = below(3) === 0 ? [[term(scope, depth)], undefined] : [[], number(scope, 1)];
    const sign = pick(Object.keys(RELATIONS));
    const at = (env) => {
      const others = right.flatMap((side) => side.at(env));
      const terms = [...left.flatMap((side) => side.at(env)), ...others.map(([factor, body]) => [factor, not(body)])];
      const k = (bound?.at(env) ?? 0) + others.reduce((sum, [factor]) => sum + factor, 0);
      const sum = terms.flatMap(([factor, body]) =>
        factor === 0 && !decided(body) ? [`(${body} & false)`] : Array(factor).fill(String(body)),
      );
      const written = ["false", ...sum, ...Array(Math.max(0, -k)).fill("true")].join(" + ");
      return sign === "!=" ? `~(${written} = ${Math.max(k, 0)})` : `(${written} ${sign} ${Math.max(k, 0)})`;
    };
    return { text: `(${left.map(({ text }) => text).join(" + ")} ${sign} ${bound?.text ?? right[0].text})`, at };
  }

  function formula(scope, depth, onlyAtom = false) {
    const kind = onlyAtom ? 0 : below(depth <= 0 ? 4 : 12);
    if (kind < 3) return atom(scope);
    if (kind === 3) return below(6) === 0 ? { text: "true", at: () => "true" } : comparison(scope);
    if (kind === 4) return count(scope, depth);
    if (kind < 7) {
      const [word, bound] = [pick(["forall", "exists"]), binders(scope)];
      const body = formula(bound.scope, depth - 1);
      const at = (env) => {
        const instances = bound.at(env).map(body.at);
        return instances.length > 0 ? instances.reduce(word === "forall" ? and : or) : String(word === "forall");
      };
      return { text: `(${word} ${bound.text}: ${body.text})`, at };
    }
    const a = formula(scope, depth - 1);
    if (kind === 7) return { text: `~(${a.text})`, at: (env) => not(a.at(env)) };
    const [sign, b] = [pick(["|", "|", ...Object.keys(CONNECTIVES)]), formula(scope, depth - 1)];
    return { text: `(${a.text} ${sign} ${b.text})`, at: (env) => CONNECTIVES[sign](a.at(env), b.at(env)) };
  }

  function statement() {
    const overIndividuals = { scope: ["x"], text: "x", at: () => individuals.map((x) => ({ x })) };
    const bound = [undefined, overIndividuals, binders([]), binders([])][below(4)];
    const kind = pick(["", "", "query ", ...(seed % 2 === 0 ? ["soft ", "soft "] : [])]);
    const label = kind === "soft " && below(2) === 0 ? number(bound?.scope ?? []) : undefined;
    const body = formula(bound?.scope ?? [], 1 + below(3));
    const line = (env) => `${kind}${label ? `l_${String(label.at(env)).replace("-", "m")}: ` : ""}${body.at(env)}`;
    return {
      text: `${bound ? `forall ${bound.text}:\n  ` : ""}${kind}${label ? `l(${label.text}): ` : ""}${body.text}`,
      lines: () => (bound?.at({}) ?? [{}]).map(line),
    };
  }

  const statements = some(2, 4, statement);
  const roles = "minimize p*\nvary z*\nfix r*\n";
  const lets = `let n = ${n}\nlet Edges = {${edges.map((edge) => `(${edge})`).join(", ")}}\n`;
  return {
    text: `${lets}${roles}${statements.map(({ text }) => text).join("\n")}\n`,
    expanded: `${roles}${statements.flatMap(({ lines }) => lines()).join("\n")}\n`,
  };
}
