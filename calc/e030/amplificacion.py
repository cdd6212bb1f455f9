"""The amplification factor C: the shape of every spectrum of the norm."""

from calc.core import Expr, Number, anywhere, number, where

from .common import art

CLAUSULA_DE_C = art("18", "14")
FIN_DE_RAMPA = 0.2  # of TP


def en_rampa(T: Expr, TP: Expr) -> Expr:
    return T < FIN_DE_RAMPA * TP


def factor_C(T: Expr, TP: Expr, TL: Expr, *, rampa: bool) -> Expr:
    """`rampa` is the rise up to 0.2 TP, which the static method and 2018's horizontal lack."""
    caida = where(T <= TP, number(2.5), 2.5 * (TP / _past(T, TP)))
    C = where(T <= TL, caida, 2.5 * (TP * TL / _past(T, TL) ** 2))
    return where(en_rampa(T, TP), 1 + 7.5 * (T / TP), C) if rampa else C


def _past(T: Expr, corner: Expr) -> Expr:
    """`T` itself on the branch that is taken; on the other, what keeps T = 0 from dividing."""
    return where(T <= corner, corner, T) if anywhere(T <= 0) else T


def curva_de_C(T: Number, TP: float, TL: float, *, rampa: bool) -> Number:
    C: Number = factor_C(number(T), number(TP), number(TL), rampa=rampa).value
    return C
