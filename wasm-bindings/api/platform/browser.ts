import type { Assets, ParentPort, WorkerHandle, WorkerListener } from "./platform.ts";

/** A page must stay responsive, so the engine always gets a worker. */
export const LARGEST_INPUT_WITHOUT_WORKER: number = -1;

/** Vite and webpack copy a file that is named in just this way. */
export const defaultAssets = (): Assets => ({
  engine: new URL("../engine.wasm", import.meta.url),
  worker: new URL("./worker.js", import.meta.url),
});

export const defaultFullAssets = (): Assets => ({
  engine: new URL("../full-engine.wasm", import.meta.url),
  worker: new URL("./full-worker.js", import.meta.url),
});

export const defaultGrounderAssets = (): Assets => ({
  engine: new URL("../clingo.wasm", import.meta.url),
  worker: new URL("./grounder.js", import.meta.url),
});

export const folderUrl = (folder: string): URL => new URL(folder, globalThis.document?.baseURI ?? location.href);

export async function compileEngine(url: URL): Promise<WebAssembly.Module> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`status ${response.status}`);
  // Not compileStreaming, which fails on a host that does not know the type application/wasm.
  return WebAssembly.compile(await response.arrayBuffer());
}

const importers = new Map<string, string>();

/** A worker's script must be of the page's origin, but it may import one from another. */
function ofOwnOrigin({ origin, href }: URL): string {
  if (origin === self.origin) return href;
  const script = new Blob([`import ${JSON.stringify(href)};`], { type: "text/javascript" });
  if (!importers.has(href)) importers.set(href, URL.createObjectURL(script));
  return importers.get(href) as string;
}

export function startWorker<Request, Reply>(url: URL, listener: WorkerListener<Reply>): WorkerHandle<Request> {
  const worker = new Worker(ofOwnOrigin(url), { type: "module" });
  worker.addEventListener("message", (event) => listener.onMessage(event.data));
  worker.addEventListener("messageerror", listener.onFailure);
  worker.addEventListener("error", (event) => {
    event.preventDefault();
    listener.onFailure(event.message);
  });
  return { post: (message) => worker.postMessage(message), setBusy: () => {}, terminate: () => worker.terminate() };
}

export function parentPort<Request, Reply>(): ParentPort<Request, Reply> {
  return {
    onMessage: (listener) => self.addEventListener("message", (event) => listener(event.data)),
    post: (message, transfer) => self.postMessage(message, { transfer }),
  };
}

/** Lets other tasks run. Unlike a timer, a message is not delayed in a background tab. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
