// What differs between a browser and Node. `#platform` resolves to the one that is in use.

/** The two files of the engine, or of the grounder. */
export interface Assets {
  readonly engine: URL;
  readonly worker: URL;
}

export interface WorkerHandle<Request> {
  post(message: Request): void;
  /** Whether the worker keeps the program from ending. */
  setBusy(busy: boolean): void;
  terminate(): void;
}

export interface WorkerListener<Reply> {
  onMessage(message: Reply): void;
  onFailure(cause: unknown): void;
}

export interface ParentPort<Request, Reply> {
  onMessage(listener: (message: Request) => void): void;
  post(message: Reply, transfer: ArrayBuffer[]): void;
}
