import { effect } from "@preact/signals";
import { shownRun } from "../runs/running.ts";
import { notify } from "../state/notices.ts";

async function register(): Promise<void> {
  const { serviceWorker } = navigator;
  const registration = await serviceWorker.register("./service-worker.js");
  const offerUpdate = () => {
    const { waiting } = registration;
    if (!waiting || !serviceWorker.controller) return;
    notify({
      topic: "update",
      tone: "news",
      text: "A new version of Circlet is ready.",
      action: { label: "Reload", run: () => waiting.postMessage("take over") },
    });
  };
  const watch = () => registration.installing?.addEventListener("statechange", offerUpdate);
  registration.addEventListener("updatefound", watch);
  watch();
  offerUpdate();
}

/** Has the site stored for offline use, once the first results are shown. */
export function workOffline(): void {
  let started = false;
  try {
    // When a new version takes over, this page's files are gone, so it must not load any more of them.
    let controlled = navigator.serviceWorker.controller !== null;
    navigator.serviceWorker.addEventListener("controllerchange", () => {
      if (controlled) location.reload();
      controlled = true;
    });
  } catch {
    // Service workers need HTTPS or loopback, and storage. The page works without.
    return;
  }
  effect(() => {
    if (started || !shownRun.value) return;
    started = true;
    register().catch(() => {});
  });
}
