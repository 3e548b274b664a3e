import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import { download, exportName } from "./download.ts";
import { Icon } from "./icon.tsx";

const LOOKS = [
  "fill",
  "fill-opacity",
  "stroke",
  "stroke-opacity",
  "stroke-width",
  "stroke-dasharray",
  "font-family",
  "font-size",
  "font-weight",
  "text-anchor",
  "dominant-baseline",
  "text-decoration-line",
];

/** The picture with its looks written into it, so that it needs none of the page's style sheets. */
function standalone(svg: SVGSVGElement): string {
  const copy = svg.cloneNode(true) as SVGSVGElement;
  const originals = [svg, ...svg.querySelectorAll("*")];
  for (const [index, element] of [copy, ...copy.querySelectorAll("*")].entries()) {
    const style = getComputedStyle(originals[index] as Element);
    element.setAttribute("style", LOOKS.map((name) => `${name}:${style.getPropertyValue(name)}`).join(";"));
    for (const name of ["class", "tabindex", "role", "aria-hidden", "aria-busy", "fill"]) element.removeAttribute(name);
  }
  copy.style.background = getComputedStyle(document.body).backgroundColor;
  copy.setAttribute("width", String(svg.viewBox.baseVal.width));
  copy.setAttribute("height", String(svg.viewBox.baseVal.height));
  return new XMLSerializer().serializeToString(copy);
}

interface PictureProps {
  title: string;
  /** Undefined while there is nothing to export. */
  fileName: string | undefined;
  class?: string;
  children: ComponentChildren;
}

/** A titled picture, with a button that saves it as SVG. */
export function Picture({ title, fileName, class: className = "", children }: PictureProps): JSX.Element {
  const section = useRef<HTMLElement>(null);
  const save = () => {
    const svg = section.current?.querySelector<SVGSVGElement>("svg:not(.icon)");
    if (svg) download(exportName(`${fileName}.svg`), [standalone(svg)], "image/svg+xml");
  };
  return (
    <section ref={section} class={`picture ${className}`} aria-label={title}>
      <div class="card-head">
        <h2>{title}</h2>
        {fileName && (
          <button type="button" class="small quiet" aria-label={`Save as SVG: ${title}`} onClick={save}>
            <Icon name="download" /> SVG
          </button>
        )}
      </div>
      {children}
    </section>
  );
}
