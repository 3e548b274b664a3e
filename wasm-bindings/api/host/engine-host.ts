import type { default as createEngine, Document, Engine, Job } from "#engine";
import { EngineError } from "../errors.ts";
import type { Details, RawSummary, ReadSettings, Replies, Request, Slice } from "./protocol.ts";

const PAGE_BYTES = 65_536;
const INITIAL_PAGES = 256;
const STATUSES = ["running", "complete", "limit", "out-of-memory"] as const;
// Short enough that a pause or a stop feels instant, and long enough that the messages cost little.
const SLICE_MS = 8;
const FIRST_SLICE_WORK = 50_000;
const MOST_SLICE_WORK = 2_000_000;

function present<T>(value: T | null): T {
  if (value === null) throw new EngineError("out-of-memory");
  return value;
}

const decode = (bytes: Uint8Array | null): string => new TextDecoder().decode(present(bytes));

/** One instance of the engine, answering the requests of the protocol. */
export class EngineHost {
  readonly #create: typeof createEngine;
  #engine: Engine | undefined;
  #memory: WebAssembly.Memory | undefined;
  #document: Document | undefined;
  #fileCount = 0;
  #job: Job | undefined;
  #sliceWork = FIRST_SLICE_WORK;

  constructor(create: typeof createEngine) {
    this.#create = create;
  }

  /** Throws only EngineError. After one, the host must not be used again. */
  async handle(request: Request): Promise<Replies[keyof Replies]> {
    try {
      return await this.#dispatch(request);
    } catch (error) {
      throw error instanceof EngineError ? error : new EngineError(request.type === "load" ? "load" : "crash", error);
    }
  }

  async #dispatch(request: Request): Promise<Replies[keyof Replies]> {
    if (request.type === "load") return this.#load(request.module, request.memoryLimit);
    if (request.type === "close") return this.#close();
    const engine = this.#engine as Engine;
    this.#document ??= new engine.Document();
    const document = this.#document;
    switch (request.type) {
      case "open":
        return this.#open(document, request.files, request.name, request.settings);
      case "atoms":
        return { atoms: JSON.parse(decode(document.atoms())), roles: present(document.roles()).slice() };
      case "details":
        return this.#details(document);
      case "ground":
        return { text: decode(document.groundText()) };
      case "statements":
        return { words: present(document.statements()).slice() };
      case "without":
        return JSON.parse(decode(document.without(request.statements)));
      case "edit":
        return JSON.parse(decode(document.edit(request.change)));
      case "renamable":
        return JSON.parse(decode(document.renamable(request.at)));
      case "start":
        this.#job?.delete();
        this.#job = new engine.Job(document, request.task);
        this.#sliceWork = FIRST_SLICE_WORK;
        return null;
      case "advance":
        return this.#advance(this.#job as Job);
    }
  }

  async #load(module: WebAssembly.Module, memoryLimit: number): Promise<null> {
    const wasmMemory = new WebAssembly.Memory({
      initial: INITIAL_PAGES,
      maximum: Math.floor(memoryLimit / PAGE_BYTES),
    });
    this.#memory = wasmMemory;
    this.#engine = await new Promise((resolve, reject) => {
      this.#create({
        wasmMemory,
        // Its only message is about memory, and that comes back as a status.
        printErr: () => {},
        instantiateWasm(imports, receive) {
          WebAssembly.instantiate(module, imports).then(receive, reject);
          return {};
        },
      }).then(resolve, reject);
    });
    return null;
  }

  #open(document: Document, files: readonly (Uint8Array | string)[], name: string, settings: ReadSettings): RawSummary {
    for (const file of files) {
      const bytes = typeof file === "string" ? new TextEncoder().encode(file) : file;
      present(document.addFile(bytes.length)).set(bytes);
    }
    this.#fileCount = files.length;
    if (!document.read(name, settings)) throw new EngineError("out-of-memory");
    return JSON.parse(decode(document.summary()));
  }

  #details(document: Document): Details {
    return {
      texts: Array.from({ length: this.#fileCount }, (_, file) => decode(document.text(file))),
      ...JSON.parse(decode(document.outline())),
      instances: decode(document.instances()),
      clauseTexts: decode(document.clauseTexts()),
      statements: present(document.statements()).slice(),
      occurrences: present(document.occurrences()).slice(),
      mentionedAtoms: document.mentionedAtoms().slice(),
      formulaStarts: present(document.formulaStarts()).slice(),
      facts: present(document.facts()).slice(),
      written: present(document.written()).slice(),
      writtenWords: decode(document.writtenWords()),
      comments: present(document.comments()).slice(),
    };
  }

  // The clock only sizes the slices. What the engine finds, and in which order, does not depend on them.
  #advance(job: Job): Slice {
    const start = performance.now();
    const status = STATUSES[job.advance(this.#sliceWork)];
    const growth = Math.min(2, SLICE_MS / (performance.now() - start));
    this.#sliceWork = Math.min(MOST_SLICE_WORK, Math.max(FIRST_SLICE_WORK / 10, this.#sliceWork * growth));
    const words = job.takeResults().slice();
    return { status, words, count: job.resultCount(), heapBytes: this.#heapBytes(), ...JSON.parse(job.report()) };
  }

  #close(): Replies["close"] {
    this.#job?.delete();
    this.#document?.delete();
    this.#job = undefined;
    this.#document = undefined;
    return { heapBytes: this.#heapBytes() };
  }

  #heapBytes(): number {
    return this.#memory?.buffer.byteLength ?? 0;
  }
}
