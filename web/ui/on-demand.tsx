import { signal } from "@preact/signals";
import type { ComponentType, JSX } from "preact";
import { useEffect } from "preact/hooks";

export interface OnDemand<Props> {
  (props: Props): JSX.Element | null;
  /** Fetches its code before it is first shown. */
  load(): void;
}

/** A component whose code the first screen does not wait for. A `quiet` one shows nothing while it loads. */
export function onDemand<Props extends object>(
  fetchIt: () => Promise<ComponentType<Props>>,
  { quiet = false } = {},
): OnDemand<Props> {
  const state = signal<{ readonly Loaded?: ComponentType<Props>; readonly failed?: true }>({});
  const load = () => {
    if (state.peek().Loaded) return;
    fetchIt().then(
      (Loaded) => {
        if (!state.peek().Loaded) state.value = { Loaded };
      },
      () => {
        state.value = { failed: true };
      },
    );
  };
  function Part(props: Props): JSX.Element | null {
    useEffect(load, []);
    const { Loaded, failed } = state.value;
    if (Loaded) return <Loaded {...props} />;
    if (quiet && !failed) return null;
    return (
      <p class="empty" role="status">
        {failed ? "This part of the page could not be loaded. Check the connection, and reload." : "Loading…"}
      </p>
    );
  }
  return Object.assign(Part, { load });
}
