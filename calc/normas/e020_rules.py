"""The combinations of E.060 and E.020, over the cases of a user's table."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from calc.core import Notice
from calc.core.sources import source
from calc.e020.combinaciones import TABLAS, Metodo, combinaciones, omissions

from .cases import LIVE, Assignment, Combiner, Rules, shared_notices, tabulated

_METODOS: dict[Metodo, str] = {
    "resistencia": "E.060, resistencia",
    "admisibles": "E.020 art. 19, esfuerzos admisibles",
}


def _rules(method: Metodo, cases: Assignment, _: Mapping[str, Any]) -> Rules:
    ways = {
        "muerta": cases.together("muerta"),
        "viva": cases.together(*LIVE),
        "viento": cases.one_by_one("viento"),
        "sismo": cases.quakes(),
        "tierra": cases.together("tierra"),
        "liquidos": cases.together("liquidos"),
        "deformacion": cases.one_by_one("temperatura"),
    }
    found = tabulated(_METODOS[method], combinaciones(method), ways, cases)
    notices = [*shared_notices(cases, asks_orthogonal=False)]
    notices += omissions([action for action in ways if any(ways[action])])
    notices.append(
        Notice("Se conservan, sin ella, las combinaciones de una acción que la tabla no trae.")
    )
    if method == "resistencia":
        notices += TABLAS[method].notices
    else:
        text = "Son combinaciones de esfuerzos admisibles; las de resistencia son las de la E.060."
        notices.append(Notice(text, "advertencia"))
    return Rules(_METODOS[method], source("e020"), TABLAS[method].clause, found, notices)


COMBINERS = {
    key: Combiner(name, ["ortogonal"], partial(_rules, method))
    for key, (method, name) in zip(("e060", "e020"), _METODOS.items(), strict=True)
}
