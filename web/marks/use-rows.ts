import { useEffect, useState } from "preact/hooks";
import type { Sheet } from "../lessons/format.ts";
import { memoised } from "../workspace/memoised.ts";
import type { Row } from "./csv.ts";
import { markerOf } from "./marking.ts";
import type { HandedIn } from "./pile.ts";

const REDRAW_MS = 300;

export type MarkedRow = Row & { readonly handedIn: HandedIn };

const rowMakerOf = memoised((sheet: Sheet) => {
  const mark = markerOf(sheet);
  return memoised(
    async (handedIn: HandedIn): Promise<MarkedRow> => ({ ...handedIn, handedIn, marks: await mark(handedIn.file) }),
  );
});

/** The rows that are judged so far, in the order of `handedIn`. */
export function useRows(sheet: Sheet, handedIn: readonly HandedIn[]): readonly MarkedRow[] {
  const [rows, setRows] = useState<readonly MarkedRow[]>([]);
  useEffect(() => {
    let isWanted = true;
    const markAll = async () => {
      const done: MarkedRow[] = [];
      let drawn = performance.now();
      for (const one of handedIn) {
        done.push(await rowMakerOf(sheet)(one));
        if (!isWanted) return;
        if (performance.now() - drawn < REDRAW_MS) continue;
        drawn = performance.now();
        setRows([...done]);
      }
      setRows(done);
    };
    void markAll();
    return () => {
      isWanted = false;
    };
  }, [sheet, handedIn]);
  return rows;
}
