// The browser's storage, for every panel. docs/files.md gives its format; the home page lists it too.
const WORK_FORMAT = 1;
const MOST_PASSING = 10;
const isState = (value) => Boolean(value) && typeof value === "object" && !Array.isArray(value);

// Storage may be forbidden, full or damaged.
function attempt(action) {
  try {
    return action();
  } catch {
    return null;
  }
}

// The users of a hub share an origin, and differ in their base address.
const siteBase = document.body.dataset.base ??
  attempt(() => JSON.parse(document.getElementById("jupyter-config-data").textContent).baseUrl) ?? "/";

function workStore(panel) {
  const prefix = `cargas:trabajo:${siteBase}:${panel}:`;
  const tabKey = `cargas:pestaña:${location.pathname}:${panel}`;
  const firstReleaseKey = `cargas:1:${location.pathname}:${panel}`;
  const parsed = (key) => attempt(() => JSON.parse(localStorage.getItem(key)));

  function read(id) {
    const work = parsed(prefix + id);
    return work?.format === WORK_FORMAT && isState(work.state) ? work : null;
  }

  // The newest first.
  function all() {
    const keys = attempt(() => Object.keys(localStorage)) ?? [];
    return keys.filter((key) => key.startsWith(prefix)).map((key) => read(key.slice(prefix.length)))
      .filter(Boolean).sort((a, b) => b.time - a.time);
  }

  const remove = (id) => attempt(() => localStorage.removeItem(prefix + id));

  // Says whether it could.
  function write(work) {
    const page = isDashboard ? location.pathname : null;
    const text = JSON.stringify({ ...work, format: WORK_FORMAT, panel, page });
    return attempt(() => (localStorage.setItem(prefix + work.id, text), true)) ?? false;
  }

  // Only what is quick to type again ever makes room.
  function prune() {
    const passing = all().filter((work) => !work.isLasting);
    for (const isListed of [true, false])
      passing.filter((work) => work.isListed === isListed).slice(MOST_PASSING).forEach((work) => remove(work.id));
  }

  const tab = {
    read: () => attempt(() => JSON.parse(sessionStorage.getItem(tabKey))),
    clear: () => attempt(() => sessionStorage.removeItem(tabKey)),
    write(value) {
      tab.clear(); // if there is no room, no copy is better than an old one
      attempt(() => sessionStorage.setItem(tabKey, JSON.stringify(value)));
    },
  };

  // The first release kept one long state for each panel, and the takedown's last project.
  const firstRelease = {
    linked: () => parsed(firstReleaseKey),
    last: () => parsed(`${firstReleaseKey}:last`),
    dropLast: () => attempt(() => localStorage.removeItem(`${firstReleaseKey}:last`)),
  };
  return { read, all, write, remove, prune, tab, firstRelease };
}
