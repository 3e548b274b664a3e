// Serves one version of the site, whole, from a cache. A new version is fetched beside it, and takes over only when
// all its files are in and match their hashes, and the old tabs have closed or one of them asks for it. The other
// tabs then go on with the old version's cache, which is kept for as long as they are open.
import { LOCKS, REFUSAL, type Request as TabRequest } from "./protocol.ts";

declare const self: ServiceWorkerGlobalScope;
/** From the build: each file's path and integrity hash, and a hash of them all. */
declare const SITE: { readonly version: string; readonly files: Record<string, string> };

const { scope } = self.registration;
// Copies under other paths of the same origin have caches of their own.
const FAMILY = `circlet ${scope} `;
const CACHE = FAMILY + SITE.version;
const PAGE = "index.html";
/** A name in here has the hash of its content, so it means the same file in every version. */
const ASSETS = "assets/";

/** It is large, and few need it. So it is stored only for those who have used it. */
const GROUNDER = /^assets\/clingo-.*\.wasm$/;

/** Undefined outside the site. */
function pathOf(url: string): string | undefined {
  const { origin, pathname } = new URL(url);
  const address = origin + pathname;
  return address.startsWith(scope) ? address.replace(/\/$/, `/${PAGE}`).slice(scope.length) : undefined;
}

const isOwn = (path: string | undefined) => path !== undefined && Object.hasOwn(SITE.files, path);
const checked = (path: string) => new Request(path, { integrity: SITE.files[path] as string, cache: "no-cache" });
const stored = (path: string, cacheName: string) => caches.match(path, { cacheName, ignoreVary: true });
const otherCaches = async () => (await caches.keys()).filter((name) => name.startsWith(FAMILY) && name !== CACHE);

async function missingPaths(): Promise<string[]> {
  const present = new Set((await (await caches.open(CACHE)).keys()).map(({ url }) => pathOf(url)));
  return Object.keys(SITE.files).filter((path) => !present.has(path) && !GROUNDER.test(path));
}

/** Stores all that is missing, or none of it if the host no longer has this version. */
async function fill(): Promise<void> {
  const missing = await missingPaths();
  await (await caches.open(CACHE)).addAll(missing.map(checked));
}

async function keepGrounder(): Promise<void> {
  for (const path of Object.keys(SITE.files).filter((one) => GROUNDER.test(one)))
    if (!(await stored(path, CACHE))) await (await caches.open(CACHE)).add(checked(path));
}

async function install(): Promise<void> {
  await fill();
  for (const name of await otherCaches()) {
    const requests = await (await caches.open(name)).keys();
    if (requests.some(({ url }) => GROUNDER.test(pathOf(url) ?? ""))) await keepGrounder();
  }
}

let refilling: Promise<void> | undefined;

/** A browser may evict a cache and keep its worker. A refill that fails is tried again at the next miss. */
function refill(): Promise<void> {
  refilling ??= fill()
    .catch(() => {})
    .finally(() => {
      refilling = undefined;
    });
  return refilling;
}

/** The scripts of the open tabs or embeds, and how many of them hold no lock to say which script is theirs. */
async function openPages(kind: keyof typeof LOCKS): Promise<{ scripts: string[]; silent: number }> {
  const clients = (await self.clients.matchAll({ includeUncontrolled: true })).filter(
    ({ url }) => pathOf(url) === PAGE && new URL(url).searchParams.has("embed") === (kind === "embed"),
  );
  const { held = [] } = await navigator.locks.query();
  const prefix = LOCKS[kind];
  const scripts = held.flatMap(({ name }) =>
    name?.startsWith(prefix + scope + ASSETS) ? [name.slice(prefix.length)] : [],
  );
  // They can only be counted: in Chrome a lock's clientId is not its client's id.
  return { scripts, silent: clients.length - scripts.length };
}

async function dropUnusedCaches(): Promise<void> {
  const names = await otherCaches();
  const pages = await Promise.all([openPages("tab"), openPages("embed")]);
  // One of the caches may be the next version's, or be needed by a page that has not said so.
  if (self.registration.installing || self.registration.waiting || pages.some(({ silent }) => silent > 0)) return;
  const older = pages.flatMap(({ scripts }) => scripts).filter((script) => !isOwn(pathOf(script)));
  for (const name of names) {
    const copies = await Promise.all(older.map((script) => stored(script, name)));
    if (!copies.some(Boolean)) await caches.delete(name);
  }
}

async function takeOver(asker: Client, askerIsSilent: boolean): Promise<void> {
  const { silent } = await openPages("tab");
  if (silent > (askerIsSilent ? 1 : 0)) asker.postMessage(REFUSAL);
  else await self.skipWaiting();
}

async function ownFile(event: FetchEvent, path: string): Promise<Response> {
  const file = await stored(path, CACHE);
  // A host may redirect index.html to its folder, and a navigation refuses a redirected response.
  const copy = file && new Response(file.body, file);
  if (copy && (path !== PAGE || (await missingPaths()).length === 0)) return copy;
  event.waitUntil(refill());
  if (path.startsWith(ASSETS)) return fetch(checked(path));
  // The host may have a newer page by now, and none of this one's files. That page names its own, and is not stored.
  return fetch(event.request).catch(() => copy ?? Response.error());
}

async function otherVersionsFile(request: Request, path: string): Promise<Response> {
  const copies = await Promise.all((await otherCaches()).map((name) => stored(path, name)));
  return copies.find(Boolean) ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));
self.addEventListener("message", (event) => {
  const request: TabRequest = event.data;
  if (request === "tend the caches") event.waitUntil(dropUnusedCaches().then(refill));
  else if (request === "keep the grounder") event.waitUntil(keepGrounder());
  else event.waitUntil(takeOver(event.source as Client, request === "take over"));
});
self.addEventListener("fetch", (event) => {
  const path = pathOf(event.request.url);
  if (path === undefined) return;
  if (isOwn(path)) event.respondWith(ownFile(event, path));
  else if (path.startsWith(ASSETS)) event.respondWith(otherVersionsFile(event.request, path));
});
