// What the builder offers for each kind of task. A new task is a small example that works, to be changed.
import type { Task } from "../lessons/format.ts";

interface KindRow<Kind> {
  readonly title: string;
  readonly meaning: string;
  /** Stands above the editor. */
  readonly theory: string;
  readonly example: Task & { readonly kind: Kind };
}

const GIVEN = "Students see this theory, with its comments.";
const WET = ["minimize rain sprinkler", "vary wet", "", "wet <-> rain | sprinkler", "wet"];
const BIRD = ["bird", "bird & ~ab -> flies"];
const PAIRS = ["minimize a b c", "", "a | b", "b | c"];

export const TASK_KINDS: { readonly [Kind in Task["kind"]]: KindRow<Kind> } = {
  pick: {
    title: "Pick the models",
    meaning: "Students click sets in a lattice of up to 6 atoms.",
    theory: GIVEN,
    example: { kind: "pick", pick: "minimal", theory: WET, ask: "" },
  },
  list: {
    title: "List the results",
    meaning: "Students type all minimal models, repairs or conflicts.",
    theory: GIVEN,
    example: { kind: "list", list: "results", theory: PAIRS, ask: "" },
  },
  follows: {
    title: "Does it follow?",
    meaning: "Students say whether a formula holds in all minimal models, in some, or in none.",
    theory: GIVEN,
    example: { kind: "follows", formula: "flies", theory: ["minimize ab", "vary flies", "", ...BIRD], ask: "" },
  },
  formalise: {
    title: "Formalise a sentence",
    meaning: "Students write a formula. Any equivalent one counts, and a wrong one gets a counterexample.",
    theory: "Optional, and seen by students: formulas that are taken for granted, and the individuals for quantifiers.",
    example: {
      kind: "formalise",
      sentence: "The grass is wet only if it rains.",
      solution: ["wet -> rain"],
      theory: [],
      ask: "",
    },
  },
  roles: {
    title: "Set the roles",
    meaning: "Students choose which atoms are minimised and which vary, to reach a goal.",
    theory: "Students start from this theory. Leave out the role lines that they are to find.",
    example: {
      kind: "roles",
      theory: [...BIRD, "", "query flies"],
      solution: ["minimize ab", "vary flies"],
      hideResults: true,
      ask: "",
    },
  },
  add: {
    title: "Add a line",
    meaning: "Students add to the theory, to reach a goal.",
    theory: "Students start from this theory. Leave out the line that they are to find.",
    example: {
      kind: "add",
      theory: ["minimize rain umbrella", "", "rain -> umbrella", "", "query umbrella"],
      solution: ["rain"],
      hideResults: true,
      ask: "",
    },
  },
  predict: {
    title: "Predict the steps",
    meaning: "Students say what the algorithm does next.",
    theory: GIVEN,
    example: { kind: "predict", count: 3, theory: PAIRS, ask: "" },
  },
  compare: {
    title: "Compare two methods",
    meaning: "Students watch two methods side by side, and choose one of your answers.",
    theory: GIVEN,
    example: {
      kind: "compare",
      methods: ["one", "lbx"],
      theory: PAIRS,
      ask: "Which method is sure to list the smallest model first?",
      choices: [
        { text: "ONE", why: "Its cores prove that no smaller model is left.", right: true },
        { text: "LBX", why: "It shrinks whichever model it meets first." },
      ],
    },
  },
};
