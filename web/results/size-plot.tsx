import { formatCount } from "circlet";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { FileNote, Picture } from "../ui/picture.tsx";
import { useAnswer } from "../ui/use-answer.ts";

export function SizePlot({
  countsBySize,
  note,
}: {
  countsBySize: readonly number[];
  /** What was counted, and whether that is all. */
  note: string;
}): JSX.Element | null {
  const holder = useRef<HTMLDivElement>(null);
  const bars = countsBySize.flatMap((count, size) => (count > 0 ? [{ size, count }] : []));
  const drawn = bars.length > 1;
  const { value: library, failure } = useAnswer(
    async () => (drawn ? import("./draw-size-plot.ts") : undefined),
    [drawn],
  );
  useEffect(() => {
    if (library) holder.current?.replaceChildren(library.drawSizePlot(bars));
  }, [library, countsBySize.join()]);
  const described = bars
    .slice(0, 40)
    .map(({ size, count }) => `${formatCount(count)} of size ${size}`)
    .join(", ");
  if (!drawn) return null;
  return (
    <Picture title="Results by size" fileName="sizes">
      {failure ? <p class="hint">{described}</p> : <div ref={holder} class="plot" role="img" aria-label={described} />}
      <FileNote>Across: the size. Up: how many have it.</FileNote>
      <FileNote>{note}</FileNote>
    </Picture>
  );
}
