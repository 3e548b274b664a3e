// The manual's one script: it takes over the page's theme, and searches. The pages can be read without it.
import { chosenTheme } from "../state/theme.ts";
import { type Section, search } from "./search.ts";

let sections: Promise<readonly Section[]> | undefined;

const part = <T extends HTMLElement>(selector: string): T => document.querySelector(selector) as T;

function itemOf({ href, page, heading, text }: Section): HTMLLIElement {
  const item = document.createElement("li");
  item.append(
    Object.assign(document.createElement("a"), { href, textContent: heading }),
    Object.assign(document.createElement("small"), { textContent: heading === page ? "" : page }),
    Object.assign(document.createElement("p"), { textContent: text }),
  );
  return item;
}

function countInWords(total: number, shown: number): string {
  if (total === 0) return "No section has all these words. Try fewer, or other ones.";
  if (total > shown) return `The best ${shown} of ${total} sections that have these words:`;
  return total === 1 ? "One section has these words:" : `${total} sections have these words:`;
}

async function showFound(field: HTMLInputElement): Promise<void> {
  const searching = field.value.trim() !== "";
  part("#found").hidden = !searching;
  part("article").hidden = searching;
  if (!searching) return;
  scrollTo(0, 0);
  try {
    sections ??= fetch("sections.json").then((response) => response.json());
    const { total, best } = search(await sections, field.value);
    part("#found [role=status]").textContent = countInWords(total, best.length);
    part("#found ul").replaceChildren(...best.map(itemOf));
  } catch {
    sections = undefined;
    part("#found [role=status]").textContent = "The search could not be loaded. Check the connection, and type again.";
  }
}

const theme = chosenTheme();
if (theme) document.documentElement.dataset.theme = theme;

addEventListener("DOMContentLoaded", () => {
  const field = part<HTMLInputElement>("#search");
  field.addEventListener("input", () => showFound(field));
  field.addEventListener("keydown", ({ key }) => {
    if (key === "Enter" && field.value.trim()) document.querySelector<HTMLElement>("#found a")?.click();
  });
  // A link into the open page must find that on show again.
  addEventListener("click", ({ target }) => {
    if (!(target instanceof HTMLAnchorElement) || !field.value) return;
    field.value = "";
    void showFound(field);
  });
});
