import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";

export interface Judgement {
  readonly right: boolean;
  readonly words: string;
}

interface FeedbackProps {
  /** Undefined until there is an answer. */
  judgement: Judgement | undefined;
  /** Goes on after the judgement's words. */
  more?: ComponentChildren;
  children?: ComponentChildren;
}

/** The verdict on an answer. It is there even while empty, so that a screen reader announces what comes. */
export function Feedback({ judgement, more, children }: FeedbackProps): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (judgement) box.current?.scrollIntoView({ block: "nearest" });
  }, [judgement]);
  return (
    <div ref={box} class={`feedback ${judgement ? (judgement.right ? "right" : "wrong") : ""}`} role="status">
      {judgement && (
        <>
          <p>
            <strong>{judgement.right ? "Right." : "Not yet."}</strong> {judgement.words} {more}
          </p>
          {children}
        </>
      )}
    </div>
  );
}
