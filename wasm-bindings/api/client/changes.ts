// Checks a change, and puts it into the engine's terms.
import { type RawChange, type Refused, ROLES } from "../host/protocol.ts";
import type { Change } from "../types/edits.ts";
import type { Span, Summary } from "../types/problem.ts";
import { atomIndexes } from "./answers.ts";
import type { Session } from "./session.ts";
import { SoftIndex } from "./soft-index.ts";

type Place = Pick<Span, "line" | "column">;

export function checkedPlace(place: Place | undefined): Place {
  const { line = 0, column = 0 } = place ?? {};
  if (![line, column].every((number) => Number.isInteger(number) && number >= 1 && number < 2 ** 31))
    throw new RangeError("a place needs a line and a column, each an integer from 1 up");
  return { line, column };
}

function checkedText(key: string, text: string): string {
  if (typeof text !== "string") throw new RangeError(`${key} must be a string`);
  return text;
}

function checkedList<T>(key: string, list: readonly T[]): readonly T[] {
  if (!Array.isArray(list)) throw new RangeError(`${key} must be a list`);
  return list;
}

export async function rawChangeOf(change: Change, session: Session, summary: Summary): Promise<RawChange> {
  switch (change.type) {
    case "role": {
      const role = ROLES.indexOf(change.role);
      if (role < 0) throw new RangeError(`role must be one of ${ROLES.join(", ")}`);
      const names = checkedList("atoms", change.atoms);
      // The engine refuses an unexpanded theory, which may well have these atoms.
      return {
        type: "role",
        role,
        atoms: summary.unexpanded ? [] : atomIndexes(names, await session.withAtoms(summary)),
      };
    }
    case "rename":
      return { type: "rename", at: checkedPlace(change.at), to: checkedText("to", change.to) };
    case "line":
    case "comment":
      return { type: change.type, text: checkedText("text", change.text) };
    case "harden": {
      const { format = summary.traits.hardForms[0] ?? "gcnf" } = change;
      if (format !== "gcnf" && format !== "wcnf") throw new RangeError('format must be "gcnf" or "wcnf"');
      const index = await SoftIndex.of(session, summary);
      return { type: "harden", format, soft: index.lookUp(checkedList("soft", change.soft), "to make hard") };
    }
    default:
      throw new RangeError('the type of a change must be "role", "rename", "line", "harden" or "comment"');
  }
}

export function unlessRefused<T extends object>(reply: T | Refused): T {
  if ("refusal" in reply) throw new RangeError(reply.refusal);
  return reply;
}
