import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import type { MessagePort } from "node:worker_threads";
import type { Assets, ParentPort, WorkerHandle, WorkerListener } from "./platform.ts";

/** Starting a thread takes longer than most small runs. A larger input gets one, so that reading it can be cut short. */
export const LARGEST_INPUT_WITHOUT_WORKER: number = 2 ** 21;

// Loaded on demand: the command starts faster without it. Node 21 and early 22 have no process.getBuiltinModule.
const threads = (): typeof import("node:worker_threads") => createRequire(process.execPath)("node:worker_threads");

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

export const folderUrl = (folder: string): URL =>
  folder.startsWith("file:") ? new URL(folder) : pathToFileURL(folder);

export async function compileEngine(url: URL): Promise<WebAssembly.Module> {
  return new WebAssembly.Module(readFileSync(url));
}

export function startWorker<Request, Reply>(url: URL, listener: WorkerListener<Reply>): WorkerHandle<Request> {
  const worker = new (threads().Worker)(url, { execArgv: [] });
  worker.on("message", listener.onMessage).on("error", listener.onFailure).on("exit", listener.onFailure);
  return {
    post: (message) => worker.postMessage(message),
    setBusy: (busy) => (busy ? worker.ref() : worker.unref()),
    terminate: () => void worker.terminate(),
  };
}

export function parentPort<Request, Reply>(): ParentPort<Request, Reply> {
  const port = threads().parentPort as MessagePort;
  return {
    onMessage: (listener) => port.on("message", listener),
    post: (message, transfer) => port.postMessage(message, transfer),
  };
}

/** Lets other tasks run, signal handlers among them. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}
