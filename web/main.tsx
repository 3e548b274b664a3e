import { render } from "preact";
import { App } from "./shell/app.tsx";
import { startUp } from "./shell/start-up.ts";
import "./styles/index.css";

startUp().then(() => {
  render(<App />, document.getElementById("app") as HTMLElement);
  document.getElementById("not-started")?.remove();
});
