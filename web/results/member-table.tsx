import { formatCount, type Model, type Summary, type Theory } from "circlet";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type Member, roleOf, softText } from "../state/members.ts";
import { pricingOf } from "../state/weights.ts";
import { MemberName } from "../ui/member-set.tsx";

const MOST_SHOWN = 100;

/** Whether a result's true atoms and dropped formulas alone would not say what it costs. */
export const needsMemberTable = ({ preferences, roles }: Summary): boolean =>
  preferences?.weighted || Boolean(preferences?.levelCount) || roles.includes("maximize");

interface MemberProps {
  summary: Summary;
  /** For the text of soft formulas. Undefined while it is being read. */
  theory: Theory | undefined;
}

function MemberCell({ member, summary, theory }: MemberProps & { member: Member }): JSX.Element {
  const name = <MemberName member={member} summary={summary} placed />;
  if (typeof member === "string")
    return (
      <td>
        {name} <span class="muted">is {roleOf(summary, member) === "maximize" ? "false" : "true"}</span>
      </td>
    );
  return (
    <td>
      <span class="muted">drop</span> {name} {theory && <code>{softText(theory, member)}</code>}
    </td>
  );
}

/** What counts against a result: each member with its level and weight, the levels that matter most first. */
export function MemberTable({ model, summary, theory }: MemberProps & { model: Model }): JSX.Element {
  const pricing = pricingOf(summary);
  const members = useMemo(
    () => pricing.membersOf(model).sort((a, b) => pricing.levelOf(a) - pricing.levelOf(b)),
    [model],
  );
  const { size, weight, levels } = model;
  if (size === 0) return <p class="hint">It has no members, so nothing counts against it.</p>;
  return (
    <table class="member-table">
      <thead>
        <tr>
          <th scope="col">
            {formatCount(size)} {size === 1 ? "member" : "members"}
          </th>
          {levels && <th scope="col">level</th>}
          {weight && <th scope="col">weight</th>}
        </tr>
      </thead>
      <tbody>
        {members.slice(0, MOST_SHOWN).map((member) => (
          <tr key={member}>
            <MemberCell member={member} summary={summary} theory={theory} />
            {levels && <td>{pricing.levelOf(member)}</td>}
            {weight && <td>{pricing.weightOf(member)}</td>}
          </tr>
        ))}
        {size > Math.min(members.length, MOST_SHOWN) && (
          <tr>
            <td class="muted">and {formatCount(size - Math.min(members.length, MOST_SHOWN))} more</td>
          </tr>
        )}
      </tbody>
      {weight && size > 1 && (
        <tfoot>
          <tr>
            <th scope="row" colSpan={levels ? 2 : 1}>
              in all
            </th>
            <td>{weight}</td>
          </tr>
        </tfoot>
      )}
    </table>
  );
}
