"""From what the envelope panel's form holds to the arguments of `combinar`."""

from collections.abc import Collection

from calc.core import InputError
from calc.edificio.analisis import Resultados
from calc.edificio.analisis.combine import only_combinations
from calc.normas import COMBINADORES, POR_OMISION
from calc.normas.cases import PERMANENT, TIPOS, VARIABLE
from widgets.kit.panel import Values

from .envelopes_form import FORMULAS, FROM_FILE

_RULES = (
    "grupo",
    "estado_limite",
    "instantanea",
    "regla_sismica",
    "ortogonal",
    "muerta_minima",
    "vertical",
)


class Unready(InputError):
    """A step that the user has yet to take, which is no mistake."""


def candidates(table: Resultados) -> dict[str, bool]:
    """What may be a combination of the file, and whether it is taken for one."""
    own = dict.fromkeys(table.combinaciones, True)
    return own if table._states_types else {name: name in own for name in table.casos}


def _from_file(values: Values, table: Resultados) -> Values:
    if not (offered := candidates(table)):
        raise Unready(None, "Esta tabla no trae combinaciones: elige una norma o tus fórmulas.")
    changed = {row.nombre: row.entra for row in values.get("combinaciones", ())}
    if not (chosen := [name for name, is_in in offered.items() if changed.get(name, is_in)]):
        raise Unready(None, "Marca las combinaciones que entran en la envolvente.")
    return {"combinaciones": chosen}


def _by_formulas(values: Values) -> Values:
    formulas = [line for line in values.get("formulas", "").splitlines() if line.strip()]
    if not formulas:
        raise Unready(None, "Escribe tus fórmulas con los nombres de los casos.")
    return {"formulas": formulas}


def _by_norm(values: Values, table: Resultados) -> Values:
    confirmed = {row.caso: row for row in values.get("casos", ())}
    if not set(table.casos) <= set(confirmed):
        raise Unready(None, "Revisa el tipo de cada caso, y confírmalos para ver la envolvente.")
    rows = [confirmed[case] for case in table._cases if case in confirmed and confirmed[case].tipo]
    if not (rows or table.casos):
        raise Unready(None, only_combinations(table).problem)
    norm = values.get("norma", POR_OMISION)

    def column(name: str, kinds: Collection[str]) -> dict[str, float]:
        cells = {row.caso: getattr(row, name) for row in rows if row.tipo in kinds}
        return {case: cell for case, cell in cells.items() if cell is not None}

    taken = COMBINADORES[norm].options
    return {
        "norma": norm,
        "casos": {row.caso: row.tipo for row in rows},
        "instantaneas": column("instantanea", VARIABLE if "instantaneas" in taken else ()),
        "minimas": column("minima", PERMANENT if "minimas" in taken else ()),
        "escalas": column("escala", TIPOS.keys() - {"ignorar"}),
    }


def options_of(values: Values, table: Resultados) -> Values:
    if values.get("norma") == FORMULAS:
        options = _by_formulas(values)
    else:
        options = (_from_file if values.get("norma") == FROM_FILE else _by_norm)(values, table)
    return options | {name: values.get(name) for name in _RULES}
