// The build's two jobs for Pyodide, under Node: writing bytecode, and trying each page's start.
import { readFileSync, writeFileSync } from "node:fs";
import { loadPyodide } from "./pyodide.mjs";
import { EMPTY_ZIP, inflated, startPython, unpack } from "./python.js";

const job = JSON.parse(readFileSync("job.json"));
const filesOf = (name) => unpack(inflated(new Blob([readFileSync(name)]).stream()));

const COMPILE = `
import importlib.util, io, marshal, zipfile

def compile_all(files, optimize):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for path, source in files:
            code = compile(source.to_bytes(), path, "exec", dont_inherit=True, optimize=optimize)
            archive.writestr(path[1:] + "c", importlib.util.MAGIC_NUMBER + bytes(12) + marshal.dumps(code))
    return stream.getvalue()

compile_all`;

if (job.task === "compile") {
  // The same bytes in every build, and without the columns that only a traceback's carets use.
  const pyodide = await loadPyodide({ env: { PYTHONHASHSEED: "0", PYTHONNODEBUGRANGES: "1" } });
  writeFileSync("result", pyodide.runPython(COMPILE)(await filesOf("sources"), job.optimize).toJs());
} else {
  writeFileSync("empty.zip", EMPTY_ZIP);
  const pyodide = await startPython(loadPyodide, Promise.all(job.packs.map(filesOf)), job.folder, { stdLibURL: "empty.zip" });
  const { rehearse } = pyodide.pyimport("widgets.worker.rehearsal");
  writeFileSync("result", `[${job.pages.map((cells) => rehearse(cells))}]`);
}
