import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Judgement } from "../workspace/lesson.ts";

export type { Judgement };

interface FeedbackProps {
  /** Undefined until there is an answer. */
  judgement: Judgement | undefined;
  /** Goes on after the judgement's words. */
  more?: ComponentChildren;
  children?: ComponentChildren;
}

const headOf = ({ right, final, withheld }: Judgement): string =>
  withheld ? "Saved." : right ? "Right." : final ? "Not so." : "Not yet.";

/** The verdict on an answer. It is there even while empty, so that a screen reader announces what comes. */
export function Feedback({ judgement, more, children }: FeedbackProps): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (judgement) box.current?.scrollIntoView({ block: "nearest" });
  }, [judgement]);
  return (
    <div
      ref={box}
      class={`feedback ${judgement ? (judgement.withheld ? "withheld" : judgement.right ? "right" : "wrong") : ""}`}
      role="status"
    >
      {judgement && (
        <>
          <p>
            <strong>{headOf(judgement)}</strong> {judgement.words} {more}
          </p>
          {children}
        </>
      )}
    </div>
  );
}
