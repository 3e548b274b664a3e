// The files of examples/. The first paragraph of each one's comment is its title, and a sentence on what is shown.
import type { Opened, Work } from "../state/work.ts";

const TEXTS = import.meta.glob<string>("../../examples/*.{circ,bnet,csv}", {
  query: "?raw",
  import: "default",
  eager: true,
});

// In the order of a first lesson.
const FILES = [
  ["t1.circ"],
  ["t2.circ"],
  ["tweety.circ"],
  ["nixon.circ"],
  ["penguins.circ"],
  ["penguins-priority.circ"],
  ["yale.circ"],
  ["yale-priority.circ"],
  ["adder.circ"],
  ["dark-room.circ"],
  ["bicycle.circ"],
  ["conflict.circ"],
  ["timetable.circ"],
  ["queens.circ"],
  ["colouring.circ"],
  ["sudoku.circ"],
  ["signalling.bnet", "signalling.csv"],
  ["ring-road.circ"],
];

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

export const EXAMPLES: readonly Example[] = FILES.map(exampleOf);

/** The caption of the example that this work is, if it is one. */
export const captionOf = (work: Work): string | undefined =>
  EXAMPLES.find((example) => example.work.files[0].text === work.files[0].text)?.caption;
