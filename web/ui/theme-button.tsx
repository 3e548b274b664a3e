import type { JSX } from "preact";
import { dark, toggleTheme } from "../state/view.ts";
import { Icon } from "./icon.tsx";

export const ThemeButton = (): JSX.Element => (
  <button type="button" aria-label="Dark theme" aria-pressed={dark.value} onClick={toggleTheme}>
    <Icon name="theme" />
  </button>
);
