// What differs between a browser and Node. `#platform` resolves to the one that is in use.
import type { ReplyMessage, RequestMessage } from "../host/protocol.ts";

/** The engine's two files. */
export interface Assets {
  readonly engine: URL;
  readonly worker: URL;
}

export interface WorkerHandle {
  post(message: RequestMessage): void;
  /** Whether the worker keeps the program from ending. */
  setBusy(busy: boolean): void;
  terminate(): void;
}

export interface WorkerListener {
  onMessage(message: ReplyMessage): void;
  onFailure(cause: unknown): void;
}

export interface ParentPort {
  onMessage(listener: (message: RequestMessage) => void): void;
  post(message: ReplyMessage, transfer: ArrayBuffer[]): void;
}
