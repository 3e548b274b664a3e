// Two ways to reach an engine host: in a worker, or on the caller's own thread.
import { nextTask, startWorker } from "#platform";
import { EngineError } from "../errors.ts";
import type { ReplyMessage, ReplyTo, Request, RequestMessage } from "../host/protocol.ts";
import { missingAsset } from "./assets.ts";

export interface Channel {
  readonly inWorker: boolean;
  /** Replies come in the order of the requests. */
  send<R extends Request>(request: R): Promise<ReplyTo<R>>;
  /** Requests that are under way, and all later ones, are rejected. */
  terminate(): void;
}

export function workerChannel(script: URL): Channel {
  const pending = new Map<number, { resolve(reply: never): void; reject(error: EngineError): void }>();
  let nextId = 0;
  let answered = false;
  let failure: EngineError | undefined;

  const fail = (error: EngineError) => {
    failure ??= error;
    worker.terminate();
    for (const { reject } of pending.values()) reject(failure);
    pending.clear();
  };
  const onMessage = (message: ReplyMessage) => {
    answered = true;
    if ("fault" in message) return fail(new EngineError(message.fault, message.detail));
    pending.get(message.id)?.resolve(message.reply as never);
    pending.delete(message.id);
    worker.setBusy(pending.size > 0);
  };
  const worker = startWorker<RequestMessage, ReplyMessage>(script, {
    onMessage,
    onFailure: (cause) => fail(answered ? new EngineError("crash", cause) : missingAsset(script, cause)),
  });

  return {
    inWorker: true,
    send: (request) =>
      new Promise((resolve, reject) => {
        if (failure) return reject(failure);
        pending.set(nextId, { resolve, reject });
        worker.setBusy(true);
        worker.post({ id: nextId++, request });
      }),
    terminate: () => fail(new EngineError("crash")),
  };
}

export async function callerChannel(isFull: boolean): Promise<Channel> {
  const [{ EngineHost }, glue] = await Promise.all([
    import("../host/engine-host.ts"),
    isFull ? import("#full-engine") : import("#engine"),
  ]);
  const host = new EngineHost(glue.default);
  // A failure stays in this chain, and so rejects every later request.
  let latest: Promise<unknown> = Promise.resolve();
  let terminated = false;
  return {
    inWorker: false,
    send<R extends Request>(request: R) {
      latest = latest.then(async () => {
        if (request.type === "advance") await nextTask();
        if (terminated) throw new EngineError("crash");
        return host.handle(request);
      });
      return latest as Promise<ReplyTo<R>>;
    },
    terminate() {
      terminated = true;
    },
  };
}
