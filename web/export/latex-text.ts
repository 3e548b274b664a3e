// Any text as ASCII that pdfLaTeX sets with the fonts of its smallest installation.

/** Defines the commands that `latexText` uses. */
export const TEXT_MACROS = String.raw`% A Cyrillic letter, by its place in the AMS font.
\DeclareFontFamily{U}{circletcyr}{}
\DeclareFontShape{U}{circletcyr}{m}{n}{<->wncyi10}{}
\providecommand{\circletcyr}[1]{\mbox{\usefont{U}{circletcyr}{m}{n}\symbol{#1}}}
% Any other character is shown by its code point. For the character itself, use
% XeLaTeX or LuaLaTeX, and choose a font that has it with fontspec's \setmainfont.
\providecommand{\circletcode}[1]{{\scriptsize\upshape[U+#1]}}
\ifdefined\Umathchar
  \providecommand{\circletchar}[1]{\iffontchar\font"#1 \symbol{"#1}\else\circletcode{#1}\fi}
\else
  \providecommand{\circletchar}[1]{\circletcode{#1}}
\fi`;

/** Pairs each character with a word, in their order. */
const paired = (characters: string, words: string, write: (word: string) => string): [string, string][] =>
  words.split(" ").map((word, index) => [characters[index] as string, write(word)]);
const mathCommand = (name: string) => `$\\${name}$`;

const GREEK = [
  ...paired(
    "αβγδεζηθικλμνξπρςστυφχψωϑϕϵΓΔΘΛΞΠΣΥΦΨΩ",
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma sigma tau upsilon varphi chi psi omega vartheta phi epsilon Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega",
    mathCommand,
  ),
  ...paired("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "A B E Z H I K M N O P T X o", (letter) => `\\textup{${letter}}`),
];

/** Runs of capitals in the OT2 encoding: the place of the first, and of its small letter. */
const CYRILLIC_RUNS = [
  ["ЊЉЏЭІЄЂЋ", 0, 8],
  ["ЮЖЙЁѴѲЅЯ", 16, 24],
  ["АБЦДЕФГХИЈКЛМНОПЧРСТУВЩШЫЗ", 65, 97],
  ["ЬЪ", 94, 126],
] as const;
const CYRILLIC = CYRILLIC_RUNS.flatMap(([letters, capital, small]) =>
  [...letters].flatMap((letter, index): [string, string][] => [
    [letter, `\\circletcyr{${capital + index}}`],
    [letter.toLowerCase(), `\\circletcyr{${small + index}}`],
  ]),
);

const CHARACTERS = new Map<string, string>([
  ...GREEK,
  ...CYRILLIC,
  ...paired(
    "¬∧∨⊕→←↔≥≤≠⊥⊤∅×·\\~{}",
    "neg land lor oplus to gets leftrightarrow geq leq neq bot top emptyset times cdot backslash sim { }",
    mathCommand,
  ),
  ...paired("−-+=<>|*'′’″‴", "- - + = < > | * ' ' ' '' '''", (sign) => `$${sign}$`),
  ...paired("ßæÆœŒøØłŁı#%^", "ss ae AE oe OE o O l L i # % textasciicircum", (name) => `\\${name}{}`),
  ["$", "$\\$$"],
  ["_", "\\_"],
  ["&", "\\textup{\\&}"],
  ['"', "\\textup{\\texttt{\\symbol{34}}}"],
  ["`", "{`}"],
  [" ", " "],
]);

const ABOVE = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030c";
const command = (name: string) => `\\${name}`;
const ACCENTS = new Map(paired(`${ABOVE}\u030b\u0323\u0327`, "` ' ^ ~ = u . \" r v H d c", command));
const MATH_ACCENTS = new Map(paired(ABOVE, "grave acute hat tilde bar breve dot ddot mathring check", command));
const SUBSCRIPT = /[₀-ₜᵢ-ᵪⱼ]/u;
const SUPERSCRIPT = /[⁰-ⁿ¹²³ʰ-ʸᴬ-ᵡ]/u;

/** A text accent sits only on a single letter of the present font, and would stand beside anything else. */
function accented(inner: string, accent: string): string {
  const math = inner.length > 1 && MATH_ACCENTS.get(accent);
  return math ? `$${math}{\\mbox{${inner}}}$` : `${ACCENTS.get(accent)}{${inner}}`;
}

function latexCharacter(character: string): string {
  const known = CHARACTERS.get(character);
  if (known) return known;
  if (/[!-~]/.test(character)) return character;
  const [base = "", ...accents] = character.normalize("NFD");
  if (accents.length > 0 && accents.every((accent) => ACCENTS.has(accent)))
    return accents.reduce(accented, latexCharacter(base));
  const plain = character.normalize("NFKC");
  if (plain !== character) {
    const text = Array.from(plain, latexCharacter).join("");
    if (SUBSCRIPT.test(character)) return `\\textsubscript{${text}}`;
    return SUPERSCRIPT.test(character) ? `\\textsuperscript{${text}}` : text;
  }
  return `\\circletchar{${(character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, "0")}}`;
}

// TeX breaks lines only at spaces, and a name may be wider than its column. A code point is several letters wide.
const UNBROKEN = /[^ \u0530-\u1fff\u2c00-\u{10ffff}]{1,10}|./gsu;

function latexWord(word: string): string {
  const indexed = /^([{(¬]*)([a-zA-Z])(\d{1,9})([,;)}]*)$/.exec(word);
  const characters = (text = "") => Array.from(text, latexCharacter).join("");
  if (indexed) return `${characters(indexed[1])}$${indexed[2]}_{${indexed[3]}}$${characters(indexed[4])}`;
  return (word.match(UNBROKEN) ?? []).map(characters).join("\\penalty100{}");
}

/** For text mode, so that spaces in names stay, and lines break at them. */
export const latexText = (text: string): string => text.normalize("NFC").split(" ").map(latexWord).join(" ");
