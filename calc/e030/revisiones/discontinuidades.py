"""Members that do not go straight down to the foundation."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Annotated, Literal

from calc.core import Column, Input, InputError, Output, Result, Table, calculation, largest, number

from ..common import Edicion, Zona, art, hoja
from ..figures import irregularidades as figures
from .datos import advierte_fracciones
from .hallazgos import EN_ALTURA, Revision

_DE_TRANSFERENCIA = art("25.2", "21")


@dataclass(frozen=True, kw_only=True)
class Desalineado:
    nombre: Annotated[str, Input("Elemento")] = ""
    piso: Annotated[int, Input("Piso", at_least=-20, at_most=200)] = 1
    direccion: Annotated[Literal["x", "y"], Input("Dirección", options={"x": "X", "y": "Y"})]
    cortante: Annotated[float, Input("Parte del cortante", "%", above=0, at_most=100)]
    corrimiento: Annotated[float | None, Input("Corrimiento del eje", "m", at_least=0)] = None
    dimension: Annotated[float | None, Input("Su dimensión", "m", above=0, at_most=100)] = None
    gira: Annotated[bool, Input("Cambia de orientación")] = False


def _se_desalinea(elemento: Desalineado, fila: int) -> bool:
    if elemento.gira:
        return True
    if elemento.corrimiento is None or elemento.dimension is None:
        falta = "corrimiento" if elemento.corrimiento is None else "dimension"
        problem = (
            "falta: si el elemento no cambia de orientación, da su corrimiento y su dimensión."
        )
        raise InputError("desalineados", problem, row=fila, column=falta)
    limite = EN_ALTURA["discontinuidad"]["limite_del_eje"]
    return bool(number(elemento.corrimiento) > limite * elemento.dimension)


def _mayor_suma(elementos: Iterable[Desalineado]) -> tuple[float, str]:
    """Shares add up only within a storey and a direction."""
    sumas: dict[str, float] = defaultdict(float)
    for e in elementos:
        sumas[f"piso {e.piso}, en {e.direccion.upper()}"] += e.cortante
    return max(((suma, donde) for donde, suma in sumas.items()), default=(0.0, ""))


def discontinuidad(revision: Revision, elementos: Sequence[Desalineado], alineados: bool) -> None:
    sheet, clausula = revision.sheet, revision.clausula
    if alineados and elementos:
        raise InputError("alineados", "no puede ser, si la lista de desalineados tiene filas.")
    if alineados:
        sheet.datum("alineados", "Los elementos siguen alineados", True, "dato del proyecto")
        revision.anota("discontinuidad", False, 0)
        return
    if not elementos:
        revision.pendientes.append("la discontinuidad de muros y columnas")
        return
    advierte_fracciones(sheet, (e.cortante for e in elementos))
    simple, extrema = (EN_ALTURA[c]["limite"] for c in ("discontinuidad", "discontinuidad_extrema"))
    marcas = [_se_desalinea(e, fila) for fila, e in enumerate(elementos)]
    fuera = [e for e, marca in zip(elementos, marcas, strict=True) if marca]
    mayor, donde = max((_mayor_suma([e]) for e in fuera), default=(0.0, ""))
    label, metodo = "Mayor cortante de un elemento desalineado", "de la lista"
    v = sheet.found("v_d", label, mayor, metodo, clausula, "%")
    if revision.prueba("discontinuidad", v > simple, mayor / simple, donde):
        suma, donde = _mayor_suma(e for e in fuera if number(e.cortante) > simple)
        label, metodo = "Cortante de los elementos discontinuos", f"suma del {donde}"
        total = sheet.found("Σv_d", label, suma, metodo, clausula, "%")
        revision.prueba("discontinuidad_extrema", total > extrema, suma / extrema, donde)
    suma, donde = _mayor_suma(fuera)
    if number(suma) > extrema and "discontinuidad_extrema" not in revision.halladas:
        sheet.warn(
            f"Contando también los que no pasan del {simple} %, los desalineados del {donde}, "
            f"toman más del {extrema} % del cortante: sería una discontinuidad extrema.",
            clausula,
        )
        sheet.erratum("e030.discontinuos_que_se_suman")
    columnas = [Column("Elemento"), Column("Cortante", "%"), Column("¿Desalineado?")]
    filas = [
        (e.nombre or f"Fila {n}", e.cortante, marca)
        for n, (e, marca) in enumerate(zip(elementos, marcas, strict=True), 1)
    ]
    sheet.table(lambda: Table.of("Elementos que se corren o giran", columnas, filas, clausula))


class Transferencia(Result):
    permitido: Output[bool]
    transferida: Output[float]


def _parte(carga: str, simbolo: str) -> Input:
    label = f"{carga} sobre elementos que no llegan a la cimentación"
    ayuda = "Como parte de toda la de ese nivel."
    return Input(label, "%", symbol=simbolo, at_least=0, at_most=100, slider=(0, 60, 1), help=ayuda)


@calculation(
    "Sistema de transferencia",
    clause=_DE_TRANSFERENCIA,
    example={"gravedad": 18, "sismo": 12, "zona": 4},
)
def transferencia(
    gravedad: Annotated[float, _parte("Carga de gravedad", "p_g")],
    sismo: Annotated[float, _parte("Carga sísmica", "p_s")],
    zona: Zona,
    *,
    ultimo_entrepiso: Annotated[bool, Input("Es el último entrepiso")] = False,
    edicion: Edicion = 2026,
) -> Transferencia:
    """Si se permite que parte de la carga de un nivel baje por columnas o muros que no siguen
    hasta la cimentación."""
    sheet, clausula, limite = hoja(edicion), _DE_TRANSFERENCIA[edicion], 25
    advierte_fracciones(sheet, (gravedad, sismo))
    mayor = largest(sheet.given("p_g", gravedad), sheet.given("p_s", sismo))
    p = sheet.step("p", "Mayor parte transferida", mayor, clausula, "%")
    if exento := zona == 1 or ultimo_entrepiso:
        donde = "en la zona 1" if zona == 1 else "en el último entrepiso"
        sheet.governs(f"El límite no rige {donde}.")
        permitido = sheet.found("permitido", "¿Se permite?", True, f"no rige {donde}", clausula)
    elif not (permitido := sheet.test("permitido", "¿Se permite?", p <= limite, clausula)):
        sheet.governs(f"En la zona {zona} no se puede transferir más del {limite} % de la carga.")
    sheet.untested("los demás niveles", "la irregularidad por discontinuidad de esos elementos")
    partes = {"De gravedad": gravedad, "Sísmica": sismo}
    sheet.figure(lambda: figures.transferido(partes, limite, rige=not exento))
    return Transferencia(sheet, permitido=permitido, transferida=p)
