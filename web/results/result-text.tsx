// A result in words and signs, and how much room that takes.
import { formatCount, kindOf, type Model, predicateOf, softName, type Theory } from "circlet";
import { Fragment, type JSX } from "preact";
import { hasArguments } from "../state/predicates.ts";
import { MemberName } from "../ui/member-set.tsx";
import { clipped } from "../workspace/clipped.ts";
import { type Member, softText } from "../workspace/members.ts";
import { type Parts, partsOf } from "./result-parts.ts";

const MOST_STAND_INS = 4;
const ALSO = "also true:";
/** From so many members on, their predicate is written once: "lamp = {2, 4, 6}". */
const FEWEST_BY_PREDICATE = 7;
const MOST_PREDICATES = 3;
/** In characters: a formula's frame, and the gap after its name. */
const FRAME = 4;

export interface TextProps {
  parts: Parts;
  theory: Theory;
  /** If not all are: those that are shown. */
  shown?: ReadonlySet<Member> | undefined;
  /** In a row: the most characters of a formula with its name. */
  longest?: number;
  extraOf?(member: Member): string;
}

const moreInWords = (count: number): string => `…\u00a0${formatCount(count)}\u00a0more`;

function cut<T extends Member>(list: readonly T[], { shown }: TextProps): [readonly T[], string] {
  const own = shown ? list.filter((member) => shown.has(member)) : list;
  return [own, own.length < list.length ? moreInWords(list.length - own.length) : ""];
}

/** Those that could be dropped in its place. A row only names them. */
function standInsOf(number: number, { parts, theory }: TextProps): { named: number[]; words: string; more: string } {
  const all = (parts.choices.get(number) ?? []).filter((other) => other !== number);
  const named = all.slice(0, MOST_STAND_INS);
  const more = all.length > named.length ? ` ${moreInWords(all.length - named.length)}` : "";
  return { named, more, words: named.map((other) => ` or ${softName(other, theory)}`).join("") + more };
}

// In a conflict set, the name says it all.
const textOf = (number: number, { theory, longest = Number.POSITIVE_INFINITY }: TextProps): string =>
  theory.firstAbsence !== undefined && softText(theory, number) === `¬${softName(number, theory)}`.replace("¬¬", "")
    ? ""
    : clipped(softText(theory, number), Math.max(8, longest - softName(number, theory).length - FRAME));

function leadOf({ parts, theory }: TextProps): string {
  if (parts.formulas.length === 0 || !kindOf(theory).isRepair) return "";
  if (theory.circuit) return parts.areKept ? "all faulty but" : "faulty";
  return parts.areKept ? "drop all but" : "drop";
}

interface MemberGroup {
  /** What stands before its set. */
  readonly lead: string;
  readonly names: readonly string[];
  spell(name: string): string;
}

function groupsOf({ parts: { members, alternatives }, theory }: TextProps): MemberGroup[] {
  const anyOf = (name: string) => {
    const all = (alternatives.get(name) ?? [name]).map(kindOf(theory).notation.spell);
    const more = all.length > MOST_STAND_INS + 1 ? ` ${moreInWords(all.length - MOST_STAND_INS - 1)}` : "";
    return all.length > 1 ? `(${all.slice(0, MOST_STAND_INS + 1).join(" or ")}${more})` : all.join();
  };
  if (alternatives.size > 0) return [{ lead: "", names: members, spell: anyOf }];
  const canGroup = members.length >= FEWEST_BY_PREDICATE && theory.traits.hasTerms && members.every(hasArguments);
  const groups = canGroup ? Map.groupBy(members, predicateOf) : undefined;
  if (!groups || groups.size > MOST_PREDICATES)
    return members.length > 0 ? [{ lead: "", names: members, spell: kindOf(theory).notation.spell }] : [];
  return Array.from(groups, ([predicate, names]) => ({
    lead: `${predicate}\u00a0=\u00a0`,
    names,
    spell: (name) => (name.includes(",") ? name.slice(predicate.length) : name.slice(predicate.length + 1, -1)),
  }));
}

/** The lengths of the pieces that do not break, in characters. */
export function lengthsOf(props: TextProps): number[] {
  const { parts, theory } = props;
  const [formulas, moreFormulas] = cut(parts.formulas, props);
  const [others, moreOthers] = cut(parts.others, props);
  const isEmpty = parts.formulas.length + parts.members.length === 0;
  return [
    leadOf(props).length,
    ...formulas.map(
      (number) =>
        (parts.choices.size > 0 ? "and ".length : 0) +
        softName(number, theory).length +
        textOf(number, props).length +
        FRAME +
        standInsOf(number, props).words.length,
    ),
    moreFormulas.length,
    isEmpty ? parts.instead.length : 0,
    ...groupsOf(props).flatMap(({ lead, names, spell }) => {
      const [members, more] = cut(names, props);
      return [...members.map(spell), more]
        .filter(Boolean)
        .map(({ length }, at) => length + 1 + (at === 0 ? lead.length + 1 : 0));
    }),
    parts.others.length > 0 ? ALSO.length : 0,
    ...others.map(({ length }) => length + 1),
    moreOthers.length,
  ].filter((length): length is number => Boolean(length));
}

function Formula({ number, ...props }: TextProps & { number: number }): JSX.Element {
  const { theory, longest, extraOf } = props;
  const { named, more } = standInsOf(number, props);
  return (
    <span class={`soft-formula framed ${extraOf?.(number) ?? ""}`}>
      <MemberName member={number} summary={theory} /> <code class="formula-lines">{textOf(number, props)}</code>
      {named.map((other) => (
        <Fragment key={other}>
          <span class="joining"> or </span>
          <MemberName member={other} summary={theory} />
          {longest === undefined && (
            <>
              {" "}
              <code class="formula-lines">{textOf(other, props)}</code>
            </>
          )}
        </Fragment>
      ))}
      {more && <span class="joining">{more}</span>}
    </span>
  );
}

function Atoms({ names, spell, ...props }: TextProps & Pick<MemberGroup, "names"> & Partial<MemberGroup>): JSX.Element {
  const { theory, extraOf } = props;
  const [shown, more] = cut(names, props);
  return (
    <>
      {shown.map((name, at) => (
        <Fragment key={name}>
          {at > 0 && kindOf(theory).notation.separator}
          <MemberName member={name} text={spell?.(name)} summary={theory} extra={extraOf?.(name) ?? ""} />
        </Fragment>
      ))}
      {more && <span class="cut"> {more}</span>}
    </>
  );
}

const MOST_IN_EXAMPLE = 100;

/** A model that is given as an example. `members` are those of it that belong here. */
export function ModelText({
  model,
  members,
  ...props
}: Omit<TextProps, "parts"> & { model: Model; members: readonly Member[] }): JSX.Element {
  const parts = partsOf(model, members, props.theory);
  return (
    <ResultText
      {...props}
      parts={parts}
      shown={new Set([...parts.formulas, ...parts.members, ...parts.others].slice(0, MOST_IN_EXAMPLE))}
    />
  );
}

export function ResultText(props: TextProps): JSX.Element {
  const { parts, theory } = props;
  const { open, close } = kindOf(theory).notation;
  const [formulas, more] = cut(parts.formulas, props);
  return (
    <span class="result-text">
      {leadOf(props) && <span class="joining">{leadOf(props)} </span>}
      {formulas.map((number, at) => (
        <Fragment key={number}>
          {at > 0 && parts.choices.size > 0 && <span class="joining">and </span>}
          <Formula number={number} {...props} />{" "}
        </Fragment>
      ))}
      {more && <span class="cut">{more} </span>}
      {groupsOf(props).map(({ lead, names, spell }) => (
        <span key={lead} class="members">
          {lead && <span class="predicate-name">{lead}</span>}
          {open}
          <Atoms names={names} spell={spell} {...props} />
          {close}{" "}
        </span>
      ))}
      {parts.formulas.length + parts.members.length === 0 && (
        <span class="members instead">
          {parts.instead}
          {parts.instead && parts.others.length > 0 && ";"}{" "}
        </span>
      )}
      {parts.others.length > 0 && (
        <span class="others">
          <span class="joining">{ALSO}</span> <Atoms names={parts.others} {...props} />
        </span>
      )}
    </span>
  );
}
