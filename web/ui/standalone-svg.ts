// A picture as a file: with its title, legend and notes, and with no need of the page's style sheets.

export interface Caption {
  readonly title: string;
  /** Each sample is drawn as a node of the picture with this class would be. */
  readonly legend: readonly { readonly class: string; readonly text: string }[];
  readonly notes: readonly string[];
}

const MARGIN = 10;
const LINE = 20;
const LEAST_WIDTH = 340;
const SAMPLE = { width: 22, height: 14, gap: 5 };
const BETWEEN_KEYS = 14;
const LOOKS = [
  "fill",
  "fill-opacity",
  "stroke",
  "stroke-opacity",
  "stroke-width",
  "stroke-dasharray",
  "stroke-linecap",
  "stroke-linejoin",
  "font-family",
  "font-size",
  "font-weight",
  "text-anchor",
  "dominant-baseline",
  "text-decoration-line",
];

function add<Name extends keyof SVGElementTagNameMap>(
  parent: Element,
  name: Name,
  attributes: Record<string, string | number>,
  text = "",
): SVGElementTagNameMap[Name] {
  const element = parent.appendChild(document.createElementNS("http://www.w3.org/2000/svg", name));
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  element.textContent = text;
  return element;
}

/** Each of these draws from `top` down, and gives the height at which it ends. */
function drawText(sheet: Element, text: string, className: string, top: number, width: number): number {
  let y = top;
  let line: SVGTextElement | undefined;
  // A name that is longer than a line is broken too.
  for (const word of text.match(/[^ ]{1,24} */gu) ?? []) {
    const before = line?.textContent ?? "";
    if (line) line.textContent = before + word;
    if (line && line.getComputedTextLength() <= width) continue;
    if (line) line.textContent = before;
    line = add(sheet, "text", { class: className, x: 0, y: y + LINE / 2 }, word);
    y += LINE;
  }
  return y;
}

function drawLegend(sheet: Element, legend: Caption["legend"], top: number, width: number): number {
  let [x, bottom] = [Number.POSITIVE_INFINITY, top];
  for (const { class: className, text } of legend) {
    const key = add(sheet, "g", {});
    const sample = add(key, "g", { class: `node ${className}` });
    add(sample, "rect", { y: -SAMPLE.height / 2, width: SAMPLE.width, height: SAMPLE.height, rx: 3 });
    const label = add(key, "text", { class: "sheet-note", x: SAMPLE.width + SAMPLE.gap }, text);
    const length = SAMPLE.width + SAMPLE.gap + label.getComputedTextLength();
    if (x + length > width) [x, bottom] = [0, bottom + LINE];
    key.setAttribute("transform", `translate(${x} ${bottom - LINE / 2})`);
    x += length + BETWEEN_KEYS;
  }
  return bottom;
}

function drawSheet(sheet: SVGSVGElement, picture: SVGSVGElement, { title, legend, notes }: Caption): void {
  const size = picture.viewBox.baseVal;
  const width = Math.max(size.width, LEAST_WIDTH);
  const paper = add(sheet, "rect", { class: "sheet-paper", x: -MARGIN, y: -MARGIN, width: width + 2 * MARGIN });
  const top = drawText(sheet, title, "sheet-title", 0, width) + MARGIN / 2;
  const drawing = add(sheet, "g", {
    class: picture.getAttribute("class") ?? "",
    fill: "currentColor",
    "text-anchor": getComputedStyle(picture).textAnchor,
    "font-size": getComputedStyle(picture).fontSize,
    transform: `translate(${(width - size.width) / 2} ${top})`,
  });
  drawing.append(...Array.from(picture.querySelectorAll(":scope > :not(style)"), (part) => part.cloneNode(true)));
  const keys = add(sheet, "g", { class: picture.getAttribute("class") ?? "" });
  const belowLegend = drawLegend(keys, legend, top + size.height + MARGIN / 2, width);
  const height = notes.reduce((y, note) => drawText(sheet, note, "sheet-note", y, width), belowLegend) + 2 * MARGIN;
  paper.setAttribute("height", String(height));
  sheet.setAttribute("viewBox", `${-MARGIN} ${-MARGIN} ${width + 2 * MARGIN} ${height}`);
  sheet.setAttribute("width", String(width + 2 * MARGIN));
  sheet.setAttribute("height", String(height));
}

export function standalone(picture: SVGSVGElement, caption: Caption): string {
  // Only what is in the page can be measured, and has looks to copy.
  const sheet = add(document.body, "svg", {});
  drawSheet(sheet, picture, caption);
  const elements = [...sheet.querySelectorAll("*")];
  const looks = elements.map((element) => {
    const style = getComputedStyle(element);
    return LOOKS.map((name) => `${name}:${style.getPropertyValue(name)}`).join(";");
  });
  sheet.remove();
  for (const [index, element] of elements.entries()) {
    element.setAttribute("style", looks[index] as string);
    for (const name of ["class", "tabindex", "role", "fill"]) element.removeAttribute(name);
  }
  return new XMLSerializer().serializeToString(sheet);
}
