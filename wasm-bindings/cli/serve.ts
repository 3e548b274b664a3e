import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, posix } from "node:path";
import { fileURLToPath } from "node:url";

const HOST = "127.0.0.1";
// Saved work belongs to an origin, so the port should be the same from one day to the next.
const USUAL_PORT = 4747;
const SITE = fileURLToPath(new URL("../site", import.meta.url));

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".ttf": "font/ttf",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
};

async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
  try {
    // Normalising an absolute path removes every "..", so nothing outside the site can be named.
    const asked = decodeURIComponent(new URL(request.url ?? "/", `http://${HOST}`).pathname);
    const path = posix.normalize(asked.replaceAll("\\", "/")).replace(/\/$/, "/index.html");
    const content = await readFile(join(SITE, path));
    response.writeHead(200, {
      "Content-Type": TYPES[extname(path)] ?? "application/octet-stream",
      "Cache-Control": "no-cache",
      // To a sandboxed frame, even its own scripts are of another origin. The site's files hold nothing private.
      "Access-Control-Allow-Origin": "*",
    });
    response.end(content);
  } catch {
    response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found");
  }
}

function listen(port: number): Promise<string> {
  return new Promise((resolve, reject) => {
    const server = createServer(respond).on("error", reject);
    server.listen(port, HOST, () => resolve(`http://${HOST}:${(server.address() as AddressInfo).port}/`));
  });
}

/** Serves the built page on loopback, and gives its URL. */
export async function serveSite(port: number | undefined): Promise<string> {
  try {
    return await listen(port ?? USUAL_PORT);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error;
    if (port === undefined) return listen(0);
    throw new Error(`port ${port} is in use; choose another with --port`);
  }
}
