// The fields that the forms of all kinds of task are made of.
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { Markdown } from "../lessons/markdown.tsx";
import { Icon } from "../ui/icon.tsx";

interface FieldProps {
  label: string;
  note?: string | undefined;
  value: string;
  placeholder?: string | undefined;
  code?: boolean;
  onChange(value: string): void;
}

export function Field({ label, note, value, placeholder = "", code = false, onChange }: FieldProps): JSX.Element {
  return (
    <label class="entry">
      <span>
        {label} {note && <span class="hint">{note}</span>}
      </span>
      <textarea
        aria-label={label}
        class={code ? "code" : ""}
        rows={Math.max(value.split("\n").length, Math.ceil((value || placeholder).length / 60), 1)}
        value={value}
        placeholder={placeholder}
        spellcheck={!code}
        autocapitalize={code ? "off" : "sentences"}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </label>
  );
}

/** A text with markup is shown below its field, as students will see it. */
export function MarkdownField(props: FieldProps): JSX.Element {
  return (
    <div>
      <Field {...props} />
      {/[*_`$#[|\\]|^\s*(-|\d+\.) /m.test(props.value) && (
        <div class="as-set">
          <Markdown text={props.value} />
        </div>
      )}
    </div>
  );
}

export function WordsField({
  words,
  onChange,
  ...others
}: Pick<FieldProps, "label" | "note" | "placeholder"> & {
  words: readonly string[] | undefined;
  onChange(words: readonly string[] | undefined): void;
}): JSX.Element {
  const [text, setText] = useState(words?.join(" ") ?? "");
  const change = (value: string) => {
    setText(value);
    onChange(value.match(/[^\s,]+/g) ?? undefined);
  };
  return <Field {...others} code value={text} onChange={change} />;
}

interface RowsProps<Row> {
  /** What one row is called. */
  noun: string;
  rows: readonly Row[];
  blank: Row;
  onChange(rows: readonly Row[]): void;
  children(row: Row, change: (part: Partial<Row>) => void, number: number): ComponentChildren;
}

export function Rows<Row>({ noun, rows, blank, onChange, children }: RowsProps<Row>): JSX.Element {
  return (
    <>
      {rows.map((row, at) => (
        <div key={at} class="field-row">
          <div>{children(row, (part) => onChange(rows.with(at, { ...row, ...part })), at + 1)}</div>
          <button
            type="button"
            class="quiet"
            aria-label={`Delete ${noun} ${at + 1}`}
            onClick={() => onChange(rows.toSpliced(at, 1))}
          >
            <Icon name="close" />
          </button>
        </div>
      ))}
      <p>
        <button type="button" class="small" onClick={() => onChange([...rows, blank])}>
          Add {/^[aeiou]/.test(noun) ? "an" : "a"} {noun}
        </button>
      </p>
    </>
  );
}
