// The answers «por revisar», each with a place for its points. The state holds them under ids
// that name nobody, so they come back when the same files are opened again.
panelAdditions.push((model, root) => {
  const heading = h("h4");
  const list = h("div");
  const section = h("div", { class: "cg-doubts", hidden: true }, heading,
    h("p", { class: "cg-help" }, "Lo que decidas entra en las calificaciones y los comentarios que descargues después. " +
      "Si cambias la respuesta correcta o los puntos de una pregunta, sus casos vuelven a quedar por revisar."), list);
  const decisions = () => (isState(model.get("state").decisiones) ? model.get("state").decisiones : {});
  let rows = {};

  function decide(id, changes) {
    const decisiones = { ...decisions(), [id]: { ...decisions()[id], ...changes } };
    model.set("state", { ...model.get("state"), nombre: model.get("view").name ?? model.get("state").nombre, decisiones });
    model.save_changes();
  }

  function line({ id, html, most, about }) {
    const box = (name, label) => {
      const input = h("input", { name, placeholder: label, "aria-label": label, maxlength: 300, autocomplete: "off", oninput: () => decide(id, { [name]: input.value }) });
      return input;
    };
    const [points, comment] = [box("puntos", "Puntos"), box("comentario", "Comentario (opcional)")];
    const give = (text, value) => button(text, () => decide(id, { puntos: (points.value = value) }));
    const [facts, message] = [h("div"), h("p", { class: "cg-message", "aria-live": "polite" })];
    facts.innerHTML = html;
    const element = h("div", { class: "cg-doubt", role: "group", "aria-label": about }, facts,
      h("div", { class: "cg-actions" }, give("Correcta", most), give("Incorrecta", "0"), points, `de ${most}`, comment), message);
    rows[id] = { element, points, comment, message };
    return element;
  }

  function show() {
    const { doubts, heading: title, answer, errors } = model.get("view");
    if (answer === undefined && !errors.length && same(model.get("view").files, show.files)) return; // it is being worked out
    show.files = model.get("view").files;
    section.hidden = !doubts?.length;
    heading.textContent = title ?? "";
    if (!same((doubts ?? []).map(({ id }) => id), Object.keys(rows))) {
      rows = {};
      list.replaceChildren(...(doubts ?? []).map(line));
    }
    for (const { id, verdict, isSettled } of doubts ?? []) {
      const { element, points, comment, message } = rows[id];
      for (const box of [points, comment]) if (box !== document.activeElement) box.value = decisions()[id]?.[box.name] ?? "";
      element.dataset.settled = isSettled;
      message.textContent = verdict;
    }
  }

  root.querySelector(".cg-footer").before(section);
  model.on("change:view", show);
  show();
});
