import { type JSX, render } from "preact";
import { App } from "./shell/app.tsx";
import { openUsualPage, startUp } from "./shell/start-up.ts";
import "./styles/index.css";

async function openPage(): Promise<JSX.Element> {
  const address = new URLSearchParams(location.search);
  if (address.has("author")) return (await import("./shell/coursework.tsx")).startBuilder();
  if (address.has("marks")) return (await import("./shell/coursework.tsx")).startMarks();
  await openUsualPage();
  return <App />;
}

startUp(openPage).then((page) => {
  render(page, document.getElementById("app") as HTMLElement);
  document.getElementById("not-started")?.remove();
});
