"""Modal analysis of a shear building under the design spectrum."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated, Literal

import numpy as np

from calc.core import (
    Column,
    Input,
    InputError,
    Output,
    Result,
    Sheet,
    Step,
    Table,
    calculation,
)
from calc.lateral.figures import formas_modales, por_entrepiso
from calc.lateral.levels import (
    Floats,
    NivelConRigidez,
    advierte_descuidos,
    lista_de_niveles,
    nombres,
)
from calc.lateral.modes import SUPUESTOS, Modos
from calc.lateral.storeys import altura_total, peso_total

from .amplificacion import curva_de_C
from .common import (
    DISTORSIONES,
    SISTEMAS,
    Categoria,
    Edicion,
    EnAltura,
    EnPlanta,
    Sistema,
    Zona,
    art,
    leer,
    tabla,
)
from .cortante import (
    DATO_DE_CT,
    DEL_PERIODO,
    SIN_TABIQUES,
    Caso,
    ValorDeCT,
    cortante_estatico,
    periodo_aproximado,
)
from .escalado import escalar
from .estatico import DEL_PESO, NIVELES_DE_EJEMPLO
from .estructura import CoberturaLiviana, Estructura, UPropio, amplificador
from .suelo import Lugar, Perfil, SDeEstudio, TLDeEstudio, TPDeEstudio, TsMedido, Vs30

DE_LOS_MODOS, DE_LA_REGLA = art("40", "29"), art("42", "29")
AMORTIGUAMIENTO, MASA_MINIMA, MODOS_MINIMOS = 0.05, 0.9, 3
_REGLAS = {"cqc": "Cuadrática completa (CQC)", "alternativa": "0.25 Σ|r| + 0.75 √Σr²"}
_PERIODOS = {
    "aproximado": "hn/CT",
    "modal_reducido": "0.85 del primer modo: el modelo no tiene los tabiques",
    "modal": "El del primer modo",
}


class AnalisisModal(Result):
    V: Output[float]
    Vd: Output[float]
    Ve: Output[float]
    escala: Output[float]
    Mv: Output[float]
    T1: Output[float]
    modos: Output[int]
    desplazamiento: Output[float]
    distorsion: Output[float]


@calculation(
    "Análisis modal espectral",
    clause={2026: "arts. 39 a 44", 2018: "art. 29"},
    example={"zona": 4, "categoria": "C", "sistema": "dual", "vs30": 400}
    | {"niveles": [nivel | {"rigidez": 6e7} for nivel in NIVELES_DE_EJEMPLO]},
)
def analisis_modal(
    niveles: Annotated[
        Sequence[NivelConRigidez],
        lista_de_niveles("La rigidez es el cortante del entrepiso entre su desplazamiento."),
    ],
    zona: Zona,
    categoria: Categoria,
    sistema: Sistema,
    *,
    vs30: Vs30 = None,
    perfil: Perfil = None,
    Ts_medido: TsMedido = None,
    S_estudio: SDeEstudio = None,
    TP_estudio: TPDeEstudio = None,
    TL_estudio: TLDeEstudio = None,
    U_propio: UPropio = None,
    cobertura_liviana: CoberturaLiviana = False,
    Ia: EnAltura = 1,
    Ip: EnPlanta = 1,
    regla: Annotated[
        Literal["cqc", "alternativa"], Input("Combinación de los modos", options=_REGLAS)
    ] = "cqc",
    periodo_estatico: Annotated[
        Literal["aproximado", "modal_reducido", "modal"],
        Input("Periodo para el cortante mínimo", options=_PERIODOS),
    ] = "aproximado",
    CT: Annotated[ValorDeCT, replace(DATO_DE_CT, when={"periodo_estatico": ["aproximado"]})] = None,
    edicion: Edicion = 2026,
) -> AnalisisModal:
    """La respuesta de un edificio de cortante al espectro, modo por modo y combinada, con sus
    fuerzas escaladas al cortante mínimo."""
    sheet, estudio = Sheet(), (S_estudio, TP_estudio, TL_estudio)
    advierte_descuidos(sheet, niveles)
    hn, P = altura_total(sheet, niveles), peso_total(sheet, "P", niveles, DEL_PESO[edicion])
    lugar = Lugar(zona, categoria, vs30, perfil, Ts_medido, *estudio, edicion)
    estructura = Estructura(sistema, Ia, Ip, len(niveles), hn.value, cobertura_liviana)
    caso, modos = Caso.de(sheet, lugar, estructura, U_propio), Modos.de(niveles)
    modos.advierte_si_es_raro(sheet)
    s, clausula = caso.suelo, DE_LOS_MODOS[edicion]
    metodo = "valores propios del edificio de cortante"
    T1 = sheet.found("T_1", "Periodo del primer modo", modos.periodos[0], metodo, clausula, "s")
    cuantos = min(max(modos.necesarios(MASA_MINIMA), MODOS_MINIMOS), len(niveles))
    metodo = f"el 90 % de la masa, y al menos tres; aquí se combinan todos: {len(niveles)}"
    necesarios = sheet.found("n", "Modos que pide la norma", cuantos, metodo, clausula)

    C = np.asarray(curva_de_C(modos.periodos, s.TP.value, s.TL.value, rampa=edicion == 2026))
    Sa = (s.Z * caso.U * C * s.S / caso.R).value
    r, clausula = modos.respuesta(Sa), DE_LA_REGLA[edicion]
    cortantes, volteos, totales, relativos = (_combinar(modos, v, regla) for v in r[1:])
    Vd = sheet.found("V_d", "Cortante dinámico", cortantes[-1], _REGLAS[regla], clausula, "kg")
    Md = sheet.found("M_d", "Volteo dinámico", volteos[-1], _REGLAS[regla], clausula, "kg·m")

    T = _periodo_estatico(sheet, periodo_estatico, T1, hn, sistema, CT, edicion)
    Ve = cortante_estatico(sheet, caso, T, P, "V_e").V
    _, f, V = escalar(sheet, Vd, Ve, estructura.es_regular, edicion)
    Mv = sheet.step("M_v", "Momento de volteo en la base", f * Md, f.clause, "kg·m")

    fd = amplificador(sheet, caso.R, estructura.es_regular, edicion)
    label, derivas = "Desplazamiento elástico del último nivel", relativos / modos.alturas
    de = sheet.found("d_e", label, totales[0], _REGLAS[regla], clausula, "m")
    d = sheet.step("d", "Desplazamiento del último nivel", fd * de, fd.clause, "m")
    label, peor = "Mayor distorsión elástica", nombres(niveles)[int(derivas.argmax())]
    ge = sheet.found("γ_e", label, derivas.max(), f"bajo «{peor}»", clausula)
    gamma = sheet.step("γ", "Mayor distorsión, sin torsión", fd * ge, fd.clause)
    limites = _limite(sheet, gamma, sistema, edicion)
    sheet.note(SUPUESTOS)
    sheet.untested("la excentricidad accidental", "el sismo perpendicular y el vertical")

    por_modo = [(Column("C", "", 4), C), (Column("Sa", "g", 4), Sa)]
    por_modo.append((Column("Cortante en la base", "kg", 4), r.cortantes[-1].round(6)))
    cifras = f.value * cortantes, f.value * volteos, fd.value * totales, fd.value * derivas
    sheet.table(lambda: modos.tabla(por_modo, DE_LOS_MODOS[edicion]))
    sheet.table(lambda: _tabla_de_niveles(nombres(niveles), cifras, clausula))
    series = {"De diseño": cifras[0]}  # a line equal to another would hide it
    if f > 1:
        series["Sin escalar"] = cortantes
    if len(niveles) > 1:
        series["Solo el primer modo"] = r.cortantes[:, 0]
    sheet.figure(lambda: formas_modales(modos))
    en_t = {nombre: kg / 1000 for nombre, kg in series.items()}
    sheet.figure(lambda: por_entrepiso("Cortantes", "Cortante, t", modos.alturas, en_t))
    sheet.figure(
        lambda: por_entrepiso(
            "Distorsiones", "Distorsión", modos.alturas, {"Sin torsión": cifras[3]}, limites
        )
    )
    return AnalisisModal(
        sheet,
        V=V,
        Vd=Vd,
        Ve=Ve,
        escala=f,
        Mv=Mv,
        T1=T1,
        modos=necesarios,
        desplazamiento=d,
        distorsion=gamma,
    )


def _combinar(modos: Modos, valores: Floats, regla: str) -> Floats:
    if regla == "cqc":
        return modos.cqc(valores, AMORTIGUAMIENTO)
    suma: Floats = 0.25 * np.abs(valores).sum(axis=1) + 0.75 * np.linalg.norm(valores, axis=1)
    return suma


def _periodo_estatico(
    sheet: Sheet, cual: str, T1: Step, hn: Step, sistema: str, CT: int | None, edicion: int
) -> Step:
    # With the first mode's forces, the norm's formula of displacements gives that mode's period.
    if cual != "aproximado":
        T = T1 if cual == "modal" else SIN_TABIQUES * T1
        return sheet.step("T", "Periodo para el cortante estático", T, DEL_PERIODO[edicion], "s")
    if (aproximado := periodo_aproximado(sheet, hn, sistema, CT, edicion)) is None:
        problem = "la norma no da CT para este sistema; elige el periodo del primer modo."
        raise InputError("periodo_estatico", problem)
    return aproximado


def _limite(sheet: Sheet, distorsion: Step, sistema: str, edicion: int) -> dict[str, float]:
    """A model without torsion can show that a building fails, and never that it passes."""
    sheet.untested("la distorsión en los extremos de la planta, que la torsión aumenta")
    if (material := SISTEMAS[sistema].get("material")) is None:
        sheet.untested("el límite de la distorsión, que depende del material")
        return {}
    celda, clausula = (DISTORSIONES, material, f"limite_{edicion}"), tabla(14, 11)[edicion]
    limite = leer(sheet, "γ_máx", "Distorsión permitida", celda, clausula)
    if distorsion > limite:
        sheet.warn(f"Aun sin torsión, la distorsión pasa de su límite, {limite.shown()}.", clausula)
    return {"Límite": limite.value}


def _tabla_de_niveles(niveles: Sequence[str], cifras: Sequence[Floats], clausula: str) -> Table:
    columnas = [Column("Nivel"), Column("Cortante", "kg", 4), Column("Volteo al pie", "kg·m", 4)]
    columnas += [Column("Desplazamiento", "m", 4), Column("Distorsión", "", 4)]
    filas = zip(niveles, *(valores.tolist() for valores in cifras), strict=True)
    return Table.of("Fuerzas escaladas y desplazamientos amplificados", columnas, filas, clausula)
