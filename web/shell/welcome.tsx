import { computed, signal } from "@preact/signals";
import type { JSX } from "preact";
import { WELCOME } from "../examples/example.ts";
import { ExamplesMenu } from "../examples/examples-menu.tsx";
import { startLesson } from "../opening/start-lesson.ts";
import { embedded } from "../state/view.ts";
import { opened, workspace } from "../state/work.ts";
import { Icon } from "../ui/icon.tsx";

const KEY = "circlet:welcomed";

function wasClosed(): boolean {
  try {
    return localStorage.getItem(KEY) !== null;
  } catch {
    return false;
  }
}

const closed = signal(!embedded && wasClosed());

function close(): void {
  closed.value = true;
  try {
    localStorage.setItem(KEY, "yes");
  } catch {
    // It then stays closed until the page is.
  }
}

/** Whether the page shows what a newcomer first sees, untouched. */
export const isFirstScreen = computed(() => {
  const { origin } = opened.value;
  return origin.type === "example" && origin.id === WELCOME.id && !embedded && !workspace.value.edition;
});

export function Welcome(): JSX.Element | null {
  if (closed.value || !isFirstScreen.value) return null;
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
        <a href="?author" class="for-lecturers">
          Set coursework
        </a>
      </div>
      <button type="button" class="quiet close" aria-label="Close the welcome" onClick={close}>
        <Icon name="close" />
      </button>
    </section>
  );
}
