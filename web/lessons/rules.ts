// Checks the keys of an object that comes from a file, and says what is wrong in words for its writer.

export interface Rule {
  readonly expected: string;
  readonly needed?: boolean;
  holds(value: unknown): boolean;
}

export const needed = (rule: Rule): Rule => ({ ...rule, needed: true });
export const oneOf = (words: readonly unknown[]): Rule => ({
  expected: `one of ${words.map((word) => JSON.stringify(word)).join(", ")}`,
  holds: (value) => words.includes(value),
});
export const listOf = ({ holds }: Rule, expected: string): Rule => ({
  expected,
  holds: (value) => Array.isArray(value) && value.every(holds),
});

export const TEXT: Rule = { expected: "a text", holds: (value) => typeof value === "string" };
export const TEXTS = listOf(TEXT, "a list of texts");
export const COUNT: Rule = {
  expected: "a whole number from 1",
  holds: (value) => Number.isInteger(value) && Number(value) > 0,
};

export function check(value: object, rules: Record<string, Rule>, place: string): void {
  const given = new Map(Object.entries(value));
  for (const key of given.keys())
    if (!Object.hasOwn(rules, key))
      throw new Error(`${place} has the unknown key "${key}". It may have ${Object.keys(rules).join(", ")}.`);
  for (const [key, rule] of Object.entries(rules))
    if (given.has(key) ? !rule.holds(given.get(key)) : rule.needed)
      throw new Error(`${place} needs "${key}" to be ${rule.expected}.`);
}

export const SWITCH = oneOf([true, false]);
