import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { ExamplesMenu } from "../examples/examples-menu.tsx";
import logo from "../icon.svg";
import { openFiles } from "../opening/open-files.ts";
import { startLesson } from "../opening/start-lesson.ts";
import { WorkMenu } from "../opening/work-menu.tsx";
import { runNow } from "../runs/running.ts";
import { resultsHidden } from "../state/course.ts";
import { tab } from "../state/view.ts";
import { goTo } from "../steps/stepper.ts";
import { FileButton } from "../ui/file-input.tsx";
import { Icon } from "../ui/icon.tsx";
import { Popup } from "../ui/popup.tsx";
import { ThemeButton } from "../ui/theme-button.tsx";
import { ExportItems, HelpDialog, ShareDialog } from "./later-parts.ts";

/** On a phone the tabs are below the editor, and may be out of sight. */
function show(name: "results" | "steps"): void {
  tab.value = name;
  document.querySelector(".tabs")?.scrollIntoView({ block: "start" });
}

export function Header(): JSX.Element {
  const [dialog, setDialog] = useState<"share" | "help" | undefined>(undefined);
  const close = () => setDialog(undefined);
  return (
    <header>
      <h1>
        <img src={logo} alt="" width={24} height={24} /> Circlet
      </h1>
      <div class="header-group sources">
        <button type="button" onClick={() => startLesson({ number: 0 })}>
          Learn
        </button>
        <ExamplesMenu />
        <WorkMenu />
        <FileButton id="picker" multiple onFiles={openFiles}>
          Open
        </FileButton>
      </div>
      <div class="header-group actions" hidden={resultsHidden.value}>
        <button
          type="button"
          class="primary"
          title="Ctrl+Enter"
          onClick={() => {
            runNow();
            show("results");
          }}
        >
          <Icon name="play" /> Run
        </button>
        <button
          type="button"
          onClick={() => {
            goTo(0);
            show("steps");
          }}
        >
          Step through
        </button>
      </div>
      <div class="header-group extras">
        <button type="button" onClick={() => setDialog("share")}>
          Share
        </button>
        <Popup label="Export" align="right">
          {(closeMenu) => <ExportItems close={closeMenu} />}
        </Popup>
        <button type="button" onClick={() => setDialog("help")}>
          Help
        </button>
        <ThemeButton />
      </div>
      {dialog === "share" && <ShareDialog onClose={close} />}
      {dialog === "help" && <HelpDialog onClose={close} />}
    </header>
  );
}
