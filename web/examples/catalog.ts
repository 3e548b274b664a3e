// The files of examples/. The first paragraph of each one's comment is its title, and a sentence on what is shown.
import type { Opened, Work } from "../state/work.ts";

const TEXTS = import.meta.glob<string>("../../examples/*.{circ,cnf,bnet,csv}", {
  query: "?raw",
  import: "default",
  eager: true,
});

const FILES = {
  "Explain what you see": [["wet-grass.circ"], ["dark-room.circ"], ["adder.circ"]],
  "Rules with exceptions": [
    ["tweety.circ"],
    ["nixon.circ"],
    ["penguins.circ"],
    ["penguins-priority.circ"],
    ["yale.circ"],
    ["yale-priority.circ"],
  ],
  "Repair what clashes": [["bicycle.circ"], ["options.cnf"], ["conflict.circ"], ["signalling.bnet", "signalling.csv"]],
  "Plans and puzzles": [["timetable.circ"], ["queens.circ"], ["colouring.circ"], ["sudoku.circ"], ["ring-road.circ"]],
  "Step through the algorithm": [["t1.circ"], ["t2.circ"], ["cores-win.circ"], ["bounds-win.circ"]],
};

export interface Example extends Opened {
  readonly id: string;
  readonly title: string;
}

function exampleOf(names: readonly string[]): Example {
  const files = names.map((name) => ({
    name,
    text: TEXTS[`../../examples/${name}`] as string,
  })) as unknown as Work["files"];
  const lines = files[0].text.split("\n").map((line) => line.slice(2));
  const [title = "", ...caption] = lines.slice(0, lines.indexOf(""));
  const id = files[0].name.replace(/\..*/, "");
  return { id, title, caption: caption.join(" "), work: { files, hard: [] }, origin: { type: "example", id } };
}

export const EXAMPLES_BY_PURPOSE = Object.entries(FILES).map(([purpose, files]) => ({
  purpose,
  examples: files.map(exampleOf),
}));

export const EXAMPLES: readonly Example[] = EXAMPLES_BY_PURPOSE.flatMap(({ examples }) => examples);

export const exampleCalled = (name: string): Example => EXAMPLES.find(({ id }) => id === name) as Example;

/** What a newcomer sees first. */
export const WELCOME: Example = exampleCalled("wet-grass");

/** The caption of the example that this work is, if it is one. */
export const captionOf = (work: Work): string | undefined =>
  EXAMPLES.find((example) => example.work.files[0].text === work.files[0].text)?.caption;
