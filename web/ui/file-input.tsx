// Files from a button, or dropped anywhere on the page.
import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";

interface FileButtonProps {
  id?: string;
  class?: string;
  multiple?: boolean;
  onFiles(files: readonly File[]): unknown;
  children: ComponentChildren;
}

export function FileButton({
  id = "",
  class: look = "",
  multiple = false,
  onFiles,
  children,
}: FileButtonProps): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const picked = (input: HTMLInputElement) => {
    onFiles([...(input.files ?? [])]);
    // So that the same file can be chosen again.
    input.value = "";
  };
  return (
    <>
      <button type="button" class={look} onClick={() => picker.current?.click()}>
        {children}
      </button>
      <input
        ref={picker}
        id={id}
        type="file"
        multiple={multiple}
        hidden
        onChange={(event) => picked(event.currentTarget)}
      />
    </>
  );
}

export function acceptDrops(onFiles: (files: readonly File[]) => unknown): void {
  const carriesFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files");
  // In the capture phase, before the editor can take the event.
  addEventListener("dragover", (event) => carriesFiles(event) && event.preventDefault(), true);
  addEventListener(
    "drop",
    (event) => {
      if (!carriesFiles(event)) return;
      event.preventDefault();
      event.stopPropagation();
      onFiles([...(event.dataTransfer?.files ?? [])]);
    },
    true,
  );
}
