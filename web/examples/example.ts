// The first paragraph of an example's comment is its title, and a sentence on what is shown.
import text from "../../examples/wet-grass.circ?raw";
import { type Files, mapFiles } from "../workspace/files.ts";
import { type Workspace, workspaceOf } from "../workspace/workspace.ts";

export interface Example {
  readonly id: string;
  readonly title: string;
  /** A sentence on what is shown. */
  readonly caption: string;
  readonly files: Files;
}

export function exampleOf(files: Files): Example {
  const lines = files[0].text.split("\n").map((line) => line.slice(line.startsWith("//") ? 3 : 2));
  const [title = "", ...caption] = lines.slice(0, lines.indexOf(""));
  return { id: files[0].name.replace(/\..*/, ""), title, caption: caption.join(" "), files };
}

export const workspaceOfExample = ({ id, files }: Example): Workspace =>
  workspaceOf(
    { type: "example", id },
    { files: mapFiles(files, (file) => file), namedAfter: files[0].text.split("\n", 1)[0] },
  );

/** What a newcomer sees first. */
export const WELCOME: Example = exampleOf([{ name: "wet-grass.circ", text }]);

/** Of an example, for as long as its text is as it was opened. */
export const captionOf = ({ opened, files }: Workspace): string | undefined =>
  opened.origin.type === "example" && files.every((file, at) => file.text === opened.files[at]?.text)
    ? exampleOf(files).caption
    : undefined;
