/** One paragraph, of those parts that have something to say. */
export const sentences = (...parts: readonly (string | false | undefined)[]): string => parts.filter(Boolean).join(" ");
