import type { JSX } from "preact";
import { dismiss, notices } from "../state/notices.ts";
import { Icon } from "./icon.tsx";

export function Notices(): JSX.Element {
  return (
    <>
      {notices.value.map(({ topic, tone, text, action }) => (
        <div key={topic} class={`notice ${tone}`} role={tone === "problem" ? "alert" : "status"}>
          <p>{text}</p>
          {action && (
            <button type="button" class="small" onClick={action.run}>
              {action.label}
            </button>
          )}
          <button type="button" class="small quiet" aria-label="Dismiss" onClick={() => dismiss(topic)}>
            <Icon name="close" />
          </button>
        </div>
      ))}
    </>
  );
}
