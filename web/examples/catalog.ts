// The files of examples/. The first paragraph of each one's comment is its title, and a sentence on what is shown.

import type { Files } from "../workspace/files.ts";
import { mapFiles } from "../workspace/files.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { workspaceOf } from "../workspace/workspace.ts";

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

export interface Example {
  readonly id: string;
  readonly title: string;
  /** A sentence on what is shown. */
  readonly caption: string;
  readonly files: Files;
}

function exampleOf(names: readonly string[]): Example {
  const files = names.map((name) => ({ name, text: TEXTS[`../../examples/${name}`] as string })) as unknown as Files;
  const lines = files[0].text.split("\n").map((line) => line.slice(2));
  const [title = "", ...caption] = lines.slice(0, lines.indexOf(""));
  return { id: files[0].name.replace(/\..*/, ""), title, caption: caption.join(" "), files };
}

export const workspaceOfExample = ({ id, files }: Example): Workspace =>
  workspaceOf(
    { type: "example", id },
    { files: mapFiles(files, (file) => file), namedAfter: files[0].text.split("\n", 1)[0] },
  );

export const EXAMPLES_BY_PURPOSE = Object.entries(FILES).map(([purpose, files]) => ({
  purpose,
  examples: files.map(exampleOf),
}));

export const EXAMPLES: readonly Example[] = EXAMPLES_BY_PURPOSE.flatMap(({ examples }) => examples);

export const exampleCalled = (name: string): Example => EXAMPLES.find(({ id }) => id === name) as Example;

/** What a newcomer sees first. */
export const WELCOME: Example = exampleCalled("wet-grass");

/** The example that these files are, if they are one. */
export const exampleIn = (files: Files): Example | undefined =>
  EXAMPLES.find((example) => example.files.every(({ text }, index) => text === files[index]?.text));
