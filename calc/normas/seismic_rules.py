"""The seismic norms' rules for the two directions, and the combinations that each one suits."""

from collections.abc import Iterator

from calc.core import InputError, Notice, format_number
from calc.core.text import listed, quoted

from . import COMBINADORES
from .cases import QUAKES, Assignment, Rules, SeismicRule
from .e030_rules import E030_RULES
from .ntc_rules import NTC_SEISMIC_RULES
from .wording import named

SEISMIC_RULES = NTC_SEISMIC_RULES | E030_RULES


def chosen_rule(key: str, norm: str, orthogonal: float | None) -> SeismicRule:
    rule = SEISMIC_RULES[key]
    if norm not in rule.norms:
        theirs = " o ".join(quoted(COMBINADORES[each].name) for each in rule.norms)
        problem = f"{quoted(rule.name)} va con {theirs}, no con {quoted(COMBINADORES[norm].name)}."
        if suited := [named(k) for k, each in SEISMIC_RULES.items() if norm in each.norms]:
            advice = f"Cambia {named('norma')}, o elige {' o '.join(suited)}."
        else:
            advice = "Cargas no trae la regla sísmica de esa norma."
            if "ortogonal" in COMBINADORES[norm].options:
                advice += f" Da su fracción con {named('ortogonal')}."
        raise InputError("regla_sismica", f"{problem} {advice}")
    if orthogonal is not None and orthogonal != rule.share:
        takes = f"toma {format_number(rule.share)} de" if rule.share else "no toma nada de"
        problem = f"{format_number(orthogonal, 12)} contradice a {quoted(rule.name)}, que {takes}"
        advice = f"Quita este dato, o {named('regla_sismica')}."
        raise InputError("ortogonal", f"{problem} la otra dirección. {advice}")
    return rule


def _notices(rule: SeismicRule, cases: Assignment) -> Iterator[Notice]:
    if cases.pairs():
        yield Notice(f"{rule.name}. {rule.statement}", "nota", rule.clause)
    elif cases.of("sismo_x", "sismo_y") or not cases.of("sismo"):
        both = f"un caso {named('sismo_x')} y otro {named('sismo_y')}"
        text = f"Falta una dirección del sismo, o las dos: {quoted(rule.name)} necesita {both}."
        yield Notice(text, "advertencia", rule.clause)
    if rule.share and (joined := cases.of("sismo")):
        text = f"A {listed(joined)} no se le añade otra dirección: debe traer ya las dos."
        yield Notice(text, "advertencia", rule.clause)
    if cases.of(*QUAKES):
        yield from rule.notices(cases)
    yield from rule.source.warnings


def with_rule(rules: Rules, cases: Assignment) -> Rules:
    """A norm's combinations, with the name, the roots and the notices of their seismic rule."""
    if (rule := cases.seismic) is None:
        return rules
    return rules._replace(
        title=f"{rules.title}; sismo según {rule.name}",
        notices=[*rule.cited(_notices(rule, cases)), *rules.notices],
        seismic=rule,
        roots=cases.roots(),
    )
