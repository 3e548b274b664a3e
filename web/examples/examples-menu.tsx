import type { JSX } from "preact";
import { openWork } from "../opening/open-work.ts";
import { Popup } from "../ui/popup.tsx";
import { EXAMPLES } from "./catalog.ts";

export function ExamplesMenu(): JSX.Element {
  return (
    <Popup label="Examples">
      {(close) =>
        EXAMPLES.map((example) => (
          <button
            type="button"
            key={example.id}
            class="menu-item"
            onClick={() => {
              openWork(example);
              close();
            }}
          >
            {example.title}
            <small>{example.caption}</small>
          </button>
        ))
      }
    </Popup>
  );
}
