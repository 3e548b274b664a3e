import type { JSX } from "preact";
import { ExamplesMenu } from "../examples/examples-menu.tsx";
import { startLesson } from "../opening/start-lesson.ts";

export function Welcome(): JSX.Element {
  return (
    <section class="welcome" aria-label="Welcome">
      <p>Circlet finds the simplest explanations for your facts and rules, and the least to give up when they clash.</p>
      <div class="toolbar">
        <button type="button" class="primary" onClick={() => startLesson({ number: 1 })}>
          Learn how it works
        </button>
        <ExamplesMenu label="Try an example" />
        <button type="button" onClick={() => document.getElementById("picker")?.click()}>
          Open a file
        </button>
      </div>
    </section>
  );
}
