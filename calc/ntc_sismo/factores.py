"""The steps of the elastic spectrum (3.1.2) and of the factors that reduce it (3.2 and 3.3)."""

from typing import NamedTuple

from calc.core import Expr, Number, Sheet, Step, anywhere, number, sqrt, where

from . import desempenos

FUERA_DE_TABLAS = 1  # the R0 that stands for «R = 1»
_DUCTILIDAD = "Reducción por comportamiento sísmico"


class Sitio(NamedTuple):
    a0: float
    c: float
    Ta: float
    Tb: float
    k: float


class Estructura(NamedTuple):
    Q: float
    R0: float
    k1: float
    desempeno: str


class Ordenada(NamedTuple):
    """The elastic ordinate and its divisors."""

    Sa: Step
    Qp: Step
    R: Step
    Rp: Step

    @property
    def reducida(self) -> Expr:
        return self.Sa / (self.Qp * self.Rp)


def revisa_valores(sheet: Sheet, R0: float, k1: float) -> None:
    if R0 not in (FUERA_DE_TABLAS, 1.75, 2):
        sheet.warn("La norma solo da R0 = 1.75 o 2; se usa el que escribiste.", "3.3")
    if k1 not in (0.8, 1, 1.25):
        sheet.warn("La norma solo da k1 = 0.8, 1 o 1.25; se usa el que escribiste.", "3.3")


def revisa(sheet: Sheet, estructura: Estructura) -> None:
    """Values that 3.3 does not give, or does not give together."""
    Q, R0, k1, desempeno = estructura
    revisa_valores(sheet, R0, k1)
    if R0 != FUERA_DE_TABLAS and k1 >= 1:
        sheet.note(
            f"En concreto o acero, k1 = {k1:g} pide {'un sistema dual y ' * (k1 > 1)}al menos tres "
            "crujías resistentes en las dos direcciones. Con menos es 0.8, y las fuerzas suben.",
            "3.3",
        )
    # A Q of 1 in Ocupación Inmediata says nothing of the system.
    if R0 == 2 and Q < 3 and (Q > 1 or desempeno == desempenos.VIDA):
        sheet.warn(
            "Con Q menor que 3, R0 = 2 solo vale en mampostería, y con k1 = 1. En otro material "
            "es 1.75, y las fuerzas son mayores.",
            "3.3",
        )


def basica(sheet: Sheet, segun: Expr | str) -> Step:
    """R0 of masonry or timber, by name; of concrete or steel, by its Q for Seguridad de Vida."""
    if isinstance(segun, str):
        es_mayor = segun == "mamposteria"
    else:
        es_mayor = bool(sheet.test("ductil", "¿Q es de 3 o más?", segun >= 3, "3.3"))
    return sheet.step("R_0", "Sobrerresistencia básica", 2 if es_mayor else 1.75, "3.3")


def unitaria(sheet: Sheet) -> Step:
    sheet.note("Un sistema ajeno a las tablas, aunque sea en parte, lleva R = 1.", "3.3")
    return sheet.step("R", "Sobrerresistencia total", 1, "3.3")


def incremento(sheet: Sheet, T: Expr, Ta: Expr) -> Step:
    if anywhere(T < Ta):
        sheet.erratum("ntc_sismo.corchetes_de_k2")
    k2 = where(T < Ta, 0.5 * (1 - sqrt(T / Ta)), 0)
    return sheet.step("k_2", "Incremento de las estructuras rígidas", k2, "ec. 3.3.1b")


def total(sheet: Sheet, R0: Expr, k1: Expr, periodos: tuple[Expr, Expr] | None) -> Step:
    """R. `periodos` are T and Ta; without them the structure is taken to be on the plateau."""
    if R0.value == FUERA_DE_TABLAS:
        return unitaria(sheet)
    if periodos:
        k2 = incremento(sheet, *periodos)
    else:
        k2 = sheet.datum("k_2", "Incremento de las estructuras rígidas, en la meseta", 0, "3.3")
    return sheet.step("R", "Sobrerresistencia total", k1 * R0 + k2, "ec. 3.3.1a")


def en_la_meseta(sheet: Sheet, c: float, k: float, estructura: Estructura) -> Ordenada:
    Sa = sheet.step("S_a", "Ordenada elástica", sheet.given("c", c), "6.3", "g")
    Q = desempenos.comportamiento(sheet, estructura.Q, estructura.desempeno)
    Qp = sheet.step("Q′", _DUCTILIDAD, 1 + (Q - 1) * sqrt(1 / sheet.given("k", k)), "ec. 3.2.1")
    return Ordenada(Sa, Qp, *_sobrerresistencia(sheet, estructura, None))


def en_el_periodo(sheet: Sheet, periodo: Number, sitio: Sitio, estructura: Estructura) -> Ordenada:
    T = sheet.given("T", periodo)
    a0, c, Ta, Tb, k = map(sheet.given, ("a_0", "c", "T_a", "T_b", "k"), sitio)
    sube = sheet.test("sube", "¿El periodo queda antes de la meseta?", T < Ta, "3.1.2")
    baja = sheet.test("baja", "¿El periodo pasa de la meseta?", T > Tb, "3.1.2")
    sheet.erratum("ntc_sismo.forma_del_espectro")
    elastica, raiz = where(sube, a0 + (c - a0) * T / Ta, c), sqrt(1 / k)
    if anywhere(baja):
        caida = (Tb / where(baja, T, Tb)) ** 2  # a sweep may hold T = 0
        p = sheet.step("p", "Factor de la rama descendente", k + (1 - k) * caida, "ec. 3.1.2b")
        elastica, raiz = where(baja, c * p * caida, elastica), sqrt(p / k)
    Sa = sheet.step("S_a", "Ordenada elástica", elastica, "ec. 3.1.2a", "g")
    Q = desempenos.comportamiento(sheet, estructura.Q, estructura.desempeno)
    if anywhere(sube) and Q > 1:
        sheet.erratum("ntc_sismo.raiz_de_Q")
    ductil = 1 + where(sube, (Q - 1) * raiz * T / Ta, (Q - 1) * raiz)
    Qp = sheet.step("Q′", _DUCTILIDAD, ductil, "ec. 3.2.1")
    return Ordenada(Sa, Qp, *_sobrerresistencia(sheet, estructura, (T, Ta)))


def divisor_en_cero(estructura: Estructura) -> float:
    """Q′·R′ at T = 0, where Q′ is 1 and k2 does not depend on Ta."""
    return float(_sobrerresistencia(Sheet(), estructura, (number(0), number(1)))[1])


def _sobrerresistencia(
    sheet: Sheet, estructura: Estructura, periodos: tuple[Expr, Expr] | None
) -> tuple[Step, Step]:
    R = total(sheet, sheet.given("R_0", estructura.R0), sheet.given("k_1", estructura.k1), periodos)
    return R, desempenos.reduccion(sheet, R, estructura.desempeno)
