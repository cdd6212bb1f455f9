const CHUNK_BYTES = 2 ** 20;
const PATIENCE_MS = 10_000;
const panelAdditions = []; // a later script may add functions of (model, root)

async function sendFile(model, field, file) {
  const { name, size } = file;
  const sendable = size > model.get("spec").maxBytes ? 0 : size; // the kernel words the refusal
  for (let start = 0; start === 0 || start < sendable; start += CHUNK_BYTES) {
    const chunk = await file.slice(start, Math.min(sendable, start + CHUNK_BYTES)).arrayBuffer();
    const place = { first: start === 0, last: start + CHUNK_BYTES >= sendable };
    model.send({ type: "upload", field, name, size, ...place }, undefined, [chunk]);
  }
}

function uploadField(model, upload) {
  const message = h("p", { class: "cg-message", "aria-live": "polite" });
  const say = (error, hint) => {
    message.textContent = error?.text ?? hint ?? "";
    message.classList.toggle("cg-error", Boolean(error));
  };
  const picker = filePicker(upload.label, upload.accept, (file) => {
    say(null, `Leyendo «${file.name}»…`);
    sendFile(model, upload.name, file);
  });
  const limit = h("p", { class: "cg-help" }, `Hasta ${model.get("spec").maxBytes / 2 ** 20} MB.`);
  if (upload.removable) {
    const remove = button("Quitar", () => {
      say(null, "Se quitó el archivo.");
      model.send({ type: "remove", field: upload.name });
    }, { hidden: true });
    picker.append(" ", remove);
    const show = () => (remove.hidden = !model.get("view").files.includes(upload.name));
    model.on("change:view", show);
    show();
  }
  return { element: h("div", { class: "cg-field", "data-field": upload.name }, picker, message, limit), say };
}

function render({ model, el }) {
  const spec = model.get("spec");
  const start = spec.examples[model.get("state").unidades] ?? Object.values(spec.examples)[0];
  const switchUnits = unitSwitcher(spec);
  const cleared = new Set();
  let waiting;

  function setState(state) {
    model.set("state", state);
    model.save_changes();
  }

  function change(name, value) {
    const state = model.get("state");
    cleared.delete(name);
    if (name !== "unidades") return setState({ ...state, [name]: value });
    const switched = switchUnits(state, value);
    cleared.clear();
    switched.cleared.forEach((field) => cleared.add(field));
    setState(switched.next);
  }

  const fields = Object.fromEntries(spec.fields.map((field) => [field.name, formField(field, {
    change: (value) => change(field.name, value),
    upload: (file) => sendFile(model, field.name, file),
    paste: (row, text) => model.send({ type: "paste", field: field.name, row, text }),
  })]));
  const uploads = Object.fromEntries(spec.uploads.map((upload) => [upload.name, uploadField(model, upload)]));
  const status = h("p", { class: "cg-status", role: "status" });
  const problem = h("p", { class: "cg-problem", role: "alert" });
  const answer = h("div", { class: "cg-answer", "aria-live": "polite" });
  const details = h("div", { class: "cg-details" });
  const plots = plotArea(model);
  const downloads = spec.downloads.map((label) => button(label, () => {
    status.textContent = "Preparando el archivo…";
    model.send({ type: "download", label, state: model.get("state") });
  }));
  const isWide = spec.fields.some((field) => field.kind === "records");
  const heading = h("h3", { id: newId(), tabindex: -1 }, spec.title);
  const root = frame(`cg-panel${isWide ? " cg-wide" : ""}`, { "data-panel": spec.id, "aria-labelledby": heading.id },
    heading,
    spec.summary && h("p", { class: "cg-summary" }, spec.summary),
    h("div", { class: "cg-columns" },
      h("div", { class: "cg-form" }, [...Object.values(uploads), ...Object.values(fields)].map((field) => field.element)),
      h("div", { class: "cg-results" }, problem, answer, plots.element)),
    details,
    h("div", { class: "cg-actions cg-footer" }, downloads, button("Volver al ejemplo", () => setState(start))),
    status);

  function showState() {
    const state = model.get("state");
    for (const [name, field] of Object.entries(fields)) field.set(state[name], state.unidades === "SI" ? "SI" : "kg");
    showFreshness();
  }

  // An answer to other inputs than those on screen fades at once, and goes if no new one comes.
  function showFreshness() {
    const isStale = !same(model.get("view").state, model.get("state"));
    root.setAttribute("aria-busy", isStale);
    clearTimeout(waiting);
    if (isStale) waiting = setTimeout(() => {
      show({});
      problem.textContent = "El servidor no ha respondido. Si sigue así, recarga la página.";
    }, PATIENCE_MS);
  }

  function show(view) {
    const errors = view.errors ?? [];
    const folded = [...details.querySelectorAll("details")].map((part) => part.open);
    problem.textContent = errors.find((error) => !error.field)?.text ??
      (errors.length ? "Corrige los datos señalados para ver el resultado." : "");
    answer.innerHTML = view.answer ?? "";
    details.innerHTML = view.details ?? "";
    details.querySelectorAll("details").forEach((part, index) => (part.open = folded[index] ?? part.open));
    plots.show(view.figures ?? []);
    for (const download of downloads) download.disabled = view.answer === undefined;
  }

  function showView() {
    const view = model.get("view");
    show(view);
    for (const [name, field] of Object.entries(fields)) {
      field.element.hidden = view.hidden.includes(name);
      const unitsHint = cleared.has(name) ? "Las unidades no se convierten: escribe de nuevo este dato." : null;
      field.say(view.errors.find((error) => error.field === name), view.hints[name] ?? unitsHint);
    }
    showFreshness();
  }

  function receive(message, buffers) {
    const field = fields[message.field] ?? uploads[message.field];
    if (message.type === "save") {
      save(message.name, buffers[0]);
      status.textContent = `Se descargó «${message.name}».`;
    } else if (message.type === "problem") {
      if (field) field.say(message);
      else status.textContent = message.text;
    } else if (message.type === "received") field.say(null, `Archivo: «${message.name}».`);
    else if (message.type === "reveal") {
      root.scrollIntoView();
      heading.focus({ preventScroll: true });
    }
  }

  function restore() {
    try {
      const kept = recall(spec.id);
      if (kept && !same({ ...start, ...kept }, model.get("state"))) {
        show({});
        setState({ ...(spec.examples[kept.unidades] ?? start), ...kept });
      }
    } catch {
      heading.after(h("p", { class: "cg-problem" }, "No se pudieron leer los datos del enlace; estos son los del ejemplo."));
    }
    if (link().get("ir") === spec.id) scrollToOnArrival(root);
  }

  // A formula that scrolls sideways must be within the keyboard's reach.
  new ResizeObserver(() => {
    for (const line of details.querySelectorAll(".cg-step-line"))
      if (line.scrollWidth > line.clientWidth) line.tabIndex = 0;
  }).observe(details);
  model.on("change:state", showState);
  model.on("change:view", showView);
  model.on("msg:custom", receive);
  el.append(root);
  for (const add of panelAdditions) add(model, root);
  showState();
  showView();
  restore();
  let saving;
  model.on("change:state", () => {
    status.textContent = "";
    clearTimeout(saving); // browsers limit how often the address may change
    saving = setTimeout(() => remember(spec.id, model.get("state")), 120);
  });
}

export default { render };
