import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Dialog } from "../ui/dialog.tsx";
import { useAnswer } from "../ui/use-answer.ts";
import { currentLink } from "./links.ts";

function Copyable({ label, text }: { label: string; text: string }): JSX.Element {
  const [copied, setCopied] = useState<{ readonly text: string; readonly words: string } | undefined>(undefined);
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(text);
      setCopied({ text, words: "Copied." });
    } catch {
      setCopied({ text, words: "Select the text, and copy it by hand." });
    }
  };
  return (
    <div class="copyable">
      <textarea aria-label={label} readOnly rows={3} value={text} onFocus={(event) => event.currentTarget.select()} />
      <p>
        <button type="button" onClick={copy}>
          Copy {label.toLowerCase()}
        </button>{" "}
        <span role="status">{copied?.text === text && copied.words}</span>
      </p>
    </div>
  );
}

// A URL percent-encodes quotes and angle brackets, so it is safe within an attribute.
function snippet(link: URL, editable: boolean): string {
  const source = new URL(link);
  source.search = `embed=${editable ? "edit" : "view"}`;
  return `<iframe src="${source}" title="Circlet" width="100%" height="520" loading="lazy" style="border: 1px solid #8888; border-radius: 8px"></iframe>`;
}

function Sharing({ link }: { link: URL }): JSX.Element {
  const [editable, setEditable] = useState(true);
  return (
    <>
      <h3>Link</h3>
      <p>It holds the theory, the limits, the open tab and the current step. Nothing is sent to a server.</p>
      {["127.0.0.1", "localhost"].includes(link.hostname) && (
        <p class="hint">This copy of Circlet runs on your own computer, so its links work only here.</p>
      )}
      <Copyable label="Link" text={link.href} />
      <h3>Embed</h3>
      <p>
        A compact view for slides and course pages.{" "}
        <label class="check">
          <input type="checkbox" checked={editable} onChange={(event) => setEditable(event.currentTarget.checked)} />{" "}
          Readers can edit
        </label>
      </p>
      <Copyable label="Snippet" text={snippet(link, editable)} />
    </>
  );
}

export function ShareDialog({ onClose }: { onClose(): void }): JSX.Element {
  const { value: link, failure } = useAnswer(async () => (await currentLink()) ?? null, []);
  return (
    <Dialog title="Share" onClose={onClose}>
      {link && <Sharing link={link} />}
      {link === null && <p role="alert">This theory is too large for a link. Export it, and share the file instead.</p>}
      {failure && <p role="alert">{failure}</p>}
    </Dialog>
  );
}
