// Grounds programs in a worker that can be ended. The last result is kept, since a page asks much about one text.
import { startWorker } from "#platform";
import { abortable } from "../client/abortable.ts";
import { engineModule, findAssets, missingAsset } from "../client/assets.ts";
import type { ReadSettings } from "../host/protocol.ts";
import type { WorkerHandle } from "../platform/platform.ts";
import { diagnosticsOf, type Finding } from "./messages.ts";
import type { GroundReply, GroundRequest } from "./protocol.ts";
import { refusalsOf } from "./refusals.ts";

const MOST_MEMORY = 2 ** 29;

export interface Grounding {
  /** Empty if the diagnostics have an error. */
  readonly aspif: string;
  readonly diagnostics: readonly Finding[];
}

interface Job {
  readonly key: string;
  readonly result: Promise<Grounding>;
  readonly stop: AbortController;
  waiting: number;
  isDone: boolean;
}

interface GrounderWorker extends WorkerHandle<GroundRequest> {
  /** Of the request in hand. */
  settle?: { resolve(reply: GroundReply): void; reject(error: unknown): void };
}

export class Grounder {
  readonly #memoryLimit: number;
  readonly #assetFolder: string | undefined;
  #latest: Job | undefined;
  #idle: GrounderWorker | undefined;

  constructor(memoryLimit: number, assetFolder: string | undefined) {
    this.#memoryLimit = Math.min(memoryLimit, MOST_MEMORY);
    this.#assetFolder = assetFolder;
  }

  /** The work is given up when all who wait for it have aborted. */
  async ground(text: string, lets: ReadSettings["lets"], signal: AbortSignal | undefined): Promise<Grounding> {
    const key = `${lets.join()}\n${text}`;
    if (this.#latest?.key !== key || this.#latest.stop.signal.aborted) {
      const stop = new AbortController();
      this.#latest = { key, stop, result: this.#run(text, lets, stop.signal), waiting: 0, isDone: false };
    }
    const job = this.#latest;
    job.waiting++;
    try {
      const grounding = await abortable(job.result, signal);
      job.isDone = true;
      return grounding;
    } finally {
      if (--job.waiting === 0 && !job.isDone) {
        job.result.catch(() => {});
        job.stop.abort();
      }
    }
  }

  close(): void {
    this.#idle?.terminate();
    this.#idle = this.#latest = undefined;
  }

  async #run(text: string, lets: ReadSettings["lets"], signal: AbortSignal): Promise<Grounding> {
    const refusals = refusalsOf(
      text,
      lets.map(([name]) => name),
    );
    if (refusals.length > 0) return { aspif: "", diagnostics: refusals };
    const { engine, worker: script } = findAssets(this.#assetFolder, "grounder");
    const module = await abortable(engineModule(engine), signal);
    const worker = this.#idle ?? start(script);
    this.#idle = undefined;
    const replied = new Promise<GroundReply>((resolve, reject) => {
      worker.settle = { resolve, reject };
    });
    worker.setBusy(true);
    worker.post({
      module,
      text,
      options: lets.map(([name, value]) => `--const=${name}=${value}`),
      memoryLimit: this.#memoryLimit,
    });
    let reply: GroundReply | undefined;
    try {
      reply = await abortable(replied, signal);
      return { aspif: reply.aspif, diagnostics: diagnosticsOf(reply, text, this.#memoryLimit) };
    } finally {
      delete worker.settle;
      worker.setBusy(false);
      if (reply && !reply.exceeded && !this.#idle) this.#idle = worker;
      else worker.terminate();
    }
  }
}

function start(script: URL): GrounderWorker {
  const worker: GrounderWorker = startWorker<GroundRequest, GroundReply>(script, {
    onMessage: (reply) => worker.settle?.resolve(reply),
    onFailure: (cause) => worker.settle?.reject(missingAsset(script, cause)),
  });
  return worker;
}
