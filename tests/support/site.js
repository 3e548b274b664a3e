// A plain static host for the built site: no special headers, under any path.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { inRoot } from "../../scripts/setup/shell.js";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** `host.change(path, content)` may return other content, or null for a 404. `host.requests` lists what was asked. */
export async function hostSite({ folder = inRoot("dist/site"), base = "/" } = {}) {
  const host = { requests: [], change: (_path, content) => content };
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    const path = pathname.slice(base.length) || "index.html";
    const stored = pathname.startsWith(base) ? await readFile(join(folder, path)).catch(() => null) : null;
    const content = await host.change(path, stored);
    host.requests.push({ path, content });
    response.writeHead(content === null ? 404 : 200, { "Content-Type": TYPES[extname(path)] ?? "application/octet-stream" });
    response.end(content ?? "");
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  host.url = `http://127.0.0.1:${server.address().port}${base}`;
  host.close = () => {
    server.close();
    server.closeAllConnections();
  };
  return host;
}
