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
const MANIFEST = "manifest.json";
const HASH_LENGTH = 12;

/** Whether the content has the hash that `build/site.ts` put in the name. A Wi-Fi login page, too, comes with status 200. */
async function isIntact(name: string, response: Response): Promise<boolean> {
  const digest = await crypto.subtle.digest("SHA-256", await response.clone().arrayBuffer());
  const hash = Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, "0")).join("");
  return response.ok && name.startsWith(`epilab-${hash.slice(0, HASH_LENGTH)}.`);
}

/** The caches of other builds may hold what was never checked. */
async function findKept(name: string): Promise<Response | undefined> {
  const kept = await caches.match(name, { ignoreVary: true });
  return kept && (await isIntact(name, kept)) ? kept : undefined;
}

/** The second try passes by the browser's HTTP cache, and replaces a bad copy there. */
async function fetchIntact(name: string): Promise<Response> {
  for (const cache of ["default", "reload"] as const) {
    const response = await fetch(name, { cache });
    if (await isIntact(name, response)) return response;
  }
  throw new Error(`${name} is missing or damaged.`);
}

/** For the files that have no hash in their names. Some hosts add to a page, so its exact content is not asked for. */
async function fetchText(name: string, isWhole: (text: string) => boolean): Promise<string> {
  const response = await fetch(name, { cache: "no-cache" });
  const text = await response.text();
  if (!response.ok || !isWhole(text)) throw new Error(`${name} is missing, damaged or of another build.`);
  return text;
}

const isOurPage = (text: string): boolean => text.includes(EPILAB_BUILD) && text.includes("</html>");

function isOurManifest(text: string): boolean {
  const { icons }: { icons?: { src: string }[] } = JSON.parse(text);
  return icons?.every(({ src }) => EPILAB_FILES.includes(src)) ?? false;
}

/** If anything is missing or damaged the installation fails. The browser keeps the build that it has, and tries later. */
async function install(): Promise<void> {
  const html = await fetchText(PAGE, isOurPage);
  const manifest = await fetchText(MANIFEST, isOurManifest);
  const cache = await caches.open(CACHE);
  const keep = async (name: string): Promise<void> =>
    cache.put(name, (await findKept(name)) ?? (await fetchIntact(name)));
  await Promise.all(EPILAB_FILES.map(keep));
  await cache.put(MANIFEST, new Response(manifest, { headers: { "content-type": "application/json" } }));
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
  const own = await caches.match(name, { cacheName: CACHE, ignoreVary: true });
  return own ?? (await findKept(name)) ?? fetch(request);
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
