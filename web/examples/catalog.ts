// The files of examples/. It loads on demand.

import type { Files } from "../workspace/files.ts";
import { type Example, exampleOf } from "./example.ts";

const TEXTS = import.meta.glob<string>("../../examples/*.{circ,lp,cnf,bnet,bench,dft,csv}", {
  query: "?raw",
  import: "default",
  eager: true,
});

const FILES = {
  "Explain what you see": [
    ["wet-grass.circ"],
    ["dark-room.circ"],
    ["adder.circ"],
    ["two-bit-adder.bench", "two-bit-adder.csv"],
    ["pump.circ"],
    ["cellar.dft"],
    ["symptoms.circ"],
  ],
  "Rules with exceptions": [
    ["tweety.circ"],
    ["textbook.circ"],
    ["closed-world.circ"],
    ["nixon.circ"],
    ["penguins.circ"],
    ["penguins-priority.circ"],
    ["yale.circ"],
    ["yale-priority.circ"],
    ["stable.lp"],
  ],
  "Repair what clashes": [["bicycle.circ"], ["options.cnf"], ["conflict.circ"], ["signalling.bnet", "signalling.csv"]],
  "Plans and puzzles": [["timetable.circ"], ["queens.circ"], ["colouring.circ"], ["sudoku.circ"], ["ring-road.circ"]],
  "Step through the algorithm": [["t1.circ"], ["t2.circ"], ["cores-win.circ"], ["bounds-win.circ"]],
};

const filesCalled = (names: readonly string[]) =>
  names.map((name) => ({ name, text: TEXTS[`../../examples/${name}`] as string })) as unknown as Files;

export const EXAMPLES_BY_PURPOSE = Object.entries(FILES).map(([purpose, files]) => ({
  purpose,
  examples: files.map((names) => exampleOf(filesCalled(names))),
}));

export const exampleCalled = (name: string): Example | undefined =>
  EXAMPLES_BY_PURPOSE.flatMap(({ examples }) => examples).find(({ id }) => id === name);
