import { useSignalEffect } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { firstResults } from "../runs/first-results.ts";
import { restraint, textLocked } from "../state/course.ts";
import { recentTheory } from "../state/reading.ts";
import { embedded, locked } from "../state/view.ts";
import { activeFile, files, opened, showFile, tooLargeToEdit } from "../state/work.ts";
import { Choice } from "../ui/choice.tsx";
import { onDemand } from "../ui/on-demand.tsx";
import { editorIsShown, jumpRequest } from "./marks.ts";
import { MemberPanel } from "./member-panel.tsx";
import { PlainEditor } from "./plain-editor.tsx";
import { Problems } from "./problems.tsx";
import { UndoButtons } from "./undo-buttons.tsx";
import { WorkName } from "./work-name.tsx";

export const ExpandedView = onDemand(async () => (await import("./expanded-view.tsx")).ExpandedView, { quiet: true });

// Monaco does not work by touch, and is too heavy for an embed.
const suitsMonaco = !embedded && !matchMedia("(pointer: coarse), (max-width: 700px)").matches;
const FORMS = [
  { value: false, text: "Written" },
  { value: true, text: "Expanded" },
];

/** Monaco, once the first results are shown. Until then, or if it fails to load, the plain editor serves. */
function useMonaco(): JSX.Element | undefined {
  const [loaded, setLoaded] = useState<JSX.Element | undefined>(undefined);
  useEffect(() => {
    if (!suitsMonaco) return;
    firstResults
      .then(() => import("./monaco/monaco-editor.tsx"))
      .then(
        // By the time that Monaco renders, the text area is gone, and its focus with it.
        ({ MonacoEditor }) =>
          setLoaded(<MonacoEditor typedIn={document.querySelector(".plain-editor textarea:focus")} />),
        () => {},
      );
  }, []);
  return loaded;
}

function FileBar({ children }: { children: ComponentChildren }): JSX.Element {
  const options = files.value.map(({ name }, value) => ({ value, text: name }));
  return (
    <div class="file-bar">
      {options.length > 1 ? (
        <Choice label="File" options={options} value={activeFile.value} onChange={showFile} />
      ) : (
        <WorkName key={opened.value} />
      )}
      {tooLargeToEdit.value && <span class="muted">Too large to edit here, so it is read-only.</span>}
      {textLocked.value && <span class="muted">Read-only for this task.</span>}
      {children}
      <UndoButtons />
    </div>
  );
}

export function EditorPane(): JSX.Element {
  const editor = useMonaco() ?? <PlainEditor />;
  const theory = recentTheory.value;
  const [wantsExpanded, setWantsExpanded] = useState(false);
  const hasVariables = theory !== undefined && theory.names.length > 0;
  const expanded = wantsExpanded && hasVariables;
  useLayoutEffect(() => {
    setWantsExpanded(false);
    if (opened.value.origin.type === "new") jumpRequest.value = { line: 1, column: 1 };
  }, [opened.value]);
  useSignalEffect(() => {
    if (jumpRequest.value) setWantsExpanded(false);
  });
  useLayoutEffect(() => {
    editorIsShown.value = !expanded;
  }, [expanded]);
  // Under the expanded view the editor is only hidden, so that it keeps its cursor and its undo history.
  return (
    <section class={`editor-pane ${expanded ? "shows-expanded" : ""}`} aria-label="Theory">
      {(!embedded || files.value.length > 1) && (
        <FileBar>
          {hasVariables && (
            <Choice label="Form of the theory" options={FORMS} value={expanded} onChange={setWantsExpanded} />
          )}
        </FileBar>
      )}
      {editor}
      {expanded && <ExpandedView theory={theory} />}
      <Problems />
      {theory && (restraint.value ? restraint.value.showsRoles : !locked) && (
        <MemberPanel key={opened.value} theory={theory} />
      )}
    </section>
  );
}
