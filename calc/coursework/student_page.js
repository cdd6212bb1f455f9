
// Keeps what a student types, and saves it as the file to hand in.
const element = (id) => document.getElementById(id);
const data = JSON.parse(element("cargas-tarea").textContent);
const { tarea, matricula, variante } = data.hoja;
const labels = Object.keys(data.respuestas);
// A key for each answer, so that two tabs never write over each other's.
const prefix = `cargas:hoja:${tarea}:${matricula}:${variante}:`;
const boxes = (label) => [...document.getElementsByName(label)];
const say = (text) => (element("status").textContent = text);
let isKept = true;
let isSaved = true;

function typed(label) {
  const box = boxes(label).find(({ type, checked }) => type !== "radio" || checked);
  return box?.value.trim() ?? "";
}

function show(label, value) {
  for (const box of boxes(label)) {
    if (box.type === "radio") box.checked = box.value[0].toLowerCase() === String(value).toLowerCase().replace(/^(.)(\)|í|i|o)?$/, "$1");
    else box.value = value;
  }
}

function count() {
  element("count").textContent = `Llevas ${labels.filter(typed).length} de ${labels.length}.`;
  element("warning").textContent = isKept ? "" :
    "Este navegador no conserva lo que escribes: guarda tus respuestas antes de salir, y ábrelas al volver.";
}

function stored(action) {
  try {
    return action(localStorage);
  } catch {
    isKept = false;
  }
}

function keep(label) {
  stored((storage) => storage.setItem(prefix + label, typed(label)));
  isSaved = false;
  say("");
  count();
}

function restore() {
  for (const label of labels) {
    const value = stored((storage) => storage.getItem(prefix + label));
    if (typeof value === "string" && value !== typed(label)) show(label, value);
  }
  count();
}

function save() {
  for (const label of labels) data.respuestas[label] = typed(label);
  data.hoja.ejercicios.forEach(({ figuras = [] }, place) => figuras.forEach((figure, number) => {
    const { src } = document.querySelector(`img[title="figura-${place + 1}-${number + 1}"]`);
    figure.imagen = src.startsWith("data:image/svg") ? src : "";
  }));
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([JSON.stringify(data, null, 1)], { type: "application/json" }));
  link.download = element("save").dataset.name;
  link.click();
  isSaved = true;
  const blank = labels.filter((label) => !typed(label));
  say(`Se descargó «${link.download}». Entrega ese archivo; si guardas varios, el último.${blank.length ? ` Van en blanco: ${blank.join(", ")}.` : ""}`);
}

async function reopen(file) {
  let saved;
  try {
    saved = JSON.parse(await file.text());
  } catch {
    // It is told below.
  }
  if (saved?.tipo !== data.tipo || !saved.respuestas) return say(`«${file.name}» no es un archivo de respuestas.`);
  if (saved.hoja?.variante !== variante) return say(`«${file.name}» es de otra tarea o de otra persona.`);
  const given = labels.filter((label) => String(saved.respuestas[label] ?? "").trim());
  const rivals = given.filter((label) => typed(label) && typed(label) !== String(saved.respuestas[label]));
  const takesAll = !rivals.length || confirm(`El archivo tiene otra respuesta en ${rivals.join(", ")}. ¿Sustituir las que escribiste aquí?`);
  for (const label of given.filter((label) => takesAll || !rivals.includes(label))) {
    show(label, saved.respuestas[label]);
    keep(label);
  }
  say(`Se abrió «${file.name}».`);
}

addEventListener("input", ({ target }) => labels.includes(target.name) && keep(target.name));
addEventListener("click", ({ target }) => {
  const label = target.dataset?.clear;
  if (label) show(label, " "), keep(label);
});
addEventListener("storage", restore);
addEventListener("pageshow", restore);
addEventListener("beforeunload", (event) => isKept || isSaved || event.preventDefault());
element("save").onclick = save;
element("open").onclick = () => element("file").click();
element("file").onchange = ({ target }) => target.files[0] && reopen(target.files[0]).finally(() => (target.value = ""));
stored((storage) => (storage.setItem(prefix, ""), storage.removeItem(prefix)));
restore();
