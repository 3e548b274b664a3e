import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";

export function Copyable({
  label,
  text,
  children,
}: {
  label: string;
  text: string;
  children?: ComponentChildren;
}): JSX.Element {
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
      <textarea
        aria-label={label}
        readOnly
        rows={Math.min(text.split("\n", 5).length + 1, 5)}
        value={text}
        onFocus={(event) => event.currentTarget.select()}
      />
      <p>
        <button type="button" onClick={copy}>
          Copy {label.replace(/^.(?=[a-z])/, (first) => first.toLowerCase())}
        </button>{" "}
        {children} <span role="status">{copied?.text === text && copied.words}</span>
      </p>
    </div>
  );
}

export function withSearch(link: URL, search: string): URL {
  const changed = new URL(link);
  changed.search = [link.search.slice(1), search].filter(Boolean).join("&");
  return changed;
}

// A URL percent-encodes quotes and angle brackets, so it is safe within an attribute.
export const snippetOf = (link: URL, search: string): string =>
  `<iframe src="${withSearch(link, search)}" title="Circlet" width="100%" height="520" loading="lazy" style="border: 1px solid #8888; border-radius: 8px"></iframe>`;
