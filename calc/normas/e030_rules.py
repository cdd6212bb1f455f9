"""E.030's rules for the two directions, over the cases of a user's table."""

from collections.abc import Iterator
from functools import partial

from calc.core import Notice
from calc.core.text import listed
from calc.e030.direcciones import (
    CLAUSULAS,
    FRACCION_ORTOGONAL,
    POR_SEPARADO,
    Metodo,
    direction_notices,
    omissions,
)

from .cases import Assignment, SeismicRule
from .wording import named

_NORMS = ("e060", "e020")


def _method_notices(method: Metodo, cases: Assignment) -> Iterator[Notice]:
    """A table hints at the method that made it, but cannot prove it: so these only warn."""
    quakes = cases.of("sismo_x", "sismo_y")
    if method == "modal" and (signed := [case for case in quakes if case not in cases.spectra]):
        text = (
            f"La tabla no da como espectrales estos casos: {listed(signed)}. Si son estáticos, "
            "les toca la suma de valores absolutos, y la raíz se queda corta."
        )
        yield Notice(text, "advertencia", CLAUSULAS["estatico"])
    if method == "estatico" and (spectra := [case for case in quakes if case in cases.spectra]):
        text = (
            f"Estos casos parecen espectrales: {listed(spectra)}. Si lo son, les toca la raíz de "
            "los cuadrados, que no pasa de la suma usada."
        )
        yield Notice(text, "advertencia", CLAUSULAS["modal"])
    if method == "modal":
        text = (
            "No se revisó el cortante mínimo en la base. Si hay que escalar un caso para "
            f"alcanzarlo, usa {named('escalas')}: entra dentro de la raíz."
        )
        yield Notice(text, "nota", "art. 44")


def _notices_2026(method: Metodo, cases: Assignment) -> Iterator[Notice]:
    if cases.pairs():
        yield from direction_notices(2026, method)
        yield from _method_notices(method, cases)
    yield omissions(2026)


def _notices_2018(_: Assignment) -> Iterator[Notice]:
    yield from direction_notices(2018, "estatico")
    yield omissions(2018)


E030_RULES = {
    "e030_2026_estatico": SeismicRule(
        name="E.030 de 2026, estático",
        norms=_NORMS,
        package="e030",
        edition=2026,
        clause=CLAUSULAS["estatico"],
        statement="El sismo es |Ex| + 0.3 |Ey| o 0.3 |Ex| + |Ey|, con ambos signos.",
        share=FRACCION_ORTOGONAL,
        notices=partial(_notices_2026, "estatico"),
    ),
    "e030_2026_modal": SeismicRule(
        name="E.030 de 2026, modal",
        norms=_NORMS,
        package="e030",
        edition=2026,
        clause=CLAUSULAS["modal"],
        statement="El sismo es √(Ex² + (0.3 Ey)²) o √((0.3 Ex)² + Ey²), con ambos signos.",
        share=FRACCION_ORTOGONAL,
        notices=partial(_notices_2026, "modal"),
        is_root=True,
    ),
    "e030_2018": SeismicRule(
        name="E.030 de 2018",
        norms=_NORMS,
        package="e030",
        edition=2018,
        clause=POR_SEPARADO,
        statement="El sismo actúa entero en una dirección a la vez, con ambos signos.",
        share=0,
        notices=_notices_2018,
    ),
}
