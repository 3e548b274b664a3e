// The theme that the user has chosen over the system's. The manual follows it too.
export const THEME_KEY = "circlet:theme";

export function chosenTheme(): string | null {
  try {
    return localStorage.getItem(THEME_KEY);
  } catch {
    return null;
  }
}
