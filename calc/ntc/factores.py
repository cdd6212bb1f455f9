"""The combinations of 2.3 with the factors of 3.4, as a matrix for any number of effects."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Literal

from calc.core import Combination, Combinations, Factor, InputError, Notice, data_table
from calc.core.text import quoted, suggestion

TIPOS = data_table("ntc.tipos_de_accion")
FACTORES = data_table("ntc.factores_de_carga")
ESTADOS_LIMITE = {"falla": "Falla", "servicio": "Servicio", "largo_plazo": "Servicio a largo plazo"}

PERMANENTES = ("permanente", "liquidos")
VIVAS = ("viva", "viva_cubierta")
OTRAS_VARIABLES = ("variable", "variable_reversible")
_GRANIZOS = {"granizo": "granizo uniforme", "granizo_valle": "granizo en valles"}

Factors = dict[str, Factor]


@dataclass(frozen=True)
class CasoDeCarga:
    """A load case at its full intensity. `tipo` is a key of the table `ntc.tipos_de_accion`.

    `instantanea` and `media`, for a variable action, are each a fraction of this case or the name
    of a case of their own. Leaving out one that some combination needs is an error.

    `minima` is a permanent action's minimum probable value, as a fraction: 1 if left out, but 0 for
    a liquid, whose tank may be empty. Where it differs from point to point, give the minimum as one
    case, and the excess as another with `minima=0`.

    `simultaneos` holds the other cases that are part of one accidental action, with their shares:
    `{"SY": 0.3}` beside `SX`. If the action is reversible, each takes both signs.
    """

    nombre: str
    tipo: str
    _: KW_ONLY
    instantanea: float | str | None = None
    media: float | str | None = None
    minima: float | None = None
    simultaneos: Mapping[str, float] = field(default_factory=dict)

    @property
    def least_share(self) -> float:
        return float(self.tipo != "liquidos") if self.minima is None else self.minima


def matriz_de_combinaciones(
    casos: Sequence[CasoDeCarga],
    *,
    edicion: int = 2023,
    grupo: str = "B",
    estado_limite: str = "falla",
) -> Combinations:
    """Every combination of these cases. An `InputError` gives the index of the case as its `row`.

    Apply it to `{case: effects[case] for case in matrix.cases}`: some cases may take no part in a
    limit state, and an effect that is lacking must fail, not count as zero.
    """
    _check(casos, edicion, grupo, estado_limite)
    rules = _Rules(casos, edicion, grupo, is_service=estado_limite != "falla")
    if estado_limite == "largo_plazo":
        found = [rules.long_term()]
    else:
        found = [*rules.ordinary(), *rules.accidental()]
    if not any(combination.factors for combination in found):
        raise InputError(None, "Ninguna de estas acciones interviene en ese estado límite.")
    return Combinations(combination for combination in found if combination.factors)


def hail_without_roof(edicion: int) -> tuple[str, ...]:
    """7.3.1.3 and note 9 of 2004 drop the roof's live load; note 8 adds a valley's hail to it."""
    return ("granizo",) if edicion == 2004 else tuple(_GRANIZOS)


def omissions(casos: Sequence[CasoDeCarga], estado_limite: str) -> Iterator[Notice]:
    """What the combinations of these cases leave out, for whoever reads their envelope."""

    def names(tipo: str) -> str:
        return ", ".join(quoted(caso.nombre) for caso in casos if caso.tipo == tipo)

    for caso in casos:
        if caso.tipo == "liquidos" and caso.minima is None:
            text = f"Donde {quoted(caso.nombre)} ayuda, vale cero: el depósito puede estar vacío."
            yield Notice(text, "nota", "2.2 a y 3.4")
    if not (patterns := names("viva_alternada")):
        return
    is_long_term = estado_limite == "largo_plazo"
    if not names("viva"):
        has_accident = any(TIPOS[caso.tipo]["categoria"] == "Accidental" for caso in casos)
        lacking = "no se revisa con su intensidad máxima"
        lacking += ", y las acciones accidentales van sin ella" * has_accident
        text = (
            "Falta la carga viva uniforme de los pisos: "
            f"{'no entra su intensidad media' if is_long_term else lacking}. La alternada "
            f"({patterns}) no la suple, y la envolvente puede quedarse corta."
        )
        yield Notice(text, "advertencia", "2.3")
    if (roofs := names("viva_cubierta")) and not is_long_term:
        text = (
            f"Las combinaciones con la viva alternada ({patterns}) NO llevan la viva de cubierta "
            f"({roofs}). Si la distribución solo carga los pisos, súmale la cubierta con su Wa."
        )
        yield Notice(text, "advertencia", "2.3 a")


class _Rules:
    def __init__(
        self, casos: Sequence[CasoDeCarga], edicion: int, grupo: str, *, is_service: bool
    ) -> None:
        self.casos, self.edicion = casos, edicion
        self.clause = "2.3.1" if edicion == 2023 else "2.3"
        row = FACTORES[f"{edicion}_{grupo}"]
        columns = ("permanente", "variable", "accidental", "favorable")
        self.Fc = {column: row["servicio" if is_service else column] for column in columns}

    def of(self, *tipos: str) -> list[CasoDeCarga]:
        return [caso for caso in self.casos if caso.tipo in tipos]

    def permanent(self, Fc: float) -> Factors:
        helping = self.Fc["favorable"]
        return {c.nombre: Factor(Fc, helping * c.least_share) for c in self.of(*PERMANENTES)}

    def variable(
        self,
        casos: Sequence[CasoDeCarga],
        intensity: Literal["maxima", "instantanea", "media"],
        Fc: float,
    ) -> Factors:
        factors = {}
        for caso in casos:
            share = 1 if intensity == "maxima" else getattr(caso, intensity)
            if share is None:
                problem = f"falta este dato de {quoted(caso.nombre)}: {_NEEDED[intensity]}."
                raise InputError("acciones", problem, row=self.casos.index(caso), column=intensity)
            name, factor = (share, Fc) if isinstance(share, str) else (caso.nombre, Fc * share)
            # Where it would help it is absent (2.2 b 4), or acts the other way if it can.
            factors[name] = Factor(factor, -factor if caso.tipo == "variable_reversible" else 0)
        return factors

    def ordinary(self) -> Iterator[Combination]:
        """2.3 a: each variable action leads in turn. All the live cases are one action."""
        Fc, clause = self.Fc["variable"], f"{self.clause} a"
        permanent = self.permanent(self.Fc["permanente"])
        live, others = self.of(*VIVAS), self.of(*OTRAS_VARIABLES)
        # A pattern comes at Wa already, and stands in for the uniform live load.
        patterns = {c.nombre: self.variable([c], "maxima", Fc) for c in self.of("viva_alternada")}
        leading = [("carga viva máxima", self.variable(live, "maxima", Fc))] if live else []
        for name, factors in [*leading, *patterns.items()]:
            rest = self.variable(others, "instantanea", Fc)
            yield Combination(f"Con {name}", permanent | factors | rest, clause)
        for leader in others:
            name = f"Con {leader.nombre} al máximo"
            base = permanent | self.variable([leader], "maxima", Fc)
            base |= self.variable([c for c in others if c is not leader], "instantanea", Fc)
            yield Combination(name, base | self.variable(live, "instantanea", Fc), clause)
            for pattern, factors in patterns.items():
                yield Combination(f"{name} y {pattern}", base | factors, clause)
        if not (live or patterns or others):
            yield Combination("Solo permanentes", permanent, clause)

    def accidental(self) -> Iterator[Combination]:
        """2.3 b: one accidental action at a time."""
        for caso in self.of("accidental", "accidental_reversible"):
            shares = {caso.nombre: 1, **caso.simultaneos}
            combination = self._with_accident(caso.nombre, shares, with_roof=True)
            yield from combination.both_ways(shares if caso.tipo == "accidental_reversible" else ())
        for tipo, name in _GRANIZOS.items():
            if shares := {caso.nombre: 1 for caso in self.of(tipo)}:
                with_roof = tipo not in hail_without_roof(self.edicion)
                yield self._with_accident(name, shares, with_roof=with_roof)

    def _with_accident(
        self, name: str, shares: Mapping[str, float], *, with_roof: bool
    ) -> Combination:
        Fc = self.Fc["accidental"]
        present = self.of(*(VIVAS if with_roof else ["viva"]), *OTRAS_VARIABLES)
        factors = self.permanent(Fc) | self.variable(present, "instantanea", Fc)
        factors |= {case: Factor(Fc * share, Fc * share) for case, share in shares.items()}
        return Combination(f"Con {name}", factors, f"{self.clause} b")

    def long_term(self) -> Combination:
        mean = self.variable(self.of(*VIVAS, *OTRAS_VARIABLES), "media", self.Fc["variable"])
        factors = self.permanent(self.Fc["permanente"]) | mean
        return Combination("A largo plazo", factors, f"{self.clause} a")


_NEEDED = {
    "instantanea": "su intensidad instantánea acompaña a las accidentales y a otras variables",
    "media": "a largo plazo actúa con su intensidad media",
}


def _check(casos: Sequence[CasoDeCarga], edicion: int, grupo: str, estado_limite: str) -> None:
    tipos = [row["key"] for row in TIPOS]
    options: list[tuple[str, object, Sequence[object]]] = [
        ("edicion", edicion, (2023, 2004)),
        ("grupo", grupo, ("A", "B")),
        ("estado_limite", estado_limite, list(ESTADOS_LIMITE)),
    ]
    for name, value, allowed in options:
        if value not in allowed:
            raise InputError(name, f"{quoted(value)} no es válido. {suggestion(value, allowed)}")
    seen: set[str] = set()
    for index, caso in enumerate(casos):
        if fault := _fault(caso, tipos, seen):
            raise InputError("acciones", fault[1], row=index, column=fault[0])
    steady = {c.nombre for c in casos if not c.tipo.startswith("accidental")}
    for index, caso in enumerate(casos):
        if caso.simultaneos and (steady | {caso.nombre}) & set(caso.simultaneos):
            problem = "solo admite otros casos accidentales."
            raise InputError("acciones", problem, row=index, column="simultaneos")


def _fault(caso: CasoDeCarga, tipos: Sequence[str], seen: set[str]) -> tuple[str, str] | None:
    """The field at fault and why. It adds the case's names to `seen`."""
    if caso.tipo not in tipos:
        return "tipo", f"{quoted(caso.tipo)} no es una opción. {suggestion(caso.tipo, tipos)}"
    for column in ("nombre", "instantanea", "media"):
        value = getattr(caso, column)
        if isinstance(value, str):
            if value in seen:
                return column, f"{quoted(value)} se repite; cada caso necesita su propio nombre."
            seen.add(value)
        elif value is not None and not 0 <= value < float("inf"):
            return column, f"{quoted(value)} no es una fracción válida."
    if not 0 <= caso.least_share <= 1:
        return "minima", f"{quoted(caso.minima)} no es una fracción entre 0 y 1."
    if caso.simultaneos and not caso.tipo.startswith("accidental"):
        return "simultaneos", "solo una acción accidental se compone de varios casos."
    return None
