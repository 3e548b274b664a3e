// Entering a measurement, and the game in which the page hides a fault and answers the measurements itself.
import { computed, signal } from "@preact/signals";
import type { CircuitOutline, WireValues } from "circlet";
import { circlet, failureInWords } from "../state/engine.ts";
import { setLimits } from "../state/limits.ts";
import { notify } from "../state/notices.ts";
import { applyEdits, files, opened } from "../state/work.ts";
import { type Files, inputOf } from "../workspace/files.ts";
import { changeOf, Offsets } from "../workspace/offsets.ts";

const MOST_TRIES = 50;

type Values = Readonly<Record<string, boolean | null>>;

const report = (error: unknown): void => notify({ topic: "engine", tone: "problem", text: failureInWords(error) });

let entering = Promise.resolve();

/** One after the other, since each is worked out for the text that the last has left. `observation` counts from 1. */
export function measure({ file }: CircuitOutline, observation: number, values: Values): Promise<void> {
  const enter = async () => {
    const before = files.peek();
    const edits = await circlet.enter(inputOf({ files: before }), observation, values);
    if (files.peek() === before) applyEdits("measurement", edits, { file: 1 - file });
  };
  entering = entering.then(enter).catch(report);
  return entering;
}

interface Game {
  readonly of: readonly unknown[];
  readonly gate: number;
  /** Of every wire. */
  readonly actual: WireValues;
  /** How many were measured at the start. */
  readonly given: number;
}

const latest = signal<Game | undefined>(undefined);

/** It ends with an edit of the circuit. */
export const game = computed(() =>
  latest.value?.of[0] === opened.value && files.value.some(({ text }) => text === latest.value?.of[1])
    ? latest.value
    : undefined,
);

export function endGame(): void {
  latest.value = undefined;
}

export const valuesOf = (
  { wires }: CircuitOutline,
  some: readonly number[],
  value: (wire: number) => boolean,
): Values => Object.fromEntries(some.map((wire) => [wires[wire]?.name, value(wire)]));

export const inputsOf = ({ wires }: CircuitOutline): number[] =>
  wires.flatMap(({ kind }, wire) => (kind === "INPUT" ? [wire] : []));

async function hideFault(circuit: CircuitOutline): Promise<void> {
  const before = files.peek();
  const [own, table] = [before[circuit.file], before[1 - circuit.file]] as unknown as Required<Files>;
  const withTable = (text: string) => inputOf({ files: [own, { name: "game.csv", text }] });
  const tableOf = async (values: Values) => changeOf("", await circlet.enter(withTable(""), 1, values)).after;
  const inputs = inputsOf(circuit);
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const number = 1 + Math.floor(Math.random() * circuit.gates.length);
    const trial = withTable(await tableOf(valuesOf(circuit, inputs, () => Math.random() < 0.5)));
    const [{ predicted }, { predicted: actual }] = [
      await circlet.wires(trial),
      await circlet.wires(trial, { inverted: [number] }),
    ];
    if (circuit.outputs.every((wire) => predicted[wire] === actual[wire])) continue;
    const given = [...new Set([...inputs, ...circuit.outputs])];
    const text = await tableOf(valuesOf(circuit, given, (wire) => actual[wire] === "1"));
    if (files.peek() !== before) return;
    const { line: endLine, column: endColumn } = new Offsets(table?.text ?? "").placeOf(table?.text.length ?? 0);
    applyEdits("measurement", [{ span: { line: 1, column: 1, endLine, endColumn }, text }], { file: 1 - circuit.file });
    setLimits({ smallest: true });
    latest.value = {
      of: [opened.peek(), own.text],
      gate: circuit.gates[number - 1] as number,
      actual,
      given: given.length,
    };
    return;
  }
  throw new Error("No fault was found that shows at an OUTPUT of this circuit.");
}

/** Puts one observation with a wrong output in place of the table. Undo brings that back. */
export const startGame = (circuit: CircuitOutline): Promise<void> => hideFault(circuit).catch(report);
