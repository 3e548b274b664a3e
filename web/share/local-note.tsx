import type { JSX } from "preact";

export const LocalNote = (): JSX.Element | null =>
  ["127.0.0.1", "localhost"].includes(location.hostname) ? (
    <p class="hint">This copy of Circlet runs on your own computer, so its links work only here.</p>
  ) : null;
