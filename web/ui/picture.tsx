import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import { download, exportName } from "./download.ts";
import { Icon } from "./icon.tsx";
import { standalone } from "./standalone-svg.ts";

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
