import type { JSX } from "preact";
import { openWork } from "../opening/open-work.ts";
import { tab } from "../state/view.ts";
import { EXAMPLES_BY_PURPOSE } from "./catalog.ts";
import { workspaceOfExample } from "./example.ts";

export function ExampleItems({ close }: { close(): void }): JSX.Element {
  return (
    <>
      {EXAMPLES_BY_PURPOSE.map(({ purpose, examples }) => (
        <div key={purpose} class="menu-group">
          <h2>{purpose}</h2>
          {examples.map((example) => (
            <button
              type="button"
              key={example.id}
              class="menu-item"
              onClick={() => {
                const isOpen = openWork(workspaceOfExample(example));
                // Explain would show a verdict on a guess that nobody has made.
                if (isOpen && tab.peek() === "explain") tab.value = "results";
                close();
              }}
            >
              {example.title}
              <small>{example.caption}</small>
            </button>
          ))}
        </div>
      ))}
    </>
  );
}
