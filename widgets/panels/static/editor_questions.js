// An exercise's questions, and the mistakes that it knows by name.
const FUNCTIONS = "Admite + - * / ^, raiz, min, max, abs, sen, cos y tan (en grados), redondear y si(condición, a, b). Usa tus variables, " +
  "las preguntas anteriores por su nombre, y las de otro ejercicio como e1.M.";
const TRUTHS = [["false", "Incorrecta"], ["true", "Correcta"], ["si", "Correcta si…"]];
const NEW_QUESTIONS = {
  formula: () => ({}),
  opciones: () => ({ barajar: true, opciones: [true, false, false].map((correcta) => ({ texto: "", correcta })) }),
  verdadero: () => ({ barajar: true, verdadero: true }),
  columna: () => ({ columna: "B2", valor: "area" }),
};

// True, false, or the text of a condition.
function truthControls(edit, part, key, options, title, onTrue) {
  const isCondition = typeof part[key] === "string";
  const set = (choice) => edit.change(() => (choice === "true" && onTrue?.(), (part[key] = choice === "si" ? "" : choice === "true")));
  return row(chooser(options, isCondition ? "si" : String(part[key]), set, title),
    isCondition && textBox(edit, part, key, { label: `${title}: condición`, placeholder: "p. ej., L > 6" }));
}

function optionsEditor(edit, question) {
  const onlyOne = () => question.opciones.forEach((option) => (option.correcta &&= typeof option.correcta === "string" && option.correcta));
  const cards = question.opciones.map((option, index) => {
    const text = textField(edit, option, "texto", "Opción");
    // A column of a spreadsheet gives an option for each cell.
    text.addEventListener("paste", (event) => {
      const lines = event.clipboardData.getData("text/plain").split(/[\r\n\t]+/).map((line) => line.trim()).filter(Boolean);
      if (lines.length < 2) return;
      event.preventDefault();
      edit.change(() => lines.forEach((texto, n) => (question.opciones[index + n] = { correcta: false, ...question.opciones[index + n], texto })));
    });
    return card(edit, question.opciones, index, `Opción ${index + 1}`, [text, truthControls(edit, option, "correcta", TRUTHS, "¿Es correcta?", onlyOne),
      textField(edit, option, "comentario", "Comentario para quien la elija")]);
  });
  return [cards, button("Añadir una opción", () => edit.change(() => question.opciones.push({ texto: "", correcta: false })))];
}

function memberControls(edit, question, exercise, members) {
  const levels = (exercise.datos.find(({ nombre }) => nombre === "niveles")?.filas ?? [])
    .map((cells) => cells.find(({ nombre }) => nombre === "nombre")?.valor ?? "").map((name) => [name, name]);
  const setKind = (kind) => edit.change(() => {
    delete question[question.tipo];
    Object.assign(question, { tipo: kind, [kind]: { tablero: "A1:B2", columna: "B2" }[kind] ?? "A1:B1" });
    if (!members[kind].some(([value]) => value === question.valor)) question.valor = "area";
  });
  return [
    row(labelled("Elemento", chooser(Object.keys(members).map((kind) => [kind, kind[0].toUpperCase() + kind.slice(1)]), question.tipo, setKind)),
      textField(edit, question, question.tipo, "Lugar")),
    row(labelled("Qué se pide", chooserOf(edit, question, "valor", members[question.tipo])),
      labelled("Nivel", chooserOf(edit, question, "nivel", [["", "El más bajo"], ...levels]))),
  ];
}

function questionCard(edit, exercise, index, label, members) {
  const question = exercise.preguntas[index];
  const field = (key, text, options) => textField(edit, question, key, text, options);
  const isChoice = question.tipo === "opciones" || question.tipo === "verdadero";
  const wording = field("texto", isChoice ? (question.tipo === "opciones" ? "Pregunta" : "Afirmación") : "Texto (opcional)", { rows: isChoice && 2 });
  const kinds = {
    formula: () => [row(field("id", "Nombre (id)", { placeholder: "p. ej., M" }), field("unidad", "Unidad", { placeholder: "p. ej., kg·m" })),
      field("formula", "Fórmula", { placeholder: "p. ej., w * L^2 / 8", help: index === exercise.preguntas.findIndex(({ tipo }) => tipo === "formula") && FUNCTIONS }), wording],
    opciones: () => [wording, ...optionsEditor(edit, question)],
    verdadero: () => [wording, truthControls(edit, question, "verdadero", [["true", "Es verdadera"], ["false", "Es falsa"], ["si", "Es verdadera si…"]], "¿Es verdadera?"),
      field("si_elige_verdadero", "Comentario si elige «Verdadero»"), field("si_elige_falso", "Comentario si elige «Falso»")],
    valor: () => [hint(["Paso del cálculo: ", h("code", {}, question.valor)]), wording],
  };
  const main = kinds[question.tipo]?.() ?? [...memberControls(edit, question, exercise, members), wording];
  const more = isChoice ? [tick("Barajar para cada estudiante", question.barajar, (isOn) => edit.change(() => (question.barajar = isOn)))] : [
    field("tolerancia", "Tolerancia, %"), field("margen", "Margen"),
    question.tipo === "valor" && field("unidad", "Unidad, si no tiene"), members[question.tipo] && field("id", "Nombre (id)")];
  return card(edit, exercise.preguntas, index, `Pregunta ${label}`, [...main, row(field("puntos", "Puntos", { placeholder: "1" }), more)], { moves: true });
}

function stepTicks(edit, exercise, steps) {
  const place = (name) => exercise.preguntas.findIndex(({ tipo, valor }) => tipo === "valor" && valor === name);
  return steps.map(([name, label]) => tick([label, " ", h("code", {}, name)], place(name) >= 0, (isOn) =>
    edit.change(() => (isOn ? exercise.preguntas.push({ tipo: "valor", valor: name }) : exercise.preguntas.splice(place(name), 1)))));
}

function questionsEditor(edit, exercise, number, members) {
  const add = (text, tipo) => button(text, () => edit.change(() => exercise.preguntas.push({ tipo, ...NEW_QUESTIONS[tipo]() })), { disabled: exercise.preguntas.length >= 26 });
  return [
    exercise.preguntas.map((_, index) => questionCard(edit, exercise, index, `${number}${String.fromCharCode(97 + index)}`, members)),
    h("div", { class: "cg-actions", role: "group", "aria-label": "Añadir una pregunta" },
      exercise.tipo === "edificio" && add("+ Sobre un elemento", "columna"), add("+ Con fórmula", "formula"), add("+ Opción múltiple", "opciones"), add("+ Verdadero o falso", "verdadero")),
  ];
}

function slipsEditor(edit, exercise, fields, steps) {
  const targets = () => [
    ...exercise.preguntas.filter(({ id, opciones, verdadero }) => id && !opciones && verdadero === undefined).map(({ id }) => [`pasos:${id}`, `La respuesta ${id}`]),
    ...exercise.variables.map(({ nombre }) => [`pasos:${nombre}`, `La variable ${nombre}`]),
    ...steps().map(([name, label]) => [`pasos:${name}`, `El paso ${label}`]),
    ...fields.filter((field) => !isList(field)).map(({ name, label }) => [`datos:${name}`, `El dato ${label}`]),
  ];
  const changeRow = (slip, change, index) => {
    const select = chooserOf(edit, change, "que", targets(), "Qué cambia");
    // Names may have been typed since the form was drawn.
    select.onfocus = () => select.replaceChildren(...chooser(targets(), change.que, null).children) || (select.value = change.que);
    return row(select, textBox(edit, change, "valor", { label: "Valor o fórmula equivocados", placeholder: "p. ej., w * L^2 / 12" }),
      button("✕", () => edit.change(() => slip.cambios.splice(index, 1)), { "aria-label": "Quitar este cambio" }));
  };
  const newChange = () => ({ que: targets()[0]?.[0] ?? "", valor: "" });
  return [
    hint("Quien llegue al valor que da un error verá su nombre en los comentarios."),
    exercise.errores.map((slip, index) => card(edit, exercise.errores, index, `Error ${index + 1}`, [
      textField(edit, slip, "nombre", "Nombre del error"), slip.cambios.map((change, n) => changeRow(slip, change, n)),
      button("Otro cambio", () => edit.change(() => slip.cambios.push(newChange())))])),
    button("Añadir un error", () => edit.change(() => exercise.errores.push({ nombre: "", cambios: [newChange()] }))),
  ];
}
