import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { opened, update, workspace } from "../state/work.ts";
import { Icon } from "../ui/icon.tsx";

const LONGEST_NAME = 120;
const ENDING = /\.[a-z]\w*$/i;

/** A name that is given without an ending keeps the old one, which tells other programs the format. */
function rename(typed: string): void {
  const old = workspace.peek().name;
  const wanted = typed.trim();
  const name = ENDING.test(wanted) ? wanted : wanted + (ENDING.exec(old)?.[0] ?? "");
  if (wanted && name !== old) update({ name, namedAfter: undefined }, "naming");
}

/** The name of the work, which a click makes a field. */
export function WorkName(): JSX.Element {
  const { name } = workspace.value;
  const [editing, setEditing] = useState<boolean | undefined>(undefined);
  const field = useRef<HTMLInputElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    field.current?.focus();
    field.current?.setSelectionRange(0, name.replace(ENDING, "").length);
    if (editing === false && document.activeElement === document.body) button.current?.focus();
  }, [editing]);
  const finish = ({ value }: HTMLInputElement) => {
    rename(value);
    setEditing(false);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (!field.current || (event.key !== "Enter" && event.key !== "Escape")) return;
    // Or the key would press the button that takes the field's place.
    event.preventDefault();
    if (event.key === "Escape") field.current.value = name;
    finish(field.current);
  };
  if (opened.value.origin.type === "task") return <span class="file-name">{name}</span>;
  return editing ? (
    <input
      ref={field}
      type="text"
      class="file-name"
      aria-label="Name of this work"
      defaultValue={name}
      maxLength={LONGEST_NAME}
      spellcheck={false}
      onBlur={(event) => finish(event.currentTarget)}
      onKeyDown={onKeyDown}
    />
  ) : (
    <button
      ref={button}
      type="button"
      class="file-name small quiet"
      aria-label={`Rename ${name}`}
      title="Rename"
      onClick={() => setEditing(true)}
    >
      <span>{name}</span> <Icon name="rename" />
    </button>
  );
}
