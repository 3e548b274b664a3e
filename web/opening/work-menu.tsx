import type { JSX } from "preact";
import { onDemand } from "../ui/on-demand.tsx";
import { Popup } from "../ui/popup.tsx";

export const WorkList = onDemand(async () => (await import("./work-list.tsx")).WorkList);

export function WorkMenu(): JSX.Element {
  return <Popup label="My work">{(close) => <WorkList close={close} />}</Popup>;
}
