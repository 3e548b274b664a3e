import type { Theory } from "circlet";
import { circlet } from "../state/engine.ts";
import { theory } from "../state/reading.ts";
import { files } from "../state/work.ts";
import type { Files, Work } from "../workspace/files.ts";
import { inputOf } from "../workspace/files.ts";
import { type Answer, useAnswer } from "./use-answer.ts";

const readings = new WeakMap<Files, Theory>();

/** The reading of just this work, with every instance. The editor's may be of newer text, or not expanded. */
export function useReading(wanted: Pick<Work, "files"> | undefined): Answer<Theory | undefined> {
  const present = theory.value;
  if (present && !present.unexpanded) readings.set(files.value, present);
  const known = wanted && readings.get(wanted.files);
  const read = useAnswer(
    async (signal) => {
      if (!wanted || known) return known;
      const reading = await circlet.read(inputOf(wanted), { signal });
      readings.set(wanted.files, reading);
      return reading;
    },
    [wanted?.files],
  );
  return known ? { value: known } : read;
}
