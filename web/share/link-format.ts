// A link's fragment is a version, from "v1." to "v5.", and then JSON, compressed with zlib and in base64url. Except in
// version 4, the JSON has the keys of Shared, with those of `work` at the top. Version 4 holds a lesson file under
// `lesson`, and nothing else. Later releases must go on reading all versions.
//
// Version 2 adds the order "weight" and `maxWeight`, version 3 `decisions`, and version 5 `methods`. An older page
// would pass over them and show other results or steps, so a link has the lowest version that holds it. In all, a link
// without an order lists by size, unless `orderIsOpen` leaves the order to the problem.
import { ALGORITHM_NAMES, type Algorithm, DEFAULT_GROUP_SIZE, type Summary } from "circlet";
import { TABS, type Tab } from "../state/view.ts";
import { asWork, type Work } from "../state/work.ts";
import type { Limits } from "../workspace/limits.ts";
import { asLimits, orderOf } from "../workspace/limits.ts";
import type { Member } from "../workspace/members.ts";

interface Methods {
  readonly algorithm: Algorithm;
  readonly groupSize: number;
  readonly rival: Algorithm | undefined;
  readonly callsShown: number | undefined;
}

export interface Shared {
  readonly work: Work;
  readonly limits: Limits;
  readonly tab: Tab;
  readonly step: number;
  readonly witnessSteps: boolean;
  /** That of the Explain tab. A page that passes over it or `predicting` shows nothing wrong, so they need no version. */
  readonly guess?: readonly (readonly [Member, boolean])[];
  readonly predicting?: boolean;
  /** Without it, the steps are those of ONE alone. */
  readonly methods?: Methods;
}

const VERSIONS = ["v1", "v2", "v3", "v4", "v5"];
/** Mail programs and course systems cut longer ones. */
const LONGEST_FRAGMENT = 32_000;
const LARGEST_CONTENT = 1_000_000;
const CUT = "This link is cut short or damaged. Ask for it again, and copy all of it.";
const OVERSIZED = "This link holds more than a link may, so it was not opened. Ask for the file instead.";

export const isShareFragment = (fragment: string): boolean => /^v\d+(\.|$)/.test(fragment);

/** Undefined if it would be too long. */
export function encodeFragment({ work, ...view }: Shared, summary: Summary | undefined): Promise<string | undefined> {
  const { limits } = view;
  const weighs = orderOf(limits, summary) === "weight" || limits.maxWeight !== undefined;
  const version = view.methods ? "v5" : work.decisions ? "v3" : weighs ? "v2" : "v1";
  return deflate(version, { ...work, ...view, ...(!limits.order && { orderIsOpen: true }) });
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

const isGuessEntry = (entry: unknown): boolean =>
  Array.isArray(entry) &&
  (typeof entry[0] === "string" || (Number.isInteger(entry[0]) && entry[0] >= 0)) &&
  typeof entry[1] === "boolean";

function asMethods({ algorithm, groupSize, rival, callsShown }: Record<string, unknown>): Methods {
  const from = (least: number, value: unknown) =>
    Number.isSafeInteger(value) && Number(value) >= least ? Number(value) : undefined;
  return {
    algorithm: ALGORITHM_NAMES.find((name) => name === algorithm) ?? "one",
    groupSize: from(1, groupSize) ?? DEFAULT_GROUP_SIZE,
    rival: ALGORITHM_NAMES.find((name) => name === rival),
    callsShown: from(1, callsShown),
  };
}

export async function decodeFragment(
  fragment: string,
): Promise<Shared | { readonly lesson: unknown } | { readonly refusal: string }> {
  // Punctuation after a link in running text is often copied with it.
  const [version = "", data = ""] = fragment.replace(/[.,;:)\]>]+$/, "").split(".");
  if (!VERSIONS.includes(version)) return { refusal: "This link was made by a newer Circlet than this one." };
  if (fragment.length > LONGEST_FRAGMENT) return { refusal: OVERSIZED };
  try {
    const json = await inflate(data);
    if (json === undefined) return { refusal: OVERSIZED };
    const content = JSON.parse(json);
    if (version === "v4") return { lesson: content.lesson };
    const work = asWork(content);
    if (!work) return { refusal: CUT };
    const limits = asLimits(content.limits);
    return {
      work,
      limits: content.orderIsOpen === true ? limits : { ...limits, order: limits.order ?? "size" },
      tab: TABS.find((name) => name === content.tab) ?? "results",
      step: Number.isInteger(content.step) ? Math.max(content.step, 0) : 0,
      witnessSteps: content.witnessSteps === true,
      predicting: content.predicting === true,
      methods: asMethods(content.methods ?? {}),
      guess: Array.isArray(content.guess) ? content.guess.filter(isGuessEntry) : [],
    };
  } catch {
    return { refusal: CUT };
  }
}
