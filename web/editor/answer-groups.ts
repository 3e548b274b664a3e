// The answers to a repeated query, which may be hundreds, put together by what they say.
import { formatCount, type QueryAnswer, type Span } from "circlet";

const LONGEST_NAME = 24;
const LONGEST_BADGE = 28;

/** The instances of one query line that have one answer. */
export interface AnswerGroup {
  readonly span: Span;
  readonly answer: QueryAnswer["answer"];
  readonly members: readonly QueryAnswer[];
}

export function answerGroups(answers: readonly QueryAnswer[]): AnswerGroup[] {
  const groups = Map.groupBy(answers, ({ span, answer }) => `${span.line}:${span.column} ${answer}`);
  return Array.from(groups.values(), (members) => {
    const { span, answer } = members[0] as QueryAnswer;
    return { span, answer, members };
  });
}

/** Its formula, or its binding if that is long. */
function instanceName({ instance }: QueryAnswer): string {
  return (instance && (instance.text.length <= LONGEST_NAME ? instance.text : instance.binding)) ?? "";
}

/** What stands beside the line: "all", or "all: flies(tweety) and 2 more". */
export function badgeOf({ answer, members }: AnswerGroup): string {
  if (!members[0]?.instance) return answer;
  const names = members.slice(0, LONGEST_BADGE).map(instanceName);
  while (names.length > 1 && names.join("; ").length > LONGEST_BADGE) names.pop();
  const more = members.length - names.length;
  return `${answer}: ${names.join("; ")}${more > 0 ? ` and ${formatCount(more)} more` : ""}`;
}
