import "../styles/fitted.css";
import { HEIGHT_MESSAGE } from "./protocol.ts";

/** Makes the page as high as its content, and keeps the page around it told. The height is no secret. */
export function reportHeight(): void {
  const app = document.getElementById("app") as HTMLElement;
  app.classList.add("fitted");
  new ResizeObserver(() => {
    const height = Math.ceil(app.getBoundingClientRect().height);
    if (height > 0) parent.postMessage({ type: HEIGHT_MESSAGE, height }, "*");
  }).observe(app);
}
