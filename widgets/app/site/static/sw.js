// Keeps one whole build of the site, for when there is no network. The build puts `SITE` above:
// { version, pages, files, fixed: { path: size }, onDemand }.
//
// A page names only files whose path holds their hash, so no page ever runs with another build's.
// Pages come from the network while it answers: a corrected figure must not wait for a second visit.
const PATIENCE_MS = 3000;
const AT_ONCE = 4;
const root = new URL("./", location.href).pathname;
const family = `cargas:${root}:`;
const current = family + SITE.version;
const named = new Set([...SITE.pages, ...SITE.files]);
const isFixed = (path) => /^cargas\/[0-9a-f]{12}\//.test(path);
const addressOf = (path) => root + path.split("/").map(encodeURIComponent).join("/");

// A host may be half way through an upload, or answer with a page of its own.
async function keep(path, response) {
  const content = await response.blob();
  const isRight = isFixed(path) ? content.size === SITE.fixed[path]
    : !SITE.pages.includes(path) || (await content.text()).includes(SITE.version);
  if (!response.ok || !isRight) throw new Error(`${path} is not of this build`);
  const headers = { "Content-Type": response.headers.get("Content-Type") ?? "" };
  await (await caches.open(current)).put(addressOf(path), new Response(content, { headers }));
}

async function keepAll() {
  const pending = [...named, ...Object.keys(SITE.fixed)];
  const fetchAndKeep = async (path, cache) => keep(path, await fetch(addressOf(path), { cache }));
  // The browser's copy may be wrong, and a host that counts whole seconds may vouch for it.
  const obtain = (path, cache) => fetchAndKeep(path, cache).catch(() => fetchAndKeep(path, "reload"));
  await Promise.all(Array.from({ length: AT_ONCE }, async () => {
    for (let path; (path = pending.pop());) {
      const earlier = isFixed(path) && await caches.match(addressOf(path));
      if (earlier) await (await caches.open(current)).put(addressOf(path), earlier);
      else if (!isFixed(path)) await obtain(path, "no-cache");
      else if (!SITE.onDemand.includes(path)) await obtain(path, "force-cache");
    }
  }));
  await skipWaiting();
}

// The last whole build stays too, for the tabs that still show it.
async function takeOver() {
  const earlier = (await caches.keys()).filter((name) => name.startsWith(family) && name !== current);
  const marks = await Promise.all(earlier.map((cacheName) => caches.match(`${root}kept`, { cacheName })));
  const last = earlier.findLast((_, index) => marks[index]);
  await Promise.all(earlier.filter((name) => name !== last).map((name) => caches.delete(name)));
  await (await caches.open(current)).put(`${root}kept`, new Response());
  await clients.claim();
}

async function fixedFile(event, path) {
  const kept = await caches.match(addressOf(path));
  if (kept) return kept;
  const response = await fetch(event.request);
  if (path in SITE.fixed) event.waitUntil(keep(path, response.clone()).catch(() => {}));
  return response;
}

async function newest(request, path) {
  const kept = await caches.match(addressOf(path), { cacheName: current });
  const asked = fetch(new Request(request, { cache: "no-cache" }));
  if (!kept) return asked;
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, kept));
  return Promise.race([asked.then((response) => (response.status >= 500 ? kept : response), () => kept), late]);
}

addEventListener("install", (event) => event.waitUntil(keepAll()));
addEventListener("activate", (event) => event.waitUntil(takeOver()));
addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  if (event.request.method !== "GET" || origin !== location.origin || !pathname.startsWith(root)) return;
  const asked = decodeURIComponent(pathname.slice(root.length)) || "index.html";
  const path = [asked, `${asked}.html`].find((candidate) => named.has(candidate));
  if (isFixed(asked)) event.respondWith(fixedFile(event, asked));
  else if (path) event.respondWith(newest(event.request, path));
});
