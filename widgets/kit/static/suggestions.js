// A text box's completions, as a combobox. `ask(text)` has the kernel answer through `offer`.
// Nothing is taken unless the user picks it, since the first match may be another thing.
function suggestionList(box, label, ask, onPick) {
  const element = h("ul", { class: "cg-suggestions", id: newId(), role: "listbox", "aria-label": `Sugerencias: ${label}`, hidden: true,
    onmousedown: (event) => event.preventDefault() }); // the box keeps the focus, and a phone its keyboard
  let items = [], active = -1, asked = null;
  box.setAttribute("role", "combobox");
  box.setAttribute("aria-autocomplete", "list");
  box.setAttribute("aria-controls", element.id);

  function activate(index) {
    active = index;
    [...element.children].forEach((option, place) => option.setAttribute("aria-selected", place === index));
    if (index < 0) return box.removeAttribute("aria-activedescendant");
    box.setAttribute("aria-activedescendant", element.children[index].id);
    element.children[index].scrollIntoView({ block: "nearest" });
  }

  function show(next) {
    items = next;
    element.replaceChildren(...items.map(([text, note], index) =>
      h("li", { id: `${element.id}-${index}`, role: "option", onclick: () => pick(text) }, text, " ", note && h("small", {}, note))));
    element.hidden = !items.length;
    box.setAttribute("aria-expanded", items.length > 0);
    activate(-1);
  }

  function close() {
    asked = null;
    show([]);
  }

  function pick(text) {
    close();
    box.value = text;
    onPick(text);
  }

  function request() {
    if (!box.value.trim()) return close();
    activate(-1);
    ask((asked = box.value));
  }

  box.addEventListener("input", request);
  box.addEventListener("blur", close);
  box.addEventListener("keydown", (event) => {
    if (event.isComposing) return;
    const count = items.length;
    if (event.key === "ArrowDown") count ? activate((active + 1) % count) : request();
    else if (event.key === "ArrowUp" && count) activate(active < 1 ? count - 1 : active - 1);
    else if (event.key === "Enter" && active >= 0) pick(items[active][0]);
    else if (event.key === "Escape" && (count || asked)) close();
    else return;
    event.preventDefault();
    event.stopPropagation();
  });
  close();
  return { element, offer: (text, matches) => text === asked && text === box.value && show(matches) };
}
