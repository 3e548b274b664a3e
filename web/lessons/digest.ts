/** A short name for a text. Progress and files of answers hold these, so the function must stay. */
export function digestOf(text: string): string {
  let hash = 0;
  for (const character of text) hash = (Math.imul(hash, 31) + (character.codePointAt(0) as number)) >>> 0;
  return hash.toString(36);
}
