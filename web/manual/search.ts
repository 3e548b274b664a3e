export interface Section {
  readonly href: string;
  readonly page: string;
  readonly heading: string;
  readonly text: string;
}

const GLOSSARY = "Glossary";
const MOST_FOUND = 20;
const EXCERPT_LENGTH = 220;
const LEAD_IN = 50;
// So that a question finds what its main words do.
const COMMON_WORDS = new Set(["a", "an", "the", "is", "are", "what", "how", "to", "do", "i", "of"]);

function wordsOf(query: string): string[] {
  const words = query.toLowerCase().match(/[^\s"“”?]+/g) ?? [];
  const telling = words.filter((word) => !COMMON_WORDS.has(word));
  return telling.length > 0 ? telling : words;
}

function excerptOf(text: string, phrases: readonly string[]): string {
  const at = phrases.map((phrase) => text.toLowerCase().indexOf(phrase)).find((place) => place >= 0) ?? 0;
  const start = at > LEAD_IN ? text.lastIndexOf(" ", at - LEAD_IN) + 1 : 0;
  const end = text.indexOf(" ", start + EXCERPT_LENGTH);
  return `${start > 0 ? "… " : ""}${text.slice(start, end < 0 ? undefined : end)}${end < 0 ? "" : " …"}`;
}

/** The sections that have every word, the best first, each with its text cut to the part that matches. */
export function search(sections: readonly Section[], query: string): { total: number; best: Section[] } {
  const words = wordsOf(query);
  const phrase = words.join(" ");
  const scored = sections.flatMap((section) => {
    const heading = section.heading.toLowerCase();
    const all = `${heading} ${section.text.toLowerCase()}`;
    if (words.length === 0 || !words.every((word) => all.includes(word))) return [];
    const inHeading = words.filter((word) => heading.includes(word)).length;
    const score = (heading === phrase ? 20 : 0) + 6 * inHeading + 2 * Math.min(3, all.split(phrase).length - 1);
    // A definition comes before the places that use the term.
    return [{ section, score: section.page === GLOSSARY && all.includes(phrase) ? score + 8 : score }];
  });
  const best = scored
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_FOUND)
    .map(({ section }) => {
      // A section that is about the phrase is best read from its start.
      const sought = section.heading.toLowerCase().includes(phrase) ? [] : [phrase, ...words];
      return { ...section, text: excerptOf(section.text, sought) };
    });
  return { total: scored.length, best };
}
