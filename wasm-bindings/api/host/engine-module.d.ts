// The types of ../../embind/bindings.cpp. A typed array is a view of the engine's memory, valid until the next
// call. Null and false mean that memory ran out.

export interface Document {
  addFile(size: number): Uint8Array | null;
  read(fileName: string, settings: object): boolean;
  summary(): Uint8Array | null;
  atoms(): Uint8Array | null;
  roles(): Uint8Array | null;
  outline(): Uint8Array | null;
  text(file: number): Uint8Array;
  clauseTexts(): Uint8Array | null;
  instances(): Uint8Array;
  groundText(): Uint8Array;
  without(statements: readonly number[]): Uint8Array | null;
  edit(change: object): Uint8Array | null;
  renamable(place: object): Uint8Array | null;
  statements(): Int32Array | null;
  occurrences(): Int32Array | null;
  mentionedAtoms(): Int32Array;
  formulaStarts(): Int32Array | null;
  facts(): Int32Array | null;
  written(): Int32Array | null;
  writtenWords(): Uint8Array;
  comments(): Int32Array | null;
  delete(): void;
}

export interface Job {
  advance(work: number): 0 | 1 | 2 | 3;
  takeResults(): Int32Array;
  resultCount(): number;
  report(): string;
  delete(): void;
}

export interface Engine {
  Document: new () => Document;
  Job: new (document: Document, task: object) => Job;
}

export default function createEngine(settings: {
  wasmMemory: WebAssembly.Memory;
  printErr(message: string): void;
  instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void): object;
}): Promise<Engine>;
