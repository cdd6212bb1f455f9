// An exercise's drawings: a beam, its calculation's figure, or the teacher's image.
const SUPPORTS = [["articulado", "Articulado"], ["movil", "Móvil"], ["empotrado", "Empotrado"]];
const LOADS = [["repartida", "Repartida"], ["puntual", "Puntual"], ["momento", "Momento"]];
const WIDEST_IMAGE = 1200;
const bytesOf = (address) => Math.ceil((address.length - address.indexOf(",") - 1) * 0.75);

// Redrawn, so that a phone's photograph comes upright, light, and without its place and date.
async function lightImage(file, most) {
  const image = await createImageBitmap(file).catch(() => null);
  if (!image) throw new Error(`«${file.name}» no se puede leer como imagen; usa una PNG o JPEG.`);
  for (let scale = Math.min(1, WIDEST_IMAGE / Math.max(image.width, image.height)); ; scale *= 0.8) {
    const canvas = h("canvas", { width: Math.ceil(image.width * scale), height: Math.ceil(image.height * scale) });
    const brush = canvas.getContext("2d");
    brush.fillStyle = "#fff";
    brush.fillRect(0, 0, canvas.width, canvas.height);
    brush.drawImage(image, 0, 0, canvas.width, canvas.height);
    const fitting = [["image/png"], ["image/jpeg", 0.8]].map((kind) => canvas.toDataURL(...kind)).find((address) => bytesOf(address) <= most);
    if (fitting) return fitting;
    if (Math.max(canvas.width, canvas.height) < 400) throw new Error("Ya no cabe esta imagen en la tarea; quita otra.");
  }
}

function imagePicker(edit, draft, exercise, [mostEach, mostInAll]) {
  return filePicker("+ Imagen", "image/png,image/jpeg,image/webp", async (file) => {
    const used = new Set(draft.ejercicios.flatMap(({ figuras }) => figuras.map(({ imagen }) => imagen)));
    const kept = Object.entries(draft.imagenes).filter(([name]) => used.has(name));
    const room = mostInAll - kept.reduce((sum, [, address]) => sum + bytesOf(address), 0);
    try {
      const address = await lightImage(file, Math.min((2 * mostEach) / 3, room));
      let imagen = file.name.replace(/\.\w+$/, "").slice(0, 40) || "imagen";
      while (used.has(imagen) && draft.imagenes[imagen] !== address) imagen += "+";
      edit.change(() => {
        draft.imagenes = { ...Object.fromEntries(kept), [imagen]: address };
        exercise.figuras.push({ tipo: "imagen", imagen });
      });
    } catch (error) {
      edit.say(error.message);
    }
  });
}

function beamControls(edit, beam) {
  const parts = (list, title, kinds, boxes) => list.map((part, index) => card(edit, list, index, `${title} ${index + 1}`,
    [row(labelled("Tipo", chooserOf(edit, part, "tipo", kinds)), boxes(part).map(([key, text, placeholder]) => textField(edit, part, key, text, { placeholder })))]));
  const ofLoad = ({ tipo }) => [["valor", "Valor", "p. ej., w"],
    ...(tipo === "repartida" ? [["final", "Valor final", "igual"], ["desde", "Desde x", "0"], ["hasta", "Hasta x", "el final"]] : [["x", "En x", "p. ej., L / 2"]]),
    ["unidad", "Unidad", "la de su variable"]];
  return [
    textField(edit, beam, "largo", "Largo", { help: "Aquí y abajo, un número, una variable o una fórmula. Las cargas positivas van hacia abajo, y los momentos, contra el reloj." }),
    parts(beam.apoyos, "Apoyo", SUPPORTS, () => [["x", "En x"]]),
    parts(beam.cargas, "Carga", LOADS, ofLoad),
    h("div", { class: "cg-actions" },
      button("Añadir un apoyo", () => edit.change(() => beam.apoyos.push({ tipo: "movil", x: "" }))),
      button("Añadir una carga", () => edit.change(() => beam.cargas.push({ tipo: "puntual" })))),
  ];
}

function figuresEditor(edit, draft, exercise, imageBytes) {
  const kinds = {
    viga: (figure) => beamControls(edit, figure),
    calculo: (figure) => [textField(edit, figure, "numero", "Cuál de sus figuras", { placeholder: "1", help: "Sale sin los números que son resultados. Mírala: su forma aún puede ser una pista." })],
    imagen: (figure) => [hint(figure.imagen)],
  };
  const add = (text, figure) => button(text, () => edit.change(() => exercise.figuras.push(figure())));
  function newBeam() {
    const named = (unit, otherwise) => exercise.variables.find(({ unidad }) => unit.test(unidad ?? ""))?.nombre ?? otherwise;
    const [largo, valor] = [named(/^m$/, "6"), named(/\/m$/, "")];
    const apoyos = [{ tipo: "articulado", x: "0" }, { tipo: "movil", x: largo }];
    return { tipo: "viga", largo, apoyos, cargas: valor ? [{ tipo: "repartida", valor }] : [] };
  }
  return [
    exercise.tipo === "edificio" && hint("La planta y las secciones del edificio salen solas."),
    exercise.figuras.map((figure, index) => card(edit, exercise.figuras, index, `Figura ${index + 1}`,
      [...kinds[figure.tipo](figure), textField(edit, figure, "pie", "Pie (opcional)")], { moves: true })),
    h("div", { class: "cg-actions", role: "group", "aria-label": "Añadir una figura" }, add("+ Viga", newBeam),
      exercise.tipo === "calculo" && add("+ Figura del cálculo", () => ({ tipo: "calculo" })), imagePicker(edit, draft, exercise, imageBytes)),
  ];
}
