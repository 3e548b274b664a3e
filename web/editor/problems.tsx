// The errors and warnings of the text, each with its fixes.
import type { Diagnostic, Theory } from "circlet";
import type { JSX } from "preact";
import { diagnosticsToShow, resultsHidden } from "../state/course.ts";
import { recentTheory } from "../state/reading.ts";
import { locked, presenting, tab } from "../state/view.ts";
import { files, tooLargeToEdit } from "../state/work.ts";
import { ManualLink } from "../ui/manual-link.tsx";
import { useMore } from "../ui/use-more.tsx";
import { clipped } from "../workspace/clipped.ts";
import { Offsets } from "../workspace/offsets.ts";
import { makeFix } from "./fixes.ts";
import { jumpTo } from "./marks.ts";

const MOST_ABOVE_ANSWER = 3;
const LONGEST_LINE = 120;

function lineOf({ file, span: { line } }: Diagnostic, { texts }: Theory): string {
  const text = texts[file] ?? "";
  const start = new Offsets(text).offsetOf(line, 1);
  return text.slice(start, start + 2 * LONGEST_LINE).split("\n", 1)[0] as string;
}

/** The page of the manual that says how to write what went wrong, and its title. */
function topicOf(diagnostic: Diagnostic, theory: Theory): readonly [string, string] {
  const { syntax } = theory.traits;
  if (theory.traits.isProgram || diagnostic.message.includes("gringo")) return ["programs", "Answer set programs"];
  if (syntax === "network") return ["formats#networks-and-scenarios", "Networks and scenarios"];
  if (syntax === "circuit") return ["diagnosis#the-files", "Diagnosis"];
  if (syntax === "tree") return ["fault-trees#the-files", "Fault trees"];
  if (syntax !== "theory") return ["formats", "Formats"];
  const line = lineOf(diagnostic, theory);
  if (/\b(?:abducible|observe)\b/.test(diagnostic.message)) return ["abduction", "Explaining an observation"];
  if (/^\s*priority\b|^\s*(?:soft|m..imi[sz]e)\s*\[/.test(line)) return ["preferences", "Priorities and weights"];
  return /\b(?:forall|exists|let|count|sum)\b|[∀∃]/.test(line)
    ? ["variables", "Variables"]
    : ["language", "The language"];
}

interface ProblemProps {
  diagnostic: Diagnostic;
  theory: Theory;
  /** For where the text may be out of sight. */
  quotes?: boolean;
}

function Problem({ diagnostic, theory, quotes }: ProblemProps): JSX.Element {
  const { severity, fileName, span, message, fixes = [] } = diagnostic;
  const line = quotes ? clipped(lineOf(diagnostic, theory).trim(), LONGEST_LINE) : "";
  const [page, title] = severity === "error" ? topicOf(diagnostic, theory) : [];
  return (
    <li>
      <button type="button" class={`problem-text ${severity}`} onClick={() => jumpTo(diagnostic.span, diagnostic.file)}>
        <b>{severity}</b>{" "}
        <span class="muted">
          {files.value.length > 1 && `${fileName}, `}line {span.line}
          {severity === "error" && `, column ${span.column}`}
        </span>{" "}
        {line && <code>{line}</code>} <span class="message">{message}</span>
      </button>
      {!locked &&
        !presenting &&
        !tooLargeToEdit.value &&
        fixes.map((fix) => (
          <button type="button" key={fix.label} class="small fix-button" onClick={() => makeFix(diagnostic, fix)}>
            {fix.label}
          </button>
        ))}
      {page && <ManualLink to={page}>Manual: {title}</ManualLink>}
    </li>
  );
}

/** A warning, or a note with a fix, says that the text may not mean what its writer meant, so the answer may not be to their question. */
const changesAnswer = ({ severity, fixes = [] }: Diagnostic, { hasErrors }: Theory): boolean =>
  !hasErrors && (severity === "warning" || fixes.length > 0);

/** Under the text: all but those that stand above the answer. */
export function Problems(): JSX.Element | null {
  const theory = recentTheory.value;
  if (!theory) return null;
  const showsAnswer = tab.value === "results" && !resultsHidden.value;
  const diagnostics = diagnosticsToShow(theory).filter((one) => !(showsAnswer && changesAnswer(one, theory)));
  if (diagnostics.length === 0) return null;
  return (
    <ul class="problems" aria-label="Errors and warnings">
      {diagnostics.map((diagnostic, index) => (
        <Problem key={index} diagnostic={diagnostic} theory={theory} />
      ))}
    </ul>
  );
}

export function WarningsAboveAnswer({ theory }: { theory: Theory }): JSX.Element | null {
  const warnings = diagnosticsToShow(theory).filter((one) => changesAnswer(one, theory));
  const { shown, more } = useMore(warnings, MOST_ABOVE_ANSWER);
  if (warnings.length === 0) return null;
  return (
    <ul class="problems above-answer" aria-label="Warnings that bear on the answer">
      {shown.map((diagnostic, index) => (
        <Problem key={index} diagnostic={diagnostic} theory={theory} quotes />
      ))}
      {more}
    </ul>
  );
}

/** Why there is no answer. */
export function FirstError({ theory }: { theory: Theory }): JSX.Element | null {
  const error = theory.diagnostics.find(({ severity }) => severity === "error");
  if (!error) return null;
  const line = clipped(lineOf(error, theory).trim(), LONGEST_LINE);
  return (
    <p class="hint problem">
      Line {error.span.line}
      {line && (
        <>
          , <code>{line}</code>
        </>
      )}
      : {error.message}
    </p>
  );
}
