// The parts of the page that a click brings up. They are fetched once the first results are shown.

import { ExpandedView } from "../editor/editor-pane.tsx";
import { ClampPanel, ClausePanel } from "../editor/member-panel.tsx";
import { CursorNote } from "../editor/plain-editor.tsx";
import { ExampleItems } from "../examples/examples-menu.tsx";
import { WorkList } from "../opening/work-menu.tsx";
import { RepairDetail } from "../results/result-detail.tsx";
import {
  ClashView,
  Overview,
  ResultList,
  ResultPictures,
  ResultsAhead,
  ShapeSummary,
} from "../results/results-tab.tsx";
import { LimitFields } from "../results/run-status.tsx";
import { firstResults } from "../runs/first-results.ts";
import { onDemand } from "../ui/on-demand.tsx";

export const StepsTab = onDemand(async () => (await import("../steps/steps-tab.tsx")).StepsTab);
export const ExplainTab = onDemand(async () => (await import("../explain/explain-tab.tsx")).ExplainTab);
export const ExportItems = onDemand(async () => (await import("../export/export-menu.tsx")).ExportItems);
export const ShareDialog = onDemand(async () => (await import("../share/share-dialog.tsx")).ShareDialog);
export const HelpDialog = onDemand(async () => (await import("./help-dialog.tsx")).HelpDialog);

void firstResults.then(() => {
  for (const part of [
    ExampleItems,
    LimitFields,
    WorkList,
    ResultList,
    ShapeSummary,
    ClausePanel,
    ClampPanel,
    ClashView,
    ResultsAhead,
    CursorNote,
    ExpandedView,
    RepairDetail,
    ResultPictures,
    Overview,
    StepsTab,
    ExplainTab,
    ExportItems,
    ShareDialog,
    HelpDialog,
  ])
    part.load();
});
