import { XzReadableStream } from "xz-decompress";
import type { Output } from "./output.ts";
import { damaged } from "./refusal.ts";

export async function decompress(bytes: Uint8Array, output: Output): Promise<void> {
  const reader = new XzReadableStream(new Blob([bytes.slice()]).stream()).getReader();
  const read = () => reader.read().catch(() => Promise.reject(damaged("xz")));
  try {
    for (let next = await read(); !next.done; next = await read()) {
      output.append(next.value);
      await output.rest();
    }
  } finally {
    await reader.cancel().catch(() => {});
  }
}
