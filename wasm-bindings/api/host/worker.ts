// The entry point of a worker.
import { parentPort } from "#platform";
import type { EngineError } from "../errors.ts";
import { EngineHost } from "./engine-host.ts";
import type { ReplyMessage, RequestMessage } from "./protocol.ts";

const host = new EngineHost();
const port = parentPort<RequestMessage, ReplyMessage>();

function buffersOf(reply: object | null): ArrayBuffer[] {
  return Object.values(reply ?? {}).flatMap((value) =>
    value instanceof Int32Array ? [value.buffer as ArrayBuffer] : [],
  );
}

port.onMessage(({ id, request }: RequestMessage) => {
  host.handle(request).then(
    (reply) => port.post({ id, reply }, buffersOf(reply)),
    (error: EngineError) => port.post({ id, fault: error.fault, detail: String(error.cause ?? "") }, []),
  );
});
