import { editor, type IPosition, languages } from "monaco-editor/editor";
import { failureInWords } from "../../state/engine.ts";
import { presentReading } from "../../state/reading.ts";
import { Refusal } from "../checked-role-edit.ts";
import { renamableAt } from "../renaming.ts";
import { THEORY } from "./languages.ts";
import { editTo, placeOf, rangeOf } from "./ranges.ts";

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

languages.registerRenameProvider(THEORY, {
  async resolveRenameLocation(model, position) {
    const found = renamableAt(await presentReading(), placeOf(position));
    if (found instanceof Refusal) return { range: model.getFullModelRange(), text: "", rejectReason: found.message };
    return { range: rangeOf(found.span), text: found.name };
  },
  async provideRenameEdits(model, position, newName) {
    const versionId = model.getVersionId();
    try {
      const found = renamableAt(await presentReading(), placeOf(position));
      if (found instanceof Refusal) throw found;
      return {
        edits: [{ resource: model.uri, versionId, textEdit: editTo(model, await found.rename(newName.trim())) }],
      };
    } catch (error) {
      const rejectReason = failureInWords(error);
      showAt(position, rejectReason);
      return { edits: [], rejectReason };
    }
  },
});
