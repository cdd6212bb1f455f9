"""Saying which rules made a verdict fail."""

from collections.abc import Mapping

from calc.core import Expr, Sheet


def nombrar_faltas(sheet: Sheet, reglas: Mapping[str, Expr | bool]) -> None:
    """`reglas` maps what to say of each rule, should it be broken, to whether it holds."""
    if faltas := [falta for falta, se_cumple in reglas.items() if not se_cumple]:
        sheet.governs(f"No cumple: {'; '.join(faltas)}.")
