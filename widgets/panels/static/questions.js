// Statements with a box for each question. The view's `sheet` says what to ask and its `marks` what
// to say of each answer; the answers are in the state, under the `hoja` that they belong to.
panelAdditions.push((model, root, { work, recent }) => {
  const body = h("div", { class: "cg-questions" });
  const topic = h("select", { id: newId(), onchange: () => update({ tema: topic.value }) });
  const another = button("Otro problema", () => update({ problema: 1 + Math.floor(Math.random() * 1e6) }));
  const chooser = h("div", { class: "cg-field" },
    h("label", { for: topic.id }, "Tema"), topic, h("div", { class: "cg-actions" }, another));
  const versions = h("div");
  let shown = null;
  let opening;
  let rows = {};

  root.classList.add("cg-course");
  root.querySelector(".cg-footer").lastElementChild.remove(); // there is no example to return to
  root.querySelector(".cg-form").append(chooser);
  root.querySelector(".cg-details").before(versions, body);

  function update(changes) {
    model.set("state", { ...model.get("state"), ...changes });
    model.save_changes();
  }

  function own(name) {
    const state = model.get("state");
    return (state.hoja === shown && state[name]) || {};
  }

  function put(name, label, value) {
    const { [label]: _settled, ...otras } = own("otras");
    update({
      hoja: shown, _escrito: Date.now(), respuestas: own("respuestas"), ayudas: own("ayudas"), otras,
      [name]: { ...own(name), [label]: value },
      ...(!chooser.hidden && { nombre: topic.selectedOptions[0]?.text }),
    });
  }

  // A file was just opened, and this browser may hold answers to its sheet that were typed later.
  function resume() {
    const typedAt = ({ state }) => (state.hoja === shown && Number(state._escrito)) || 0;
    const [latest] = work.listed().sort((a, b) => typedAt(b) - typedAt(a));
    recent.dropOffer();
    if (!latest || typedAt(latest) <= typedAt(work.current())) return;
    work.reopen(latest);
    model.send({ type: "resume" });
  }

  // `otras` has the answers of the opened file that differ from those typed last.
  function askWhichVersion() {
    const rivals = Object.entries(own("otras")).filter(([label]) => label in rows);
    const written = (answer) => (answer === "" || answer == null ? "en blanco" : `«${answer}»`);
    const lines = rivals.map(([label, other]) => `${label}: escribiste ${written(own("respuestas")[label])}; el archivo dice ${written(other)}.`);
    if (same(lines, [...versions.querySelectorAll("li")].map((line) => line.textContent))) return;
    versions.replaceChildren(...(lines.length ? [question(
      [h("p", {}, "El archivo no coincide con lo último que escribiste en este navegador. ¿Qué respuestas valen?"),
        h("ul", {}, lines.map((line) => h("li", {}, line)))],
      [["Las que escribí", () => update({ otras: {} })], ["Las del archivo", takeRivals]])] : []));
  }

  function takeRivals() {
    const changes = { respuestas: { ...own("respuestas"), ...own("otras") }, otras: {}, _escrito: Date.now() };
    work.begin({ ...model.get("state"), ...changes }, true); // the typed ones stay among the recent
    update(changes);
  }

  function marked(tag, attributes, html) {
    const element = h(tag, attributes);
    element.innerHTML = html;
    return element;
  }

  function choiceRow({ label, html, options }) {
    const name = newId();
    const radios = options.map(([value]) => h("input", { type: "radio", name, value, onchange: () => put("respuestas", label, value) }));
    const message = h("p", { class: "cg-message", "aria-live": "polite" });
    const clear = button("Dejar en blanco", () => put("respuestas", label, ""));
    rows[label] = { radios, message, clear, send() {} };
    return h("fieldset", { class: "cg-field cg-question", "data-question": label }, marked("legend", {}, html),
      h("div", { class: "cg-choices" }, options.map(([, text], n) => h("label", {}, radios[n], marked("span", {}, text))), clear), message);
  }

  function row({ label, html, options }, isPractice) {
    if (options.length) return choiceRow({ label, html, options });
    const id = newId();
    let isTyped = false;
    function send() {
      // A box that is being taken away, for another sheet's, still reports a change.
      if (isTyped && rows[label]?.input === input) put("respuestas", label, input.value);
      isTyped = false;
    }
    let pause;
    const input = h("input", {
      id, name: label, maxlength: 200, autocomplete: "off", spellcheck: "false", "aria-describedby": `${id}-message`,
      onchange: send,
      oninput: () => {
        isTyped = true;
        clearTimeout(pause);
        message.textContent = "";
        if (isPractice) pause = setTimeout(() => (send(), show()), 700); // half a number is not a wrong one
        else send();
      },
    });
    const message = h("p", { class: "cg-message", id: `${id}-message`, "aria-live": "polite" });
    const help = h("div", { class: "cg-hint", "aria-live": "polite" });
    const more = button("", () => put("ayudas", label, (Number(own("ayudas")[label]) || 0) + 1));
    rows[label] = { input, message, help, more, send };
    return h("div", { class: "cg-field cg-question", "data-question": label },
      marked("label", { for: id }, html), h("div", { class: "cg-controls" }, input, more), message, help);
  }

  function show() {
    const { sheet, marks, topics, state, opening: opened } = model.get("view");
    chooser.hidden = !topics;
    if (topics && !same(topics.all.map(([id]) => id), [...topic.options].map((option) => option.value)))
      topic.replaceChildren(...topics.all.map(([value, title]) => h("option", { value }, title)));
    const isFresh = same(state, model.get("state"));
    body.hidden = ["capitulo", "tema", "problema"].some((name) => state[name] !== model.get("state")[name]) && Boolean(shared.isStarting);
    if (topics && isFresh) topic.value = topics.chosen;
    if ((sheet?.id ?? null) !== shown) {
      shown = sheet?.id ?? null;
      rows = {};
      body.replaceChildren(...(sheet?.problems ?? []).map((problem) =>
        h("div", { class: "cg-exercise" }, marked("div", {}, problem.html), problem.questions.map((q) => row(q, Boolean(topics))))));
    }
    for (const [label, { input, radios, clear, message, help, more }] of Object.entries(rows)) {
      const mark = marks[label];
      const typed = String(own("respuestas")[label] ?? "");
      if (radios) {
        for (const radio of radios) radio.checked = radio.value === (isFresh ? mark.chosen : typed);
        message.textContent = isFresh && mark.text ? `Escribiste «${typed}». ${mark.text}` : "";
        clear.hidden = !typed;
        continue;
      }
      if (input !== document.activeElement) input.value = typed;
      const applies = isFresh && input.value === typed;
      message.textContent = applies ? mark.text : "";
      message.dataset.tone = mark.tone;
      help.innerHTML = mark.help ?? "";
      more.hidden = !mark.more;
      more.textContent = mark.more ?? "";
    }
    askWhichVersion();
    if (opened && opened !== opening) {
      opening = opened;
      resume();
    }
  }

  model.on("change:view", show);
  model.on("change:state", () => shared.isStarting && show()); // a link's problem is not the one that the page came with
  recent.onChoice.push(() => update({ _escrito: Date.now() })); // from now on, the chosen answers are the last
  // Practice waits for a pause in the typing, and a reload does not.
  for (const type of ["beforeunload", "pagehide"]) addEventListener(type, () => Object.values(rows).forEach(({ send }) => send()));
  show();
});
