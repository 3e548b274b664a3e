import type { ComponentChildren, JSX } from "preact";

/** `to` is a page of docs/ without its ending, and maybe a heading: "glossary#witness". Empty is the manual's start. */
export function ManualLink({ to, children }: { to: string; children: ComponentChildren }): JSX.Element {
  return (
    <a href={`./manual/${to.replace(/^[^#]+/, "$&.html")}`} target="_blank" rel="noopener">
      {children}
    </a>
  );
}
