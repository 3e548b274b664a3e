import { createReadStream, readFileSync, statSync } from "node:fs";
import { MAX_INPUT_BYTES, type Source } from "../api/index.ts";
import { UsageError } from "./arguments.ts";

const READ_AT_ONCE_BYTES = 2 ** 24;
const REASONS: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
};

/** Stops just past the size limit, which is enough for the API to refuse it. */
async function readStream(stream: AsyncIterable<Buffer>): Promise<Uint8Array> {
  const pieces: Buffer[] = [];
  let length = 0;
  for await (const piece of stream) {
    pieces.push(piece);
    length += piece.length;
    if (length > MAX_INPUT_BYTES) break;
  }
  return Buffer.concat(pieces);
}

export const sourceName = (path: string): string => (path === "-" ? "<stdin>" : path);

export async function readSource(path: string): Promise<Source> {
  try {
    if (path === "-") return { name: sourceName(path), data: await readStream(process.stdin) };
    const stats = statSync(path);
    const small = stats.isFile() && stats.size <= READ_AT_ONCE_BYTES;
    return {
      name: path,
      data: small ? readFileSync(path) : await readStream(createReadStream(path, { highWaterMark: 2 ** 22 })),
    };
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new UsageError(`cannot read ${path}: ${REASONS[code] ?? message}`);
  }
}
