"""Wind on a whole rectangular building (art. 12): each face's pressure, and their resultants."""

from collections.abc import Sequence
from functools import partial
from typing import Annotated, Literal

from calc.core import (
    Column,
    Expr,
    Input,
    InputError,
    Output,
    Result,
    Sheet,
    Step,
    Table,
    calculation,
    largest,
    number,
    tan,
    where,
)

from .figures import viento as figures
from .presiones import (
    ALTURA_BASICA,
    CLAUSULA,
    EXPONENTE,
    FORMAS,
    Aberturas,
    Sitio,
    Tipo,
    Velocidad,
    altura_equivalente,
    factores_interiores,
)

ESTATICA = "estática"


class VientoEnEdificio(Result):
    H: Output[float]
    M: Output[float]
    U: Output[float]
    U_paralelo: Output[float]
    q: Output[float]


@calculation(
    "Viento sobre un edificio",
    clause=CLAUSULA,
    editions=[2006],
    example={"V": 90, "frente": 30, "fondo": 16, "altura": 7, "angulo": 20}
    | {"aberturas": "uniformes"},
)
def viento_en_edificio(
    V: Velocidad,
    frente: Annotated[float, Input("Frente, de cara al viento", "m", symbol="B", above=0)],
    fondo: Annotated[float, Input("Fondo, a lo largo del viento", "m", symbol="D", above=0)],
    altura: Annotated[
        float,
        Input("Altura de los muros", "m", symbol="h", above=0, at_most=500, slider=(2, 60, 0.5)),
    ],
    *,
    cubierta: Annotated[
        Literal["dos_aguas", "arco"],
        Input("Cubierta", options={"dos_aguas": "Plana o a dos aguas", "arco": "Arco circular"}),
    ] = "dos_aguas",
    angulo: Annotated[
        float,
        Input(
            "Inclinación de la cubierta",
            "°",
            symbol="θ",
            at_least=0,
            at_most=80,
            slider=(0, 70, 1),
            help="En un arco, la de su arranque.",
        ),
    ] = 0,
    tipo: Tipo = 1,
    aberturas: Aberturas = None,
) -> VientoEnEdificio:
    """Las presiones en cada cara de un edificio rectangular, con el viento perpendicular a la
    cumbrera, y el cortante, el volteo y el levantamiento que producen."""
    es_arco = cubierta == "arco"
    if es_arco and not 0 < angulo <= 45:
        raise InputError("angulo", "un arco debe arrancar con más de 0° y a lo más 45°.")
    sheet = Sheet()
    sitio = Sitio.de(sheet, V, tipo)
    B, D, h = sheet.given("B", frente), sheet.given("D", fondo), sheet.given("h", altura)
    theta = sheet.given("θ", angulo)
    subida = D / 2 * tan(theta / 2 if es_arco else theta)
    c = sheet.step("c", "Altura de la cubierta sobre los muros", subida, "geometría", "m")

    def presion_base(sufijo: str, lugar: str, z: Expr) -> Step:
        Vz = sheet.step(f"V_{sufijo}", f"Velocidad {lugar}", sitio.velocidad(z), CLAUSULA, "km/h")
        label = f"Presión {lugar}, para C = 1"
        return sheet.step(f"q_{sufijo}", label, sitio.presion(None, Vz), CLAUSULA, "kg/m²")

    qh, qc = presion_base("h", "en el alero", h), presion_base("c", "en la cumbre", h + c)
    Cb = sheet.lookup("C_b", "Muro de barlovento", FORMAS, "muro_barlovento", "C")
    Cs = sheet.lookup("C_s", "Muro de sotavento", FORMAS, "muro_sotavento", "C")
    Cl = sheet.lookup("C_l", "Muros laterales", FORMAS, "paralela", "C")
    casos, Ct = _factores_de_cubierta(sheet, es_arco, angulo)
    interiores = factores_interiores(sheet, aberturas) if aberturas else ()

    Hm, Mm = _resultantes_de_muros(sheet, sitio, (Cb - Cs) * B, h)
    cortantes, momentos, levantamientos = zip(
        *(
            _resultantes_de_cubierta(sheet, n, C, Ct, qc * B, D, h, c)
            for n, C in enumerate(casos, 1)
        ),
        strict=True,
    )
    H = sheet.step("H", "Cortante en la base", Hm + _peor(cortantes), ESTATICA, "kg")
    M = sheet.step("M", "Momento de volteo", Mm + _peor(momentos), ESTATICA, "kg·m")
    U = sheet.step(
        "U", "Levantamiento, con viento de costado", _peor(levantamientos), ESTATICA, "kg"
    )
    label = "Levantamiento, con viento a lo largo de la cumbrera"
    U_paralelo = sheet.step("U_p", label, -(Cl * qc * B * D), ESTATICA, "kg")
    sheet.note(
        "H, M y U vienen de las presiones exteriores, cada uno con su peor caso; M se toma en la "
        "arista de sotavento de la base. En toda la cubierta se usa la velocidad de la cumbre."
    )
    sheet.note("Con el viento a lo largo de la cumbrera falta revisar el cortante y el volteo.")
    caras = [(Cb, qh), (Cs, qh), (Cl, qc), *((C, qc) for C in (*casos, Ct))]
    sheet.table(lambda: _tabla_de_caras(caras, interiores))
    corte = figures.Corte(fondo, altura, c.value, es_arco)
    for caso in casos:
        sheet.figure(partial(corte.dibujo, [(Cb, qh), (caso, qc), (Ct, qc), (Cs, qh)], interiores))
    return VientoEnEdificio(sheet, H=H, M=M, U=U, U_paralelo=U_paralelo, q=qc)


def _factores_de_cubierta(sheet: Sheet, es_arco: bool, angulo: float) -> tuple[list[Step], Step]:
    """The cases of the windward half, and the factor of the leeward half."""
    if es_arco:
        sheet.erratum("e020.succion_en_arcos")
        fila = "arco"
    else:
        fila = "hasta_15" if angulo <= 15 else "hasta_60" if angulo <= 60 else "mas_de_60"
    signos = ["presion"] if fila == "mas_de_60" else ["presion", "succion"]
    casos = [
        sheet.lookup(f"C_{n}", f"Cubierta a barlovento, caso {n}", FORMAS, f"{fila}_{signo}", "C")
        for n, signo in enumerate(signos, 1)
    ]
    sotavento = f"{fila}_sotavento"
    if angulo == 0:
        sotavento = "paralela"
        sheet.note("Una cubierta horizontal es paralela al viento; a sotavento se usa esa succión.")
    return casos, sheet.lookup("C_t", "Cubierta a sotavento", FORMAS, sotavento, "C")


def _resultantes_de_muros(sheet: Sheet, sitio: Sitio, CB: Expr, h: Expr) -> tuple[Step, Step]:
    """The integrals of the pressure, and of its moment, from the ground to the eaves."""
    q0 = sheet.step("q_0", "Presión hasta 10 m", sitio.presion(None, sitio.V), CLAUSULA, "kg/m²")
    h0, n2, area = number(ALTURA_BASICA), 2 + 2 * EXPONENTE, altura_equivalente(h)
    momento = where(h > h0, h0**2 / 2 + h0**2 / n2 * ((h / h0) ** n2 - 1), h**2 / 2)
    return (
        sheet.step("H_m", "Empuje sobre los muros", q0 * CB * area, ESTATICA, "kg"),
        sheet.step("M_m", "Volteo de los muros", q0 * CB * momento, ESTATICA, "kg·m"),
    )


def _resultantes_de_cubierta(
    sheet: Sheet, n: int, C: Step, Ct: Step, qB: Expr, D: Expr, h: Expr, c: Step
) -> tuple[Step, Step, Step]:
    # A uniform pressure on half an arch has the same resultant as on its chord.
    H = sheet.step(f"H_{n}", f"Empuje de la cubierta, caso {n}", qB * (C - Ct) * c, ESTATICA, "kg")
    momento = H * (h + c / 2) - qB * (3 * C + Ct) * D**2 / 8
    M = sheet.step(f"M_{n}", f"Volteo de la cubierta, caso {n}", momento, ESTATICA, "kg·m")
    U = sheet.step(f"U_{n}", f"Levantamiento, caso {n}", -(qB * (C + Ct) * D / 2), ESTATICA, "kg")
    return H, M, U


def _peor(casos: Sequence[Step]) -> Expr:
    return largest(*casos) if len(casos) > 1 else casos[0]


def _tabla_de_caras(caras: Sequence[tuple[Step, Step]], interiores: Sequence[Step]) -> Table:
    netas = [Column("Neta mayor", "kg/m²", 4), Column("Neta menor", "kg/m²", 4)]
    columnas = [Column("Cara"), Column("C"), Column("Exterior", "kg/m²", 4)]
    filas = [
        (C.label, C.value, C.value * q.value, *((C.value - i.value) * q.value for i in interiores))
        for C, q in caras
    ]
    titulo = "Presión (+) o succión (−) en lo alto de cada cara"
    return Table.of(titulo, columnas + netas[: len(interiores)], filas, CLAUSULA)
