"""A building as a statement gives it: plans, sections, and every datum that its loads rest on."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import Any

from calc.core import Figure
from calc.core.inputs import Field
from calc.core.text import format_number, format_value, quoted, with_unit
from calc.edificio import Bajada
from calc.edificio.figures.capas import seccion
from calc.edificio.normas import material
from calc.edificio.planta import TABLAS
from calc.edificio.proyecto import CAMPOS, CapaDeSistema
from calc.edificio.rows import name_key

Rows = list[list[str]]
_METHOD = (
    "Usa áreas tributarias: líneas a 45° en una losa en dos direcciones, y mitades en una de una. "
    "Las vigas son simplemente apoyadas. Mide entre ejes, sin descontar traslapes, y pesa todo el "
    "peralte que se da."
)
_LATER_ROWS = (
    "Donde dos filas de una tabla se traslapan, vale la de abajo; los muros divisorios se suman."
)
_REDUCE = "Reduce la carga viva solo en columnas y muros, si la norma lo permite,"
_GARAGE = "La concentrada de garaje entra una vez en la de servicio y la factorizada de un apoyo."
_HAIL = "La carga factorizada es la mayor entre la combinación con carga viva y la del granizo."
_ALWAYS = ("desde", "losa")
_BLANK = {"niveles": "todos", "zona": "toda la planta"}
_LABELS = {"peso": "Peso"}
# They serve the seismic weight and the long-term load, which no question asks for.
_UNUSED = ("fraccion_sismica", "fraccion_sostenida", "media")


def _layers(takedown: Bajada, system: str) -> list[CapaDeSistema]:
    return [c for c in takedown.proyecto.capas if name_key(c.sistema) == name_key(system)]


def _named(layer: CapaDeSistema, takedown: Bajada) -> tuple[str, float | None]:
    base = material(layer.material, takedown.perfil) if layer.material else None
    name = layer.nombre or (base.nombre if base else "Capa")
    return name, layer.espesor or (base.espesor if base else None)


def building_figures(takedown: Bajada) -> Iterator[Figure]:
    plans: dict[str, tuple[Figure, list[str]]] = {}
    for level in takedown.descenso.niveles:
        plan = level.planta_sin_areas()
        marks = repr(
            [[getattr(v, "tolist", lambda v=v: v)() for v in vars(m).values()] for m in plan.marks]
        )
        plans.setdefault(marks, (plan, []))[1].append(quoted(plan.title))
    yield from (
        replace(plan, title=f"Planta de {', '.join(names)}") for plan, names in plans.values()
    )
    for name, weight in takedown.descenso.sistemas.items():
        layers = [(*_named(layer, takedown), None) for layer in _layers(takedown, name)]
        section = seccion(layers, vertical=weight.entradas["muro"])
        yield replace(section, title=f"Sección de {quoted(name)}")


def _cell(field: Field, value: Any) -> str:
    if value in (None, ""):
        return _BLANK.get(field.name, "—")
    return field.options[value] if field.kind == "option" else format_value(value, 10)


def building_rules(takedown: Bajada, asked: Collection[str]) -> str:
    """The assumptions behind the values that are asked for."""
    project, uses = takedown.proyecto, takedown.descenso.usos.values()
    rules = [_METHOD]
    if any(getattr(row, "zona", "") for name in TABLAS for row in getattr(project, name)):
        rules.append(_LATER_ROWS)
    if not {"viva", "servicio", "ultima"}.isdisjoint(asked):
        if reducer := takedown.descenso.reductor:
            area = "acumulada de los pisos" if reducer.acumula else "de cada piso por separado"
            rules.append(f"{_REDUCE} con el área {area}.")
        else:
            rules.append("No reduzcas la carga viva.")
        rules += [_GARAGE] * any(use.garaje for use in uses)
    if "ultima" in asked:
        rules += [f"La estructura es del grupo {project.grupo}."] * (
            "grupo" in takedown.perfil.datos
        )
        rules += [_HAIL] * any(use.granizo for use in uses)
    return " ".join(rules)


def building_tables(takedown: Bajada, gives_weights: bool) -> Iterator[tuple[str, Rows]]:
    """First the data of the tables that have a single row, one to a line."""
    single, others = [["Dato", "Valor"]], []
    for name, field in CAMPOS.items():
        if field.kind != "records" or not (rows := getattr(takedown.proyecto, name)):
            continue
        table = _layers_table(takedown, gives_weights) if name == "capas" else _table(name, rows)
        if name in ("vigas", "columnas") and any(row.peso is None for row in rows):
            table[0].append("Peso del material" if gives_weights else "De")
            for line, row in zip(table[1:], rows, strict=True):
                base = material(row.material or takedown.perfil.concreto, takedown.perfil)
                weight = f"{format_number(base.maximo)} kg/m³" if gives_weights else base.nombre
                line.append(weight if row.peso is None else "—")
        if len(table) > 2:
            others.append((field.spec.label, table))
        else:
            cells = ((*heading.partition(", "), cell) for heading, cell in zip(*table, strict=True))
            told = (f"{label}: {with_unit(cell, unit)}" for label, _, unit, cell in cells)
            single.append(
                [field.spec.label.removesuffix(", de la azotea hacia abajo"), "; ".join(told)]
            )
    yield from [("Datos", single), *others]


def _table(name: str, rows: Any) -> Rows:
    columns = [
        column
        for column in CAMPOS[name].columns.values()
        if column.name not in _UNUSED
        and (column.name in _ALWAYS or any(getattr(r, column.name) != column.default for r in rows))
    ]
    headings = [
        ", ".join(filter(None, (_LABELS.get(c.name, c.spec.label), str(c.spec.unit))))
        for c in columns
    ]
    return [headings, *([_cell(c, getattr(row, c.name)) for c in columns] for row in rows)]


def _layers_table(takedown: Bajada, gives_weights: bool) -> Rows:
    rows, roles = [["Sistema", "Capa", "Espesor, m", "Peso"]], CAMPOS["capas"].columns["funcion"]
    for system in takedown.descenso.sistemas:
        for layer in _layers(takedown, system):
            name, thickness = _named(layer, takedown)
            if layer.funcion and "funcion" in takedown.perfil.datos:
                name += f" ({roles.options[layer.funcion].lower()})"
            size, is_by_volume = layer.peso or layer.peso_volumetrico, layer.peso is None
            if size is None and layer.material and gives_weights:
                base = material(layer.material, takedown.perfil)
                size, is_by_volume = base.maximo, base.por_volumen
            weight = f"{format_number(size, 10)} kg/m{'²³'[is_by_volume]}" if size else "búscalo"
            rows.append([system, name, format_value(thickness, 10), weight])
    return rows
