/** Keeps each build whole in a cache of its own, and serves from there. A new build waits until the reader takes it. */

declare const EPILAB_BUILD: string;
/** Those whose names change with their content. */
declare const EPILAB_FILES: string[];

type Lasting = Event & { waitUntil(work: Promise<unknown>): void };
interface Events {
  install: Lasting;
  activate: Lasting;
  message: Lasting & { data: unknown };
  fetch: Event & { request: Request; respondWith(response: Promise<Response>): void };
}
/** TypeScript cannot hold the types of a page and of a service worker at once. */
const worker = self as unknown as {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void>; matchAll(options: object): Promise<{ url: string }[]> };
  skipWaiting(): Promise<void>;
  addEventListener<Type extends keyof Events>(type: Type, listener: (event: Events[Type]) => void): void;
};

const { scope } = worker.registration;
/** Other sites, and other copies of Epilab, may share the origin. */
const PREFIX = `epilab ${scope} `;
const CACHE = PREFIX + EPILAB_BUILD;
const PAGE = "index.html";

async function fetched(name: string, cache: RequestCache): Promise<Response> {
  const response = await fetch(name, { cache });
  if (!response.ok) throw new Error(`${name}: HTTP ${response.status}`);
  return response;
}

/** If anything is missing the installation fails, and the browser keeps the build that it has. */
async function install(): Promise<void> {
  const html = await (await fetched(PAGE, "no-cache")).text();
  if (!html.includes(EPILAB_BUILD)) throw new Error("The server is between two builds.");
  const cache = await caches.open(CACHE);
  const keep = async (name: string): Promise<void> =>
    cache.put(name, (await caches.match(name)) ?? (await fetched(name, "default")));
  await Promise.all(EPILAB_FILES.map(keep));
  await cache.put("manifest.json", await fetched("manifest.json", "no-cache"));
  // Made afresh, since a page may not be answered with a response that came by a redirect.
  await cache.put(PAGE, new Response(html, { headers: { "content-type": "text/html; charset=utf-8" } }));
}

/** Another tab may still run an earlier build and need its parts, so those go only when one page is left. */
async function tidy(): Promise<void> {
  const pages = await worker.clients.matchAll({ type: "window", includeUncontrolled: true });
  const names = await caches.keys();
  const { installing, waiting } = worker.registration;
  if (installing || waiting || pages.filter(({ url }) => url.startsWith(scope)).length > 1) return;
  await Promise.all(names.map((name) => name.startsWith(PREFIX) && name !== CACHE && caches.delete(name)));
}

async function respond(request: Request, name: string): Promise<Response> {
  const isHashed = name.startsWith("epilab-");
  return (await caches.match(name, { cacheName: isHashed ? undefined : CACHE, ignoreVary: true })) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("message", (event) => {
  if (event.data === "update") event.waitUntil(worker.skipWaiting());
  if (event.data === `running ${EPILAB_BUILD}`) event.waitUntil(tidy());
});
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const name = request.url.replace(/[?#].*/, "").slice(scope.length) || PAGE;
  const isOurs = request.url.startsWith(scope) && /^(index\.html|manifest\.json|epilab-\w+\.\w+)$/.test(name);
  if (isOurs && request.method === "GET") event.respondWith(respond(request, name));
});

export {};
