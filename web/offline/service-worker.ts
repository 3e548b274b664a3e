// Serves one version of the site, whole, from a cache. A new version is fetched beside it, and takes over only when
// all its files are in and match their hashes, and the pages of the old one have closed or agreed to reload.
declare const self: ServiceWorkerGlobalScope;
/** From the build: each file's path and integrity hash, and a hash of them all. */
declare const SITE: { readonly version: string; readonly files: Record<string, string> };

// Copies under other paths of the same origin have caches of their own.
const FAMILY = `circlet ${self.registration.scope} `;
const CACHE = FAMILY + SITE.version;

async function store(): Promise<void> {
  const cache = await caches.open(CACHE);
  await cache.addAll(
    Object.entries(SITE.files).map(([path, integrity]) => new Request(path, { integrity, cache: "no-cache" })),
  );
}

async function takeOver(): Promise<void> {
  for (const name of await caches.keys()) if (name.startsWith(FAMILY) && name !== CACHE) await caches.delete(name);
  await self.clients.claim();
}

async function respond(request: Request, path: string): Promise<Response> {
  const stored = await caches.match(path, { cacheName: CACHE, ignoreVary: true });
  // A host may redirect index.html to its folder, and a navigation refuses a redirected response.
  return stored ? new Response(stored.body, stored) : fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(store()));
self.addEventListener("activate", (event) => event.waitUntil(takeOver()));
self.addEventListener("message", () => self.skipWaiting());
self.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const address = origin + pathname;
  const path = address.slice(self.registration.scope.length) || "index.html";
  if (address.startsWith(self.registration.scope) && Object.hasOwn(SITE.files, path))
    event.respondWith(respond(event.request, path));
});

export {};
