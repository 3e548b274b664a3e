/** With at most so many characters, and an ellipsis where it was cut. */
export const clipped = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, Math.max(0, most - 1))}…` : text;
