// How each datum is given: fixed, from a range, among choices, or by a formula.
const MODES = [["fijo", "Fijo"], ["intervalo", "Intervalo"], ["opciones", "Opciones"], ["formula", "Fórmula"]];
const YES_OR_NO = [["true", "Sí"], ["false", "No"]];
const isList = (field) => field.kind === "records" || field.kind === "numbers";
const titleOf = (field, system = "kg") => field.label.replace(/^o /, "O bien, ") + (field.unit[system] ? ` (${field.unit[system]})` : "");

function newRule(field) {
  if (isList(field)) return { nombre: field.name, modo: "filas", filas: [newRow(field)] };
  const valor = field.kind === "bool" ? "true" : String(field.default || (field.options[0]?.[0] ?? ""));
  return { nombre: field.name, modo: "fijo", valor };
}

const newRow = (field) => (field.kind === "numbers" ? { modo: "fijo", valor: "" } : field.columns.filter((column) => column.required).map(newRule));

function chips(edit, rule, options, title) {
  const chosen = (rule.opciones ?? "").split(/[\n;]/).map((key) => key.trim()).filter(Boolean);
  const set = (keys) => edit.change(() => (rule.opciones = keys.map((key) => `${key}\n`).join("")));
  const words = (key) => options.find(([known]) => known === key)?.[1] ?? key;
  return h("div", { class: "cg-chips" },
    chosen.map((key) => button(`${words(key)} ✕`, () => set(chosen.filter((other) => other !== key)), { "aria-label": `Quitar ${words(key)}` })),
    chooser([["", "Añadir una opción…"], ...options.filter(([key]) => !chosen.includes(key))], "", (key) => set([...chosen, key]), `Añadir una opción: ${title}`));
}

function ruleControls(edit, rule, field, title) {
  const options = field?.kind === "bool" ? YES_OR_NO : field?.options ?? [];
  const modes = MODES.filter(([mode]) => mode !== "intervalo" || !(options.length || field?.kind === "text"));
  const box = (key, words, more) => textBox(edit, rule, key, { label: `${title}: ${words}`, placeholder: words, ...more });
  const controls = {
    fijo: () => (options.length ? chooserOf(edit, rule, "valor", options, `${title}: valor`) : box("valor", "valor")),
    intervalo: () => ["de", "a", "paso"].map((key) => h("span", { class: "cg-inline" }, key, box(key, key, { placeholder: "" }))),
    opciones: () => (options.length ? chips(edit, rule, options, title) : box("opciones", "opciones", { rows: 1, placeholder: "p. ej., 4; 4.5; 5" })),
    formula: () => box("formula", "fórmula"),
  };
  const setMode = (mode) => edit.change(() => {
    if (mode === "opciones") rule.opciones ||= rule.valor ?? "";
    if (mode === "intervalo") rule.de ||= rule.valor ?? "";
    rule.modo = mode;
  });
  return h("div", { class: "cg-row cg-rule-row" }, chooser(modes, rule.modo, setMode, `${title}: cómo se da`), controls[rule.modo]?.());
}

function rowsEditor(edit, rule, field, path, system) {
  const rows = rule.filas.map((each, index) => {
    const title = `${field.label}, ${index + 1}`;
    if (field.kind === "numbers") return card(edit, rule.filas, index, title, [ruleControls(edit, each, null, title)]);
    const told = each.slice(0, 3).map(({ nombre, modo, valor }) => modo === "fijo" &&
      (field.columns.find(({ name }) => name === nombre)?.options.find(([key]) => key === valor)?.[1] ?? valor));
    return card(edit, rule.filas, index, `Fila ${index + 1}`, [fold(edit, `${path}.${index}`, told.filter(Boolean).join(" · ") || "Sus datos",
      rule.filas.length < 3 || !told.some(Boolean), rulesEditor(edit, each, field.columns, `${path}.${index}`, system))], { moves: true });
  });
  const add = () => edit.change(() => rule.filas.push(field.kind === "numbers" ? structuredClone(rule.filas.at(-1) ?? newRow(field)) : newRow(field)));
  return [field.help && hint(field.help), rows, button("Añadir una fila", add, { "aria-label": `Añadir una fila: ${field.label}` })];
}

// The inputs that are given, and a list of the others, which keep their defaults.
function rulesEditor(edit, rules, fields, path, outerSystem) {
  const system = rules.find(({ nombre }) => nombre === "unidades")?.valor ?? outerSystem;
  const given = rules.map((rule, index) => {
    const field = fields.find(({ name }) => name === rule.nombre);
    if (!field) return card(edit, rules, index, rule.nombre, []);
    const title = titleOf(field, system);
    const remove = !field.required && button("✕", () => edit.change(() => rules.splice(index, 1)), { "aria-label": `Quitar: ${title}`, title: "Quitar" });
    if (isList(field))
      return fold(edit, `${path}.${field.name}`, `${title}: ${rule.filas.length}`, fields.filter(isList).length < 3,
        ...rowsEditor(edit, rule, field, `${path}.${field.name}`, system));
    return h("div", { class: "cg-datum", "data-datum": field.name },
      h("div", { class: "cg-card-head" }, h("span", {}, title, " ", !outerSystem && h("code", {}, field.name)), remove),
      ruleControls(edit, rule, field, title));
  });
  const others = fields.filter(({ name }) => !rules.some(({ nombre }) => nombre === name));
  const add = (name) => edit.change(() => (rules.push(newRule(others.find((field) => field.name === name))), edit.folds.set(`${path}.${name}`, true)));
  return h("div", { class: "cg-stack" }, given, others.length > 0 && adder("Añadir un dato…", others.map((field) => [field.name, titleOf(field, system)]), add));
}

function hideTick(edit, exercise, name, text) {
  return tick(text, exercise.ocultar.includes(name()), (isOn) =>
    edit.change(() => (exercise.ocultar = [...exercise.ocultar.filter((other) => other !== name()), ...(isOn ? [name()] : [])])));
}

function variablesEditor(edit, exercise) {
  const cards = exercise.variables.map((rule, index) => {
    const title = `Variable ${index + 1}`;
    const name = textField(edit, rule, "nombre", "Nombre", { placeholder: "p. ej., L" });
    let known = rule.nombre;
    name.addEventListener("input", () => {
      exercise.ocultar = exercise.ocultar.map((other) => (other === known ? rule.nombre.trim() : other));
      known = rule.nombre.trim();
    });
    return card(edit, exercise.variables, index, title, [
      row(name, textField(edit, rule, "unidad", "Unidad", { placeholder: "p. ej., m" }), textField(edit, rule, "texto", "Qué es (opcional)", { width: "wide" })),
      ruleControls(edit, rule, null, title),
      rule.modo === "formula" ? hint("No sale en la tabla de datos: pon su valor en el enunciado, o explica ahí cómo se obtiene.")
        : hideTick(edit, exercise, () => rule.nombre.trim(), "No ponerla en la tabla de datos"),
    ], { moves: true, onRemove: () => (exercise.ocultar = exercise.ocultar.filter((other) => other !== known)) });
  });
  return [cards, button("Añadir una variable", () => edit.change(() => exercise.variables.push({ nombre: "", modo: "intervalo" })))];
}
