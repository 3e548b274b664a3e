import { formatCount, kindOf, type Model, type Summary } from "circlet";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { pricingOf } from "../state/weights.ts";
import { MemberName } from "../ui/member-set.tsx";
import { roleOf } from "../workspace/members.ts";

const MOST_SHOWN = 100;

/** Whether a result's true atoms and dropped formulas alone would not say what it costs. */
export const needsMemberTable = ({ preferences, roles }: Summary): boolean =>
  preferences?.weighted || Boolean(preferences?.levelCount) || roles.includes("maximize");

/** The atoms that count against a result, each with its level and weight, the levels that matter most first. */
export function MemberTable({ model, summary }: { model: Model; summary: Summary }): JSX.Element {
  const pricing = pricingOf(summary);
  const members = useMemo(
    () =>
      pricing
        .membersOf(model)
        .filter((member) => typeof member === "string" || kindOf(summary).madeOf !== "soft")
        .sort((a, b) => pricing.levelOf(a) - pricing.levelOf(b)),
    [model],
  );
  const { weight, levels } = model;
  const set = kindOf(summary).madeOf === "soft" ? model.set : [];
  const size = model.size - set.length;
  if (size === 0) return <p class="hint">No minimised atom is true in it, and no maximised atom is false.</p>;
  return (
    <table class="member-table">
      <thead>
        <tr>
          <th scope="col">
            {formatCount(size)} {set.length > 0 && "further "}
            {size === 1 ? "atom counts" : "atoms count"} against it
          </th>
          {levels && <th scope="col">level</th>}
          {weight && <th scope="col">weight</th>}
        </tr>
      </thead>
      <tbody>
        {members.slice(0, MOST_SHOWN).map((member) => (
          <tr key={member}>
            <td>
              <MemberName member={member} summary={summary} />{" "}
              <span class="muted">
                is {typeof member === "string" && roleOf(summary, member) === "maximize" ? "false" : "true"}
              </span>
            </td>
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
      {weight && size > 1 && set.length === 0 && (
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
