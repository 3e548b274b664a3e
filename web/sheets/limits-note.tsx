import type { JSX } from "preact";

/** What coursework without a server cannot prevent. */
export function LimitsNote(): JSX.Element {
  return (
    <p class="hint">
      Every answer is judged afresh in your browser, so a student cannot award a mark. But nothing shows who did the
      work, or when. A student can copy answers, type any name, set the clock, have Circlet solve the theory, or dig a
      solution out of the link. Use it for coursework, and not for exams.
    </p>
  );
}
