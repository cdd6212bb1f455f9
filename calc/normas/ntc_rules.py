"""The NTC's combinations, over the cases of a user's table."""

from collections.abc import Iterator, Mapping
from typing import Any

from calc.core import InputError, Notice
from calc.core.sources import source
from calc.core.text import listed, quoted
from calc.ntc.factores import CasoDeCarga, hail_without_roof, matriz_de_combinaciones, omissions

from .cases import (
    LIVE,
    PERMANENT,
    VARIABLE,
    Assignment,
    Rules,
    SeismicRule,
    expanded,
    shared_notices,
)
from .wording import named

OPTIONS = (
    "grupo",
    "estado_limite",
    "ortogonal",
    "instantanea",
    "instantaneas",
    "muerta_minima",
    "minimas",
)
_AS_IN_NTC = ("viva_alternada", "accidental", "granizo", "granizo_valle")
_WA, _ROOF_WA = "viva_instantanea", "viva_cubierta_instantanea"
# Actions that stand for several cases. No case can have these names.
_ACTION = {_WA: "\0Wa", _ROOF_WA: "\0Wa de cubierta"}
_QUAKE, _WIND = "\0sismo", "\0viento"


def _cut_short(cases: Assignment) -> Iterator[Notice]:
    if cases.pairs():
        text = (
            "La copia consultada de la NTC de sismo se corta tras pedir el 100 % de una dirección. "
            "Se usa el 30 % de la otra, con los signos más desfavorables, como hace otro programa "
            "que aplica esa norma: cotéjalo con el texto oficial."
        )
        yield Notice(text, "probable", "2.5")


NTC_SEISMIC_RULES = {
    "ntc_sismo_2023": SeismicRule(
        name="NTC de sismo de 2023",
        norms=["ntc2023"],
        package="ntc_sismo",
        edition=2023,
        clause="2.5",
        statement="El sismo es ± Ex ± 0.3 Ey o ± 0.3 Ex ± Ey, en el método estático y en el modal.",
        share=0.3,
        notices=_cut_short,
    )
}


def _instantaneous(
    cases: Assignment, edition: int, general: float | None, own: Mapping[str, float]
) -> tuple[dict[str, float | str], list[Notice]]:
    """Wa of each variable case: a fraction of it, or the cases that hold Wa."""
    if strays := [case for case in own if cases.kinds.get(case) not in VARIABLE]:
        raise InputError("instantanea", f"{quoted(strays[0])} no es una carga viva ni variable.")
    floors, roofs = ([case for case in cases.of(kind) if case not in own] for kind in LIVE)
    # Floors come first: Wa rides on the first case, and hail drops what rides on a roof.
    stands_for = {_WA: floors, _ROOF_WA: roofs} if cases.of(_ROOF_WA) else {_WA: floors + roofs}
    shares: dict[str, float | str] = dict(own)
    notices = []
    for kind, live in stands_for.items():
        if not (holders := cases.of(kind)):
            shares |= {} if general is None else dict.fromkeys(live, general)
            continue
        if general is not None and (kind == _WA or not floors):
            problem = "ya es la carga viva instantánea; no des además su fracción."
            raise InputError("instantanea", f"{listed(holders)} {problem}")
        if not live:
            whole = named("viva" if kind == _WA else "viva_cubierta")
            problem = f"no es la instantánea de ninguna viva: asigna la viva máxima, como {whole}."
            raise InputError("casos", f"{listed(holders)} {problem}")
        shares |= dict.fromkeys(live, 0) | {live[0]: _ACTION[kind]}
        text = f"Con las acciones accidentales, en vez de {listed(live)} entra {listed(holders)}."
        notices.append(Notice(text, "advertencia" if len(holders) != len(live) else "nota"))
    is_mixed = floors and roofs and cases.of(_WA) and not cases.of(_ROOF_WA)
    if is_mixed and cases.of(*hail_without_roof(edition)):
        text = (
            f"El granizo no se suma a la viva de la cubierta, pero aquí va con todo "
            f"{listed(cases.of(_WA))}, porque no se sabe qué parte es de {listed(roofs)}. Da esa "
            f"parte como un caso {named(_ROOF_WA)}."
        )
        notices.append(Notice(text, "advertencia", "7.3.1.3" if edition == 2023 else "nota 9"))
    return shares, notices


def _least_notices(cases: Assignment, least: Mapping[str, float]) -> Iterator[Notice]:
    if any(case not in least for case in cases.of("muerta")):
        text = "Donde la carga muerta ayuda, la norma pide su valor mínimo probable. No diste esa "
        yield Notice(text + "fracción, y se usó el caso completo.", "nota", "2.2 a y 3.4")
    if earth := [case for case in cases.of("tierra") if case not in least]:
        text = (
            f"Donde el empuje de tierra ({listed(earth)}) ayuda, se contó con todo él, y la norma "
            f"pide su valor mínimo probable. Da esa fracción con {named('minimas')}: 0 si el "
            "relleno puede faltar."
        )
        yield Notice(text, "advertencia", "2.2 a y 3.4")


def ntc_rules(edition: int, cases: Assignment, given: Mapping[str, Any]) -> Rules:
    group, limit_state = given.get("grupo", "B"), given.get("estado_limite", "falla")
    fractions = given.get("instantanea"), given.get("instantaneas", {})
    shares, notices = _instantaneous(cases, edition, *fractions)
    least_dead, own = given.get("muerta_minima"), given.get("minimas", {})
    if strays := [case for case in own if cases.kinds.get(case) not in PERMANENT]:
        raise InputError("minimas", f"{quoted(strays[0])} no es una carga permanente.")
    least = {} if least_dead is None else dict.fromkeys(cases.of("muerta"), least_dead)
    least |= own
    actions = [
        CasoDeCarga(case, kind if kind == "liquidos" else "permanente", minima=least.get(case))
        for case, kind in cases.kinds.items()
        if kind in PERMANENT
    ]
    actions += [
        CasoDeCarga(case, VARIABLE[cases.kinds[case]], instantanea=shares.get(case))
        for case in cases.of(*VARIABLE)
    ]
    actions += [CasoDeCarga(case, cases.kinds[case]) for case in cases.of(*_AS_IN_NTC)]
    ways = {_QUAKE: cases.quakes(), _WIND: cases.one_by_one("viento")}
    actions += [CasoDeCarga(action, "accidental_reversible") for action in ways if ways[action]]
    ways |= {action: cases.together(kind) for kind, action in _ACTION.items()}
    try:
        matrix = matriz_de_combinaciones(
            actions, edicion=edition, grupo=group, estado_limite=limit_state
        )
    except InputError as error:
        if error.column != "instantanea" or error.row is None:
            raise
        raise InputError("instantanea", _lacks_wa(actions[error.row])) from None
    notices += omissions(actions, limit_state)
    notices += shared_notices(cases, offers_rule=edition == 2023)
    notices += _least_notices(cases, least)
    title = f"NTC {edition}, grupo {group}, estado límite de {limit_state}"
    clause = "2.3.1 y 3.4.1" if edition == 2023 else "2.3 y 3.4"
    return Rules(title, source("ntc", edition), clause, expanded(matrix.items, ways), notices)


def _lacks_wa(action: CasoDeCarga) -> str:
    problem = f"falta la intensidad instantánea de {quoted(action.nombre)}"
    if action.tipo in LIVE:
        return f"{problem}: da la fracción Wa/Wm, o marca un caso como {named(_WA)}."
    return f"{problem}: da una fracción solo para ese caso, con {named('instantaneas')}."
