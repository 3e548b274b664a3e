import type { JSX } from "preact";
import { EditorPane } from "../editor/editor-pane.tsx";
import { embedded } from "../state/view.ts";
import { Header } from "./header.tsx";
import { Notices } from "./notices.tsx";
import { Tabs } from "./tabs.tsx";

export function App(): JSX.Element {
  return (
    <div class={`app ${embedded ? "embedded" : ""}`}>
      {embedded ? <h1 class="unseen">Circlet</h1> : <Header />}
      <main>
        <Notices />
        <div class="panes">
          <EditorPane />
          <Tabs />
        </div>
      </main>
    </div>
  );
}
