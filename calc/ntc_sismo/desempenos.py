"""The performance level of a check, and what it does to Q and R (3.2 and 3.3.2)."""

from calc.core import Expr, Sheet, Step

from .common import DESEMPENOS

VIDA, OCUPACION = DESEMPENOS


def elige(sheet: Sheet, desempeno: str | None, grupo: str) -> str:
    """The level asked for, or else the group's at the base intensity."""
    elegido = desempeno or (OCUPACION if grupo == "A" else VIDA)
    sheet.datum("desempeño", "Nivel de desempeño", DESEMPENOS[elegido], "1.7")
    if grupo == "A":
        sheet.erratum("ntc_sismo.grupo_A")
        if elegido == VIDA:
            sheet.warn(
                "En el grupo A, Seguridad de Vida no va con la intensidad base: los datos deben "
                "ser los de la infrecuente. Con los de la base, el resultado se queda corto."
            )
    elif desempeno is None:
        sheet.erratum("ntc_sismo.grupo_B")
    return elegido


def comportamiento(sheet: Sheet, Q: float, desempeno: str) -> Expr:
    if desempeno == VIDA:
        return sheet.given("Q", Q)
    if Q != 1:
        sheet.note(f"En Ocupación Inmediata se usa Q = 1, y no el {Q:g} del sistema.", "3.2")
    return sheet.datum("Q_OI", "Q en Ocupación Inmediata", 1, "3.2")


def reduccion(sheet: Sheet, R: Step, desempeno: str) -> Step:
    factor, clausula = (R, "ec. 3.3.2a") if desempeno == VIDA else (0.75 * R, "ec. 3.3.2b")
    return sheet.step("R′", "Reducción por sobrerresistencia", factor, clausula)
