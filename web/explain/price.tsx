import { type Model, priceInWords } from "circlet";
import type { JSX } from "preact";

/** A model's weight and levels, where it has them. A verdict's levels are sizes, which beside a weight must be said. */
export function Price({ model, ofVerdict = false }: { model: Model; ofVerdict?: boolean }): JSX.Element | null {
  const { weight, levels } = model;
  const words =
    ofVerdict && weight && levels ? `weight ${weight}, sizes (${levels.join(", ")}) by level` : priceInWords(model);
  return words ? <span class="price"> {words}</span> : null;
}
