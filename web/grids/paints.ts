// What a colour's name paints. Each ink has a contrast of 4.5 or more on its fill, whatever the page's theme.

export interface Paint {
  readonly fill: string;
  readonly ink: string;
}

const deep = (fill: string): Paint => ({ fill, ink: "#ffffff" });
const pale = (fill: string): Paint => ({ fill, ink: "#14181f" });

const PAINTS = new Map(
  Object.entries({
    red: deep("#c93c3c"),
    green: deep("#2b8049"),
    blue: deep("#2f6bc6"),
    yellow: pale("#f3d04e"),
    orange: pale("#f09a3e"),
    purple: deep("#8248b5"),
    violet: pale("#bd9bec"),
    indigo: deep("#4b46a8"),
    pink: pale("#f3a6c4"),
    magenta: deep("#b9349a"),
    brown: deep("#855a38"),
    black: deep("#0d0f12"),
    white: pale("#ffffff"),
    grey: pale("#a3a9b2"),
    gray: pale("#a3a9b2"),
    silver: pale("#cdd2d9"),
    gold: pale("#dcae35"),
    amber: pale("#f5b73d"),
    beige: pale("#e8dcc0"),
    cyan: pale("#6ad5e6"),
    turquoise: pale("#54cfbf"),
    teal: deep("#1b7a7c"),
    lime: pale("#a9dc5a"),
    olive: deep("#6d7226"),
    navy: deep("#233a73"),
    maroon: deep("#7d2433"),
  }),
);

export const paintOf = (value: string | undefined): Paint | undefined => PAINTS.get(value?.toLowerCase() ?? "");
