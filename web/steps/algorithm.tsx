import type { JSX } from "preact";
import { presenting } from "../state/view.ts";
import { MethodBar } from "./method-bar.tsx";
import type { Line, Method } from "./methods/method.ts";
import type { Replay } from "./replay.ts";

export function Algorithm({ state, method }: { state: Replay; method: Method }): JSX.Element {
  const isCurrent = ({ lit }: Line) => (typeof lit === "function" ? lit(state) : lit.includes(state.frame.kind));
  return (
    <section class="card" aria-label="Algorithm">
      {presenting ? <MethodBar /> : <h2>Algorithm</h2>}
      <ol class="algorithm">
        {method.lines(state.start).map((line) => (
          <li key={line.text} class={line.added ? "added" : ""} aria-current={isCurrent(line) ? "step" : undefined}>
            <span style={{ paddingLeft: `${line.depth * 1.1}em` }}>{line.text}</span>
          </li>
        ))}
      </ol>
    </section>
  );
}
