// The entry point of the grounder's worker. It runs clingo, of the package clingo-wasm, as gringo.
import { parentPort } from "#platform";
// The package's own entry can only solve.
import createClingo from "../../../node_modules/clingo-wasm/dist/clingo.js";
import { type GroundReply, type GroundRequest, INPUT, MOST_STATEMENTS } from "./protocol.ts";

const PAGE_BYTES = 65_536;

const LINE_END = 10;

function doubled(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  const larger = new Uint8Array(2 * bytes.length);
  larger.set(bytes);
  return larger;
}

/** Each text gets a new instance: a run that fails leaves the old one in no known state. */
async function ground({ module, text, options, memoryLimit }: GroundRequest): Promise<GroundReply> {
  const bytes = new TextEncoder().encode(text);
  let output = new Uint8Array(PAGE_BYTES);
  let [written, lines] = [0, 0];
  const messages: string[] = [];
  let read = 0;
  // clingo catches what is thrown at it and goes on, so the reply goes out at once, and the worker is then ended.
  const giveUp = (exceeded: NonNullable<GroundReply["exceeded"]>) => port.post({ aspif: "", messages, exceeded }, []);
  const settings = {
    // An argument of `run` is copied to the stack, where a long text has no room.
    stdin: () => bytes[read++] ?? null,
    stdout(byte: number) {
      if (written === output.length) output = doubled(output);
      output[written++] = byte;
      if (byte === LINE_END && ++lines === MOST_STATEMENTS) giveUp("statements");
    },
    printErr: (line: string) => messages.push(line),
    instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) {
      const instance = new WebAssembly.Instance(module, imports);
      const memory = Object.values(instance.exports).find(
        (one) => one instanceof WebAssembly.Memory,
      ) as WebAssembly.Memory;
      const grow = memory.grow.bind(memory);
      memory.grow = (pages) => {
        if (memory.buffer.byteLength + pages * PAGE_BYTES > memoryLimit) giveUp("memory");
        return grow(pages);
      };
      receive(instance);
      return {};
    },
  };
  const clingo = await createClingo(settings);
  const status = clingo.ccall(
    "run",
    "number",
    ["string", "string"],
    ["", ["--mode=gringo", ...options, INPUT].join(" ")],
  );
  return { aspif: status === 0 ? new TextDecoder().decode(output.subarray(0, written)) : "", messages };
}

const port = parentPort<GroundRequest, GroundReply>();

port.onMessage((request) => {
  ground(request).then(
    (reply) => port.post(reply, []),
    // A term that is nested without end overflows one of the two stacks.
    (error) =>
      port.post(
        {
          aspif: "",
          messages: [String(error)],
          ...(/call stack|recursion|out of bounds/i.test(String(error)) && { exceeded: "depth" as const }),
        },
        [],
      ),
  );
});
