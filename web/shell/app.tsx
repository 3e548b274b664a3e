import type { JSX } from "preact";
import { EditorPane } from "../editor/editor-pane.tsx";
import { linkIsRefused } from "../share/links.ts";
import { lessonSource, restraint, textLocked } from "../state/course.ts";
import { embedded, presenting } from "../state/view.ts";
import { activeText } from "../state/work.ts";
import { Notices } from "../ui/notices.tsx";
import { onDemand } from "../ui/on-demand.tsx";
import { useAnswer } from "../ui/use-answer.ts";
import { Divider, leftShare } from "./divider.tsx";
import { Header } from "./header.tsx";
import { Tabs } from "./tabs.tsx";
import { isFirstScreen, Welcome } from "./welcome.tsx";

/** On a phone the parts stand below each other, and this is always in sight. */
function Jumps({ inLesson }: { inLesson: boolean }): JSX.Element {
  const jump = (label: string, selector: string) => (
    <button
      type="button"
      aria-label={`Go to: ${label}`}
      onClick={() => document.querySelector(selector)?.scrollIntoView()}
    >
      {label}
    </button>
  );
  return (
    <nav class="jumps" aria-label="Parts of the page">
      {inLesson ? jump("Lesson", ".lesson") : jump("Menu", "header")}
      {jump("Theory", ".editor-pane")}
      {jump(inLesson ? "Task" : "Answer", ".side:last-child")}
    </nav>
  );
}

function Panes(): JSX.Element {
  const source = lessonSource.value;
  const { value: lessons, failure } = useAnswer(async () => source && import("../lessons/lesson-view.tsx"), [source]);
  const { hidesResults, showsSteps } = restraint.value ?? {};
  return (
    <>
      <Welcome />
      <div
        class={`panes ${isFirstScreen.value ? "first" : ""} ${source ? "in-lesson" : ""}`}
        style={{ "--left": `${leftShare.value}%` }}
      >
        <div class="side">
          {source && lessons && <lessons.LessonText source={source} />}
          {!(textLocked.value && activeText.value.trim() === "" && lessons) && <EditorPane />}
        </div>
        <Divider />
        <div class="side">
          {source &&
            (lessons ? (
              <lessons.TaskPanel />
            ) : (
              <p class="empty">
                {failure ? "The lesson could not be loaded. Check the connection, and reload." : "Loading…"}
              </p>
            ))}
          {(!hidesResults || showsSteps) && <Tabs />}
        </div>
      </div>
      {!embedded && <Jumps inLesson={source !== undefined} />}
    </>
  );
}

const Projector = onDemand(async () => (await import("../projector/presentation.tsx")).Presentation);

export function App(): JSX.Element {
  const projects = presenting && !lessonSource.value;
  const bare = embedded || projects;
  return (
    <div class={`app ${projects ? "projected" : embedded ? "embedded" : ""}`}>
      {!bare && <Header />}
      <main>
        {bare && <h1 class="unseen">Circlet</h1>}
        <Notices />
        {!(bare && linkIsRefused.value) && (projects ? <Projector /> : <Panes />)}
      </main>
    </div>
  );
}
