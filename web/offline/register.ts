import { computed, effect } from "@preact/signals";
import { firstResults } from "../runs/first-results.ts";
import { notify } from "../state/notices.ts";
import { recentTheory } from "../state/reading.ts";
import { embedded } from "../state/view.ts";
import { mayReload } from "../storage/autosave.ts";
import { LOCKS, REFUSAL, type Request } from "./protocol.ts";

/** Whether this tab's user has asked for the new version. No other tab reloads. */
let reloadWanted = false;

const tell = (worker: ServiceWorker | null, request: Request) => worker?.postMessage(request);

function offerUpdate(registration: ServiceWorkerRegistration, text = "A new version of Circlet is ready."): void {
  const run = () => {
    if (!mayReload()) return;
    reloadWanted = registration.waiting !== null;
    if (reloadWanted) tell(registration.waiting, "take over for me");
    else location.reload();
  };
  notify({ topic: "update", tone: "news", text, action: { label: "Reload", run } });
}

async function register(): Promise<void> {
  const { serviceWorker } = navigator;
  let controlled = serviceWorker.controller !== null;
  const registration = await serviceWorker.register("./service-worker.js");
  const offerWaiting = () => registration.waiting && serviceWorker.controller && offerUpdate(registration);
  const watch = () => registration.installing?.addEventListener("statechange", offerWaiting);
  registration.addEventListener("updatefound", watch);
  serviceWorker.addEventListener("controllerchange", () => {
    if (reloadWanted) location.reload();
    else if (controlled) offerUpdate(registration);
    reloadWanted = false;
    controlled = true;
  });
  serviceWorker.addEventListener("message", ({ data }) => {
    if (data !== REFUSAL) return;
    reloadWanted = false;
    offerUpdate(registration, "Close your other Circlet tabs first: the new version would reload one of them.");
  });
  watch();
  offerWaiting();
  tell(registration.active, "tend the caches");
  const { active } = await serviceWorker.ready;
  const usesGrounder = computed(() => recentTheory.value?.format === "program");
  effect(() => {
    if (usesGrounder.value) tell(active, "keep the grounder");
  });
}

/** Keeps this version's files in the cache until the tab or the embed is closed. */
export function holdVersion(): void {
  const name = LOCKS[embedded ? "embed" : "tab"] + import.meta.url;
  navigator.locks?.request(name, { mode: "shared" }, () => new Promise(() => {})).catch(() => {});
}

/** Has the site stored for offline use, once the first results are shown. */
export function workOffline(): void {
  // Service workers need HTTPS or loopback, and storage. The page works without.
  firstResults.then(register).catch(() => {});
}
