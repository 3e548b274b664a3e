import type { ReadOptions } from "circlet";
import { circlet, failureInWords } from "../../state/engine.ts";
import { presentReading } from "../../state/reading.ts";
import { workspace } from "../../state/work.ts";
import { inputOf } from "../../workspace/files.ts";
import { editor, type IPosition, languages } from "./features.ts";
import { THEORY } from "./languages.ts";
import { placeOf, rangeOf, workspaceEditOf } from "./ranges.ts";

interface MessageController extends editor.IEditorContribution {
  showMessage(message: string, position: IPosition): void;
}

/** Monaco shows why a place cannot be renamed, but only logs why a new name was refused. */
function showAt(position: IPosition, message: string): void {
  editor
    .getEditors()[0]
    ?.getContribution<MessageController>("editor.contrib.messageController")
    ?.showMessage(message, position);
}

/** A theory that is too large to be expanded as one types is not expanded for a renaming either. */
const optionsNow = async (): Promise<ReadOptions> =>
  (await presentReading()).unexpanded ? { largestExpansion: 0 } : {};

languages.registerRenameProvider(THEORY, {
  async resolveRenameLocation(model, position) {
    try {
      const { span, name } = await circlet.renamable(inputOf(workspace.peek()), placeOf(position), await optionsNow());
      return { range: rangeOf(span), text: name };
    } catch (error) {
      return { range: model.getFullModelRange(), text: "", rejectReason: failureInWords(error) };
    }
  },
  async provideRenameEdits(model, position, newName) {
    const asMonacos = workspaceEditOf(model);
    try {
      const change = { type: "rename", at: placeOf(position), to: newName.trim() } as const;
      return asMonacos(await circlet.edit(inputOf(workspace.peek()), change, await optionsNow()));
    } catch (error) {
      const rejectReason = failureInWords(error);
      showAt(position, rejectReason);
      return { edits: [], rejectReason };
    }
  },
});
