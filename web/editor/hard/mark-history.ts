// Undo may restore a clause in other pieces than it was deleted in, so marks are looked up by the text they were in.

const MOST_REMEMBERED = 2000;

/** FNV-1a, with the length. The texts themselves would take too much memory. */
function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return `${text.length} ${hash}`;
}

export class MarkHistory<Marks> {
  readonly #byText = new Map<string, Marks>();

  remember(text: string, marks: Marks): void {
    const key = fingerprint(text);
    this.#byText.delete(key);
    this.#byText.set(key, marks);
    if (this.#byText.size > MOST_REMEMBERED) this.#byText.delete(this.#byText.keys().next().value as string);
  }

  recall(text: string): Marks | undefined {
    return this.#byText.get(fingerprint(text));
  }
}
