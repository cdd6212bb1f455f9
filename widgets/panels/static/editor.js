// The form of an assignment. The state's `tarea` is the draft that editor_draft.py describes.
const PAUSE_MS = 250;
const STATEMENT_HELP = "{L} pone el valor de un dato. LaTeX va entre $, como $\\sqrt{A}$, y ahí el valor es \\valor{L}. " +
  "Un signo de pesos es \\$. Un renglón en blanco separa párrafos.";

panelAdditions.push((model, root) => {
  const spec = model.get("spec");
  const described = new Map(); // a calculation's inputs; null while they are on their way
  const titles = new Map();
  const status = root.querySelector(".cg-status");
  const form = h("div", { class: "cg-stack cg-draft" });
  const ticks = h("div", { class: "cg-stack", role: "group", "aria-label": "Pasos que se preguntan" });
  const found = h("div", { class: "cg-stack cg-found", "aria-live": "polite" });
  let draft, sent, place, pause, handedOver, query, shownSteps;
  let past = [];
  let formTop = 0;

  const say = (text) => ((status.textContent = text), status.scrollIntoView({ block: "nearest" }));
  const current = () => draft.ejercicios[place];
  const steps = () => model.get("view").steps ?? shownSteps ?? [];
  const edit = {
    say,
    folds: new Map(),
    typed() {
      clearTimeout(pause);
      pause = setTimeout(flush, PAUSE_MS);
      root.setAttribute("aria-busy", true);
    },
    change(action) {
      past = [...past.slice(-MOST_UNDONE), [structuredClone(draft), place]];
      action();
      draw();
      flush();
    },
  };

  function update(changes) {
    const state = { ...model.get("state"), ...changes };
    root.setAttribute("aria-busy", !same(state, model.get("view").state));
    model.set("state", state);
    model.save_changes();
  }

  function flush() {
    clearTimeout(pause);
    pause = null;
    sent = structuredClone(draft);
    update({ tarea: sent, nombre: draft.titulo ?? "", ver_ejercicio: place, ver_revision: false });
    stale.hidden = !handedOver || same(handedOver, draft);
  }

  const finishTyping = () => pause && flush();
  const goTo = (index) => ((place = index), (shownSteps = null), draw(), flush());

  function addExercise(tipo, more) {
    let number = draft.ejercicios.length + 1;
    while (draft.ejercicios.some(({ id }) => id === `e${number}`)) number += 1;
    const lists = { variables: [], datos: [], ocultar: [], preguntas: [], errores: [], figuras: [] };
    shownSteps = null;
    edit.change(() => (place = draft.ejercicios.push({ id: `e${number}`, tipo, condiciones: "", ...lists, ...more }) - 1));
  }

  function fieldsOf(name) {
    if (!described.has(name)) described.set(name, null), model.send({ type: "describe", name });
    return described.get(name) ?? [];
  }

  function calculationPart(exercise) {
    const search = h("input", { type: "search", placeholder: "carga viva, granizo, viento…", oninput: () => model.send({ type: "search", text: (query = search.value) }) });
    found.replaceChildren();
    return [labelled(exercise.calculo ? "Cambiar de cálculo" : "Buscar un cálculo", search), found];
  }

  function showFound(results) {
    const choose = ({ id, datos }) => edit.change(() => {
      const exercise = current();
      shownSteps = null;
      Object.assign(exercise, { calculo: id, datos, preguntas: exercise.preguntas.filter(({ tipo }) => tipo !== "valor") });
      exercise.ocultar = exercise.ocultar.filter((name) => exercise.variables.some(({ nombre }) => nombre === name));
    });
    found.replaceChildren(...results.map((result) => h("div", {}, button(result.title, () => choose(result), { class: "cg-choose" }), hint(result.about))),
      results.length || query.trim().length < 3 ? "" : hint("Ningún cálculo tiene esas palabras."));
  }

  function showSteps() {
    shownSteps = steps();
    ticks.replaceChildren(...stepTicks(edit, current(), shownSteps));
  }

  function exerciseForm(exercise) {
    const isBuilding = exercise.tipo === "edificio";
    const subject = isBuilding ? "edificio" : exercise.calculo;
    const fields = (subject ? fieldsOf(subject) : []).filter(({ name }) => !(isBuilding && ["nombre", "ubicacion", "responsable", "cedula"].includes(name)));
    const part = (name, title, isOpen, children) => fold(edit, `${exercise.id}:${name}`, title, isOpen, h("div", { class: "cg-stack" }, ...children));
    const hidable = fields.filter((field) => !isList(field) && !["edicion", "unidades"].includes(field.name));
    const move = (by) => () => edit.change(() => draft.ejercicios.splice((place += by), 0, ...draft.ejercicios.splice(place - by, 1)));
    if (exercise.calculo) showSteps();
    return [
      row(textField(edit, exercise, "titulo", "Título del ejercicio", { width: "wide" }), textField(edit, exercise, "id", "Nombre (id)")),
      exercise.tipo === "calculo" && part("calculo", exercise.calculo ? `Cálculo: ${titles.get(exercise.calculo) ?? exercise.calculo}` : "Cálculo", !exercise.calculo, calculationPart(exercise)),
      textField(edit, exercise, "enunciado", "Enunciado", { rows: 4, help: STATEMENT_HELP }),
      part("variables", `Variables: ${exercise.variables.length}`, exercise.tipo === "formulas" || exercise.variables.length > 0, variablesEditor(edit, exercise)),
      fields.length > 0 && part("datos", isBuilding ? "El edificio" : "Datos del cálculo", true, [
        rulesEditor(edit, exercise.datos, fields, `${exercise.id}:datos`),
        isBuilding ? hideTick(edit, exercise, () => "pesos", "No dar los pesos que trae la norma")
          : fold(edit, `${exercise.id}:ocultar`, "Dejar fuera de la tabla de datos", false, hidable.map(({ name, label }) => hideTick(edit, exercise, () => name, label)))]),
      part("figuras", `Figuras: ${exercise.figuras.length}`, exercise.figuras.length > 0, figuresEditor(edit, draft, exercise, spec.imageBytes)),
      part("preguntas", `Preguntas: ${exercise.preguntas.length}`, true, [
        exercise.calculo && [hint("Marca los pasos que se preguntan."), ticks], ...questionsEditor(edit, exercise, place + 1, spec.members)]),
      part("errores", `Errores conocidos: ${exercise.errores.length}`, false, slipsEditor(edit, exercise, fields, steps)),
      part("mas", "Condiciones y tolerancia", Boolean(exercise.condiciones), [
        textField(edit, exercise, "condiciones", "Condiciones del sorteo", { rows: 2, placeholder: "p. ej., L > 2 * b", help: "Una por renglón. El sorteo que no las cumple se repite." }),
        textField(edit, exercise, "tolerancia", "Tolerancia del ejercicio, %")]),
      h("div", { class: "cg-actions" }, button("Mover antes", move(-1), { disabled: !place }), button("Mover después", move(1), { disabled: place === draft.ejercicios.length - 1 }),
        button("Duplicar", () => addExercise(exercise.tipo, (({ id: _, ...rest }) => structuredClone(rest))(exercise))),
        button("Quitar el ejercicio", () => edit.change(() => (draft.ejercicios.splice(place, 1), (place = Math.max(0, place - 1)))))),
    ];
  }

  function wholeForm() {
    const kinds = [["formulas", "Con mis fórmulas u opciones"], ["calculo", "Con un cálculo de Cargas"], ...spec.buildings.map(([name, title]) => [`edificio:${name}`, `Con un edificio: ${title}`])];
    const add = (kind) => (kind.startsWith("edificio:") ? model.send({ type: "building", name: kind.slice("edificio:".length) }) : addExercise(kind));
    const field = (key, text, options) => textField(edit, draft, key, text, options);
    const [title, id] = [field("titulo", "Título de la tarea", { width: "wide" }), field("id", "Archivo (id)")];
    // The id follows the title until it is typed or leaves the editor: a key knows the assignment by it.
    id.oninput = () => delete draft.isUnnamed;
    title.oninput = () => draft.isUnnamed && (id.querySelector("input").value = draft.id =
      draft.titulo.normalize("NFD").toLowerCase().replace(/\p{M}/gu, "").match(/[a-z0-9]+/g)?.join("-").slice(0, 40) ?? "mi-tarea");
    return [
      fold(edit, "tarea", "La tarea", true, h("div", { class: "cg-stack" },
        row(title, id), field("instrucciones", "Instrucciones", { rows: 2 }),
        row(field("escala", "Escala", { placeholder: "10" }), field("tolerancia", "Tolerancia, %", { placeholder: "1" }), field("arrastre", "Arrastre, de 0 a 1", { placeholder: "1" })))),
      h("div", { class: "cg-actions cg-tabs" },
        draft.ejercicios.map((_, index) => button(`Ejercicio ${index + 1}`, () => goTo(index), { "aria-current": String(index === place) })),
        adder("Añadir un ejercicio…", kinds, add)),
      ...(current() ? exerciseForm(current()) : []),
    ];
  }

  // The keyboard stays where it was.
  function draw() {
    const controls = () => [...form.querySelectorAll("input, select, textarea, button, summary")];
    const focused = controls().indexOf(document.activeElement);
    const caret = document.activeElement.selectionStart;
    form.style.minHeight = `${form.offsetHeight}px`;
    form.replaceChildren(...h("div", {}, ...(attempt(() => draft && wholeForm()) ?? [])).children);
    form.style.minHeight = "";
    controls()[focused]?.focus({ preventScroll: true });
    if (caret != null && focused >= 0) attempt(() => controls()[focused].setSelectionRange(caret, caret));
    undo.disabled = !past.length;
    root.classList.toggle("cg-empty", !draft);
  }

  function adopt() {
    const state = model.get("state");
    if (same(state.tarea, sent)) return;
    clearTimeout(pause);
    [pause, past, shownSteps, sent, draft] = [null, [], null, state.tarea, structuredClone(state.tarea)];
    place = Math.max(0, Math.min(Number(state.ver_ejercicio) || 0, (draft?.ejercicios?.length ?? 0) - 1));
    stale.hidden = !handedOver;
    edit.folds.clear();
    draw();
  }

  function receive(message, buffers) {
    status.classList.toggle("cg-problem", message.type === "problem");
    if (message.type === "problem") status.scrollIntoView({ block: "nearest" });
    else if (message.type === "described") described.set(message.name, message.fields), titles.set(message.name, message.title), draw();
    else if (message.type === "found" && message.text === query) showFound(message.found);
    else if (message.type === "building") {
      draft ??= { id: "mi-tarea", titulo: "Mi tarea", isUnnamed: true, imagenes: {}, ejercicios: [] };
      addExercise("edificio", { datos: message.datos, preguntas: [{ tipo: "tablero", tablero: "A1:B2", valor: "muerta" }] });
    } else if (message.type === "ready") {
      handedOver = structuredClone(draft);
      stale.hidden = true;
      const isTaken = !dispatchEvent(new CustomEvent("cargas:tarea", { detail: new File([buffers[0]], message.name), cancelable: true }));
      if (!isTaken) say("Guarda la tarea, y ábrela en «Preparar una tarea».");
    }
  }

  const start = (name) => (finishTyping(), model.send({ type: "start", name }));
  const shipped = adder("Partir de una tarea incluida…", spec.shipped, (name) => (start(name), (shipped.value = "")));
  const undo = button("Deshacer", () => (([draft, place] = past.pop()), draw(), flush()), { title: "Vuelve a antes de lo último que añadiste, quitaste o elegiste" });
  const stale = h("p", { class: "cg-notice cg-warning", hidden: true }, "Lo que hay en «Preparar una tarea» no es esto, sino lo último que pasaste con «Usar para repartir».");
  const another = button("Otra variante", () => update({ ver_variante: (Number(model.get("state").ver_variante) || 0) + 1, ver_revision: false }));
  const footer = root.querySelector(".cg-footer");
  const results = root.querySelector(".cg-results");
  // On a phone the variant is far below the form.
  const trouble = h("p", { class: "cg-narrow cg-error", "aria-hidden": "true" });
  const toPreview = button("Ver cómo queda", () => ((formTop = root.getBoundingClientRect().top), results.scrollIntoView()), { class: "cg-button cg-narrow" });
  const toForm = button("Seguir escribiendo", () => {
    root.scrollIntoView();
    scrollBy(0, root.getBoundingClientRect().top - formTop);
  }, { class: "cg-button cg-narrow" });
  const check = button("Revisar con muchas variantes", () => (flush(), update({ ver_revision: true }), (results.scrollTop = 0), results.scrollIntoView({ block: "nearest" })));

  root.classList.add("cg-course", "cg-editor");
  footer.lastElementChild.remove(); // there is no example to return to
  footer.append(check, button("Usar para repartir", () => model.send({ type: "use", draft })));
  root.querySelector(".cg-form").append(form, h("div", { class: "cg-actions cg-at-hand" }, trouble, undo, toPreview));
  root.querySelector(".cg-columns").before(h("div", { class: "cg-actions cg-start" }, button("Empezar de cero", () => start("")), shipped, root.querySelector('[data-field="archivo"]')));
  results.prepend(h("div", { class: "cg-card-head" }, h("h4", {}, "Así se ve"), toForm, another));
  results.append(root.querySelector(".cg-details"));
  results.tabIndex = 0;
  root.append(stale);
  footer.addEventListener("click", ({ target }) => target !== check && draft?.isUnnamed && (delete draft.isUnnamed, flush()), true);
  for (const type of ["click", "change"]) root.addEventListener(type, finishTyping, true);
  for (const type of ["beforeunload", "pagehide"]) addEventListener(type, finishTyping);
  model.on("change:state", adopt);
  model.on("change:view", () => draft && current()?.calculo && !same(steps(), shownSteps) && showSteps());
  model.on("change:view", () => {
    const shown = h("div");
    shown.innerHTML = model.get("view").answer ?? "";
    trouble.textContent = shown.querySelector(".cg-problem")?.textContent ?? "";
  });
  model.on("msg:custom", receive);
  adopt();
  draw();
});
