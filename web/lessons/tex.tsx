import "temml/dist/Temml-Local.css";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import temml from "temml";

/** LaTeX as MathML. Commands that could link, load or style are off. What cannot be set is shown as it was typed. */
export function TeX({ tex, apart }: { tex: string; apart: boolean }): JSX.Element {
  const holder = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const element = holder.current as HTMLElement;
    try {
      temml.render(tex, element, { displayMode: apart, throwOnError: true, trust: false, maxSize: [10, 100] });
    } catch (error) {
      const shown = { className: "unset", textContent: tex, title: (error as Error).message };
      element.replaceChildren(Object.assign(document.createElement("code"), shown));
    }
  }, [tex, apart]);
  return <span ref={holder} class={apart ? "tex apart" : "tex"} />;
}
