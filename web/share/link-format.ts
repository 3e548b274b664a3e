// A link's fragment is a version, from "v1." to "v7.", and then JSON, compressed with zlib and in base64url. Later
// releases must go on reading all versions. An older page would pass over what it does not know, and show other
// results or steps, so a link has the lowest version that holds it.
//
// Version 1 has the keys of View, `limits`, and those that `asNumberedContent` reads. Without an order it lists by
// size, unless `orderIsOpen` leaves the order to the problem. Version 2 adds the order "weight" and `maxWeight`,
// version 3 `decisions`, and version 5 `methods`. A page that passes over the guess or the chosen result shows nothing
// wrong, so they need no version.
//
// Version 4 holds a lesson file under `lesson`, and nothing else. Version 6 has the keys of View and of Content. It is
// for marks that have no numbers, as in a text with errors. Version 7 is either form, and adds the order
// "probability", `minProbability` and `smallest`.
//
// A fragment may also be "text=" and a percent-encoded text, which any script can write.

import type { Theory } from "circlet";
import { LESSON_LINK_VERSION } from "../opening/lesson-link.ts";
import { mapFiles } from "../workspace/files.ts";
import { asLimits, linkVersionOf } from "../workspace/limits.ts";
import { membersIn } from "../workspace/marks.ts";
import { CUT, LARGEST_CONTENT, OVERSIZED, pack, unpack } from "../workspace/packing.ts";
import { place } from "../workspace/placing.ts";
import { signatureOf } from "../workspace/signatures.ts";
import { asContent, asNumberedContent, contentOf } from "../workspace/stored.ts";
import { type Content, workspaceOf } from "../workspace/workspace.ts";
import type { View } from "./view.ts";

const VERSIONS = ["v1", "v2", "v3", "v4", "v5", "v6", "v7"];
const BADLY_ENCODED =
  "The text in this link is cut short, or is not percent-encoded. A % that begins a comment must be written as %25.";
const TEXT = "text=";

export const isShareFragment = (fragment: string): boolean => /^(v\d+(\.|$)|text=)/.test(fragment);

/** Undefined if some mark has no number to go by. */
function numberedMarks({ marks, backlog }: Content, reading: Theory | undefined): object | undefined {
  if (!reading || reading.hasErrors || reading.unexpanded || backlog)
    return membersIn(marks).every((member) => typeof member === "string") ? marks : undefined;
  const { decisions, guess, ...others } = place(marks, reading);
  if (decisions.some(({ inText }) => !inText)) return undefined;
  return {
    ...others,
    guess: [...guess],
    decisions: decisions.map(({ choice, member }) => ({
      choice,
      member,
      ...(typeof member === "number" && { signature: signatureOf(reading, member) }),
    })),
  };
}

/** Undefined if it would be too long. */
export function encodeFragment(content: Content, view: View, reading: Theory | undefined): Promise<string | undefined> {
  const { name, limits } = content;
  const marks = numberedMarks(content, reading);
  if (!marks) return pack(`v${Math.max(6, linkVersionOf(limits, reading))}`, { ...contentOf(content), ...view });
  const files = mapFiles(content.files, (file) => (content.files.length > 1 ? file : { ...file, name }));
  const version = Math.max(
    linkVersionOf(limits, reading),
    content.marks.decisions.length > 0 ? 3 : 1,
    view.methods ? 5 : 1,
  );
  return pack(`v${version}`, { files, ...marks, limits, ...view, ...(!limits.order && { orderIsOpen: true }) });
}

type Decoded =
  | { readonly content: Content; readonly view: Readonly<Record<string, unknown>> }
  | { readonly lesson: unknown }
  | { readonly refusal: string };

function decodeText(encoded: string): Decoded {
  try {
    const text = decodeURIComponent(encoded);
    if (text.length > LARGEST_CONTENT) return { refusal: OVERSIZED };
    const work = workspaceOf({ type: "link" }, { files: [{ name: "untitled.circ", text }], namedAfter: "" });
    return { content: contentOf(work), view: {} };
  } catch {
    return { refusal: BADLY_ENCODED };
  }
}

export async function decodeFragment(fragment: string): Promise<Decoded> {
  if (fragment.startsWith(TEXT)) return decodeText(fragment.slice(TEXT.length));
  const unpacked = await unpack(fragment, VERSIONS);
  if ("refusal" in unpacked) return unpacked;
  const { version, fields } = unpacked;
  if (version === LESSON_LINK_VERSION) return { lesson: fields.lesson };
  const given = asLimits(fields.limits);
  const limits = fields.orderIsOpen === true ? given : { ...given, order: given.order ?? "size" };
  const content =
    version === "v6" || (version === "v7" && "marks" in fields) ? asContent(fields) : asNumberedContent(fields, limits);
  return content ? { content, view: fields } : { refusal: CUT };
}
