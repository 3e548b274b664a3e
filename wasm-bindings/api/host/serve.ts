// Answers the requests that come to a worker.
import { parentPort } from "#platform";
import type { EngineError } from "../errors.ts";
import type { EngineHost } from "./engine-host.ts";
import type { ReplyMessage, RequestMessage } from "./protocol.ts";

function buffersOf(reply: object | null): ArrayBuffer[] {
  return Object.values(reply ?? {}).flatMap((value) =>
    value instanceof Int32Array ? [value.buffer as ArrayBuffer] : [],
  );
}

export function serve(host: EngineHost): void {
  const port = parentPort<RequestMessage, ReplyMessage>();
  port.onMessage(({ id, request }: RequestMessage) => {
    host.handle(request).then(
      (reply) => port.post({ id, reply }, buffersOf(reply)),
      (error: EngineError) => port.post({ id, fault: error.fault, detail: String(error.cause ?? "") }, []),
    );
  });
}
