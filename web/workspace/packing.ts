// JSON in the fragment of a link: a version, a full stop, and the JSON compressed with zlib and in base64url.

/** Mail programs and course systems cut longer ones. */
const LONGEST_FRAGMENT = 32_000;
export const LARGEST_CONTENT = 1_000_000;
export const CUT = "This link is cut short or damaged. Ask for it again, and copy all of it.";
export const OVERSIZED = "This link holds more than a link may, so it was not opened. Ask for the file instead.";

/** Undefined if it would be too long. */
export async function pack(version: string, content: object): Promise<string | undefined> {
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

type Unpacked =
  { readonly version: string; readonly fields: Readonly<Record<string, unknown>> } | { readonly refusal: string };

export async function unpack(fragment: string, versions: readonly string[]): Promise<Unpacked> {
  // Punctuation after a link in running text is often copied with it.
  const [version = "", data = ""] = fragment.replace(/[.,;:)\]>]+$/, "").split(".");
  if (!versions.includes(version)) return { refusal: "This link was made by a newer Circlet than this one." };
  if (fragment.length > LONGEST_FRAGMENT) return { refusal: OVERSIZED };
  try {
    const json = await inflate(data);
    return json === undefined ? { refusal: OVERSIZED } : { version, fields: Object(JSON.parse(json)) };
  } catch {
    return { refusal: CUT };
  }
}
