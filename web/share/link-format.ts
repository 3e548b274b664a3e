// A link's fragment is a version, from "v1." to "v6.", and then JSON, compressed with zlib and in base64url. Later
// releases must go on reading all versions. An older page would pass over what it does not know, and show other
// results or steps, so a link has the lowest version that holds it.
//
// Version 1 has the keys of View, `limits`, and those that `asNumberedContent` reads. Without an order it lists by
// size, unless `orderIsOpen` leaves the order to the problem. Version 2 adds the order "weight" and `maxWeight`,
// version 3 `decisions`, and version 5 `methods`. A page that passes over the guess or the chosen result shows nothing
// wrong, so they need no version.
//
// Version 4 holds a lesson file under `lesson`, and nothing else. Version 6 has the keys of View and of Content. It is
// for marks that have no numbers, as in a text with errors.
//
// A fragment may also be "text=" and a percent-encoded text, which any script can write.
import type { Theory } from "circlet";
import { mapFiles } from "../workspace/files.ts";
import { asLimits, linkVersionOf } from "../workspace/limits.ts";
import { membersIn } from "../workspace/marks.ts";
import { place } from "../workspace/placing.ts";
import { signatureOf } from "../workspace/signatures.ts";
import { asContent, asNumberedContent, contentOf } from "../workspace/stored.ts";
import { type Content, workspaceOf } from "../workspace/workspace.ts";
import type { View } from "./view.ts";

const VERSIONS = ["v1", "v2", "v3", "v4", "v5", "v6"];
/** Mail programs and course systems cut longer ones. */
const LONGEST_FRAGMENT = 32_000;
const LARGEST_CONTENT = 1_000_000;
const CUT = "This link is cut short or damaged. Ask for it again, and copy all of it.";
const OVERSIZED = "This link holds more than a link may, so it was not opened. Ask for the file instead.";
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
  if (!marks) return deflate("v6", { ...contentOf(content), ...view });
  const files = mapFiles(content.files, (file) => (content.files.length > 1 ? file : { ...file, name }));
  const version = Math.max(
    linkVersionOf(limits, reading),
    content.marks.decisions.length > 0 ? 3 : 1,
    view.methods ? 5 : 1,
  );
  return deflate(`v${version}`, { files, ...marks, limits, ...view, ...(!limits.order && { orderIsOpen: true }) });
}

export const encodeLesson = (lesson: unknown): Promise<string | undefined> => deflate("v4", { lesson });

async function deflate(version: string, content: object): Promise<string | undefined> {
  const json = new Blob([JSON.stringify(content)]);
  if (json.size > LARGEST_CONTENT) return undefined;
  const bytes = new Uint8Array(
    await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer(),
  );
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const fragment = `${version}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
  return fragment.length <= LONGEST_FRAGMENT ? fragment : undefined;
}

/** Undefined if it grows too large. Throws if it is damaged. */
async function inflate(base64url: string): Promise<string | undefined> {
  const bytes = Uint8Array.from(atob(base64url.replaceAll("-", "+").replaceAll("_", "/")), (character) =>
    character.charCodeAt(0),
  );
  const reader = new Blob([bytes])
    .stream()
    .pipeThrough(new DecompressionStream("deflate"))
    .pipeThrough(new TextDecoderStream())
    .getReader();
  let text = "";
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    text += next.value;
    if (text.length > LARGEST_CONTENT) return undefined;
  }
  return text;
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
  // Punctuation after a link in running text is often copied with it.
  const [version = "", data = ""] = fragment.replace(/[.,;:)\]>]+$/, "").split(".");
  if (!VERSIONS.includes(version)) return { refusal: "This link was made by a newer Circlet than this one." };
  if (fragment.length > LONGEST_FRAGMENT) return { refusal: OVERSIZED };
  try {
    const json = await inflate(data);
    if (json === undefined) return { refusal: OVERSIZED };
    const fields = JSON.parse(json);
    if (version === "v4") return { lesson: fields.lesson };
    const given = asLimits(fields.limits);
    const limits = fields.orderIsOpen === true ? given : { ...given, order: given.order ?? "size" };
    const content = version === "v6" ? asContent(fields) : asNumberedContent(fields, limits);
    return content ? { content, view: fields } : { refusal: CUT };
  } catch {
    return { refusal: CUT };
  }
}
