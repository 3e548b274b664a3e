import type { ParentPort, WorkerHandle, WorkerListener } from "./platform.ts";

/** A page must stay responsive, so the engine always gets a worker. */
export const LARGEST_INPUT_WITHOUT_WORKER: number = -1;

export async function compileEngine(): Promise<WebAssembly.Module> {
  const response = await fetch(new URL("../engine.wasm", import.meta.url));
  if (!response.ok) throw new Error(`engine.wasm: status ${response.status}`);
  // Not compileStreaming, which fails on a host that does not know the type application/wasm.
  return WebAssembly.compile(await response.arrayBuffer());
}

export function startWorker(listener: WorkerListener): WorkerHandle {
  const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
  worker.addEventListener("message", (event) => listener.onMessage(event.data));
  worker.addEventListener("messageerror", listener.onFailure);
  worker.addEventListener("error", (event) => {
    event.preventDefault();
    listener.onFailure(event.message);
  });
  return { post: (message) => worker.postMessage(message), setBusy: () => {}, terminate: () => worker.terminate() };
}

export function parentPort(): ParentPort {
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
