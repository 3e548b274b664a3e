import type { JSX } from "preact";
import { onDemand } from "../ui/on-demand.tsx";
import { Popup } from "../ui/popup.tsx";

export const ExampleItems = onDemand(async () => (await import("./example-items.tsx")).ExampleItems);

export function ExamplesMenu({ label = "Examples" }: { label?: string }): JSX.Element {
  return <Popup label={label}>{(close) => <ExampleItems close={close} />}</Popup>;
}
