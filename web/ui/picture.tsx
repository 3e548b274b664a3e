import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import { download, exportName } from "./download.ts";
import { Icon } from "./icon.tsx";
import { type Caption, standalone } from "./standalone-svg.ts";

/** A note that the picture needs as a file, where the rest of the page is not there to say it. */
export function FileNote({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <p class="picture-note" hidden>
      {children}
    </p>
  );
}

function captionIn(section: HTMLElement, title: string): Caption {
  const all = (selector: string) => [...section.querySelectorAll(selector)];
  return {
    title,
    legend: all(".legend li").map(({ className, textContent }) => ({ class: className, text: textContent })),
    notes: all(".picture-note").map(({ textContent }) => textContent),
  };
}

interface PictureProps {
  title: string;
  /** Undefined while there is nothing to export. */
  fileName: string | undefined;
  class?: string;
  children: ComponentChildren;
}

/** A titled picture, with a button that saves it as SVG. The file takes in its `.legend` and each `.picture-note`. */
export function Picture({ title, fileName, class: className = "", children }: PictureProps): JSX.Element {
  const section = useRef<HTMLElement>(null);
  const save = () => {
    const svg = section.current?.querySelector<SVGSVGElement>("svg:not(.icon)");
    if (!svg || !section.current) return;
    download(exportName(`${fileName}.svg`), [standalone(svg, captionIn(section.current, title))], "image/svg+xml");
  };
  return (
    <figure ref={section} class={`picture ${className}`} aria-label={title}>
      <div class="card-head">
        <h2>{title}</h2>
        {fileName && (
          <button type="button" class="small quiet" aria-label={`Save as SVG: ${title}`} onClick={save}>
            <Icon name="download" /> SVG
          </button>
        )}
      </div>
      {children}
    </figure>
  );
}
