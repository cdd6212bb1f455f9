// The editor's controls. Each is bound to a key of a part of the draft, which it changes in place.
// `edit` has typed(), after a key; and change(action), for what redraws the form and can be undone.
function labelled(text, element, { help, width } = {}) {
  element.id ||= newId();
  return h("div", { class: "cg-field", "data-width": width }, h("label", { for: element.id }, text), element,
    help && h("p", { class: "cg-help" }, help));
}

function textBox(edit, part, key, { rows, placeholder, label } = {}) {
  const box = h(rows ? "textarea" : "input", {
    rows, placeholder, name: key, "aria-label": label, autocomplete: "off", spellcheck: String(rows > 1),
    oninput: () => ((part[key] = box.value), edit.typed()),
  });
  box.value = part[key] ?? "";
  return box;
}

const textField = (edit, part, key, text, options = {}) => labelled(text, textBox(edit, part, key, options), options);

// `options` are pairs of a value and a label. A value that is not among them stays in sight.
function chooser(options, value, onChoice, label) {
  const all = options.some(([key]) => key === value) ? options : [[value, value || "—"], ...options];
  const select = h("select", { "aria-label": label, onchange: () => onChoice(select.value) },
    all.map(([key, text]) => h("option", { value: key }, text)));
  select.value = value;
  return select;
}

const chooserOf = (edit, part, key, options, label) =>
  chooser(options, part[key] ?? "", (value) => edit.change(() => (part[key] = value)), label);

const adder = (text, options, add) => chooser([["", text], ...options], "", add, text);

function tick(text, isOn, set) {
  const box = h("input", { type: "checkbox", id: newId(), checked: isOn, onchange: () => set(box.checked) });
  return h("div", { class: "cg-field cg-field-bool" }, box, h("label", { for: box.id }, text));
}

const row = (...children) => h("div", { class: "cg-row" }, ...children);
const hint = (text) => h("p", { class: "cg-help" }, text);

// One of a list, with its buttons.
function card(edit, list, index, title, children, { moves = false, onRemove } = {}) {
  const tool = (sign, words, action, disabled) =>
    button(sign, () => edit.change(action), { "aria-label": `${words}: ${title}`, title: words, disabled });
  const move = (by) => () => list.splice(index + by, 0, ...list.splice(index, 1));
  return h("div", { class: "cg-card", role: "group", "aria-label": title },
    h("div", { class: "cg-card-head" }, h("b", {}, title),
      moves && tool("↑", "Subir", move(-1), index === 0),
      moves && tool("↓", "Bajar", move(1), index === list.length - 1),
      tool("✕", "Quitar", () => (onRemove?.(), list.splice(index, 1)))),
    ...children);
}

// It stays as the teacher left it when the form is redrawn.
function fold(edit, name, title, isOpen, ...children) {
  const part = h("details", { open: edit.folds.get(name) ?? isOpen }, h("summary", {}, title), ...children);
  part.ontoggle = () => part.isConnected && edit.folds.set(name, part.open);
  return part;
}
