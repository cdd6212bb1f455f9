"""The irregularities that a floor plan shows: corners, openings and skewed members."""

import operator
from collections.abc import Mapping
from functools import reduce

from calc.core import Expr, InputError, Step, required, smallest

from .datos import advierte_fracciones
from .hallazgos import DIRECCIONES, EN_PLANTA, Revision

Medidas = Mapping[str, float | None]  # by direction


def _parte_de_la_planta(
    revision: Revision, campo: str, letra: str, label: str, medida: float, d: str, planta: Medidas
) -> Step:
    sheet = revision.sheet
    total = required(f"dimension_{d}", planta[d], "con ella se comparan entrantes y secciones")
    if medida > total:
        raise InputError(f"{campo}_{d}", f"no puede pasar de la dimensión total en {d.upper()}.")
    parte = sheet.given(f"{letra}_{d}", medida) / sheet.given(f"L_{d}", total)
    return revision.razon(f"r_{letra}{d}", f"{label} entre la planta, en {d.upper()}", parte)


def esquinas(revision: Revision, entrantes: Medidas, planta: Medidas) -> None:
    if all(medida is None for medida in entrantes.values()):
        revision.pendientes.append("las esquinas entrantes")
        return
    motivo, limite = "una esquina se mide en las dos direcciones", EN_PLANTA["esquinas"]["limite"]
    medidas = {d: required(f"entrante_{d}", entrantes[d], motivo) for d in DIRECCIONES}
    if not any(medidas.values()):
        revision.sheet.datum("esquinas", "Hay esquinas entrantes", False, "dato del proyecto")
        revision.anota("esquinas", False, 0)
        return
    x, y = (
        _parte_de_la_planta(revision, "entrante", "a", "Entrante", medida, d, planta)
        for d, medida in medidas.items()
    )
    revision.prueba("esquinas", (x > limite) & (y > limite), min(x.value, y.value) / limite)


def diafragma(
    revision: Revision,
    areas: tuple[float | None, float | None],
    netos: Medidas,
    planta: Medidas,
    cambios: str | None,
) -> None:
    """`areas` are that of the openings and the gross one."""
    sheet, fila, (aberturas, bruta) = revision.sheet, EN_PLANTA["diafragma"], areas
    criterios: list[tuple[Expr, float]] = []
    if aberturas is None:
        revision.pendientes.append("las aberturas del diafragma")
    else:
        bruta = required("area_bruta", bruta, "con ella se comparan las aberturas")
        if aberturas >= bruta:
            raise InputError("aberturas", "deben sumar menos que el área bruta, que las incluye.")
        parte = sheet.given("A_a", aberturas) / sheet.given("A_b", bruta)
        razon = revision.razon("r_A", "Aberturas entre el área bruta", parte)
        criterios.append((razon > fila["limite"], razon.value / fila["limite"]))
    minima, secciones = fila[f"seccion_{revision.edicion}"], []
    for d, neto in netos.items():
        if neto is None:
            revision.pendientes.append(f"la sección neta del diafragma en {d.upper()}")
        else:
            razon = _parte_de_la_planta(revision, "seccion_neta", "b", "Sección", neto, d, planta)
            secciones.append(razon)
    if len(secciones) > 1:
        secciones = [revision.razon("r_b", "La menor de las dos secciones", smallest(*secciones))]
    criterios += [(seccion < minima, minima / seccion.value) for seccion in secciones]
    if cambios is None:
        revision.pendientes.append("los cambios bruscos del diafragma")
    else:
        label = "El diafragma cambia de golpe"
        brusco = sheet.datum("brusco", label, cambios == "bruscos", "dato del proyecto")
        if brusco or not criterios:
            revision.anota("diafragma", bool(brusco), float(brusco), "por sus cambios bruscos")
            return
    if criterios:
        condiciones, indices = zip(*criterios, strict=True)
        revision.prueba("diafragma", reduce(operator.or_, condiciones), max(indices))


def no_paralelos(revision: Revision, angulo: float | None, cortante: float | None) -> None:
    if angulo is None and cortante is None:
        revision.pendientes.append("los sistemas no paralelos")
        return
    sheet, fila = revision.sheet, EN_PLANTA["no_paralelos"]
    angulo = required("angulo", angulo, "va con el cortante de los elementos oblicuos")
    condicion, indice = sheet.given("θ", angulo) >= fila["angulo"], angulo / fila["angulo"]
    if condicion:
        cortante = required("cortante_oblicuo", cortante, "con ese ángulo, de él depende")
        advierte_fracciones(sheet, [cortante])
        condicion &= sheet.given("v_o", cortante) >= fila["limite"]
        indice = min(indice, cortante / fila["limite"])
    if revision.prueba("no_paralelos", condicion, indice) and revision.edicion == 2026:
        sheet.note("Analiza también el sismo en la dirección de los ejes oblicuos.", "art. 28.2")
