import { formatCount, type Theory } from "circlet";
import type { JSX } from "preact";
import { describe } from "./descriptions.ts";
import type { Place } from "./places.ts";

/** What Monaco says on hover, for where there is no pointer to hover with. */
export function CursorNote({ theory, place }: { theory: Theory; place: Place }): JSX.Element | null {
  const description = describe(theory, place);
  if (!description) return null;
  const { sentence, listing, more = 0 } = description;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section class="cursor-note" aria-label="At the cursor" tabIndex={0}>
      <p>{sentence.map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part))}</p>
      {listing && <pre>{listing.join("\n")}</pre>}
      {more > 0 && <p>and {formatCount(more)} more</p>}
    </section>
  );
}
