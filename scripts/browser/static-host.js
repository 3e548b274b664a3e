// The plainest static host, on loopback, for tests and benchmarks: no special headers unless asked, and any sub-path.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { inRoot } from "../setup/shell.js";

/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** @typedef {Buffer | string | null} Content null is a 404 */

export async function hostSite({ folder = inRoot("dist/site"), base = "/", headers = {} } = {}) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url ?? "/", "http://127.0.0.1");
    const path = pathname.replace(/\/$/, "/index.html").slice(base.length);
    const content = pathname.startsWith(base)
      ? host.change(path, await readFile(join(folder, path)).catch(() => null))
      : null;
    host.requests.push({ path, content });
    response.writeHead(content === null ? 404 : 200, {
      "Content-Type": TYPES[extname(path)] ?? "application/octet-stream",
      ...headers,
    });
    response.end(content ?? "");
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(undefined)));
  const host = {
    url: `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}${base}`,
    /** @type {{ path: string, content: Content }[]} */
    requests: [],
    /** Replace this to serve something else. @type {(path: string, content: Content) => Content} */
    change: (_path, content) => content,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
  return host;
}
