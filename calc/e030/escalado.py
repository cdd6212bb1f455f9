"""The minimum shear that scales a modal analysis, ours or another program's."""

from typing import Annotated

from calc.core import (
    Expr,
    Input,
    Output,
    Result,
    Sheet,
    Step,
    calculation,
    largest,
)
from calc.core.charts import against_limits

from .common import (
    Categoria,
    Edicion,
    EnAltura,
    EnPlanta,
    Sistema,
    Zona,
    art,
)
from .cortante import (
    Caso,
    CoeficienteDePeriodo,
    Periodo,
    cortante_estatico,
    periodo_de_diseno,
)
from .estructura import CoberturaLiviana, Estructura, UPropio
from .suelo import Lugar, Perfil, SDeEstudio, TLDeEstudio, TPDeEstudio, TsMedido, Vs30

DEL_MINIMO = art("44", "29.4")


def escalar(sheet: Sheet, Vd: Expr, Ve: Step, es_regular: bool, edicion: int) -> tuple[Step, ...]:
    """The minimum shear, the factor that reaches it, and the design shear."""
    clausula = DEL_MINIMO[edicion]
    label = f"Cortante mínimo, estructura {'regular' if es_regular else 'irregular'}"
    minimo = sheet.step("V_mín", label, (0.8 if es_regular else 0.9) * Ve, clausula, "kg")
    f = sheet.step("f_e", "Factor de escala", largest(minimo / Vd, 1), clausula)
    V = sheet.step("V", "Cortante de diseño en la base", f * Vd, clausula, "kg")
    if f > 1:
        sheet.governs(f"Rige el mínimo: las fuerzas van por {f.shown(4)}; los desplazamientos, no.")
    else:
        sheet.governs("El cortante dinámico alcanza el mínimo: no se escala.")
    return minimo, f, V


class CortanteMinimo(Result):
    escala: Output[float]
    V: Output[float]
    Vmin: Output[float]
    Ve: Output[float]


@calculation(
    "Escalar el cortante de otro programa",
    clause=DEL_MINIMO,
    example={"Vd": 410_000, "peso": 4_200_000, "altura": 36, "zona": 4, "categoria": "C"}
    | {"sistema": "muros_estructurales", "vs30": 600, "Ip": 0.9},
)
def cortante_minimo(
    Vd: Annotated[
        float,
        Input(
            "Cortante dinámico en el primer entrepiso",
            "kg",
            symbol="V_d",
            above=0,
            help="El de una dirección, con el espectro ya reducido por R y antes de escalarlo.",
        ),
    ],
    peso: Annotated[float, Input("Peso sísmico", "kg", symbol="P", above=0)],
    altura: Annotated[float, Input("Altura total", "m", symbol="h_n", above=0, at_most=1000)],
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
    CT: CoeficienteDePeriodo = None,
    T: Periodo = None,
    edicion: Edicion = 2026,
) -> CortanteMinimo:
    """Por cuánto se multiplican las fuerzas de un análisis modal hecho en ETABS, SAP2000 u otro
    programa, para que su cortante no quede bajo el mínimo."""
    sheet, estudio = Sheet(), (S_estudio, TP_estudio, TL_estudio)
    lugar = Lugar(zona, categoria, vs30, perfil, Ts_medido, *estudio, edicion)
    estructura = Estructura(sistema, Ia, Ip, None, altura, cobertura_liviana)
    caso = Caso.de(sheet, lugar, estructura, U_propio)
    periodo = periodo_de_diseno(sheet, T, sheet.given("h_n", altura), sistema, CT, edicion)
    Ve = cortante_estatico(sheet, caso, periodo, sheet.given("P", peso), "V_e").V
    dinamico = sheet.datum("V_d", "Cortante dinámico", Vd, "dato del proyecto", "kg")
    minimo, f, V = escalar(sheet, dinamico, Ve, estructura.es_regular, edicion)
    if not Ve.value / 5 < Vd < 2 * Ve.value:  # a slip of units, not a rule of the norm
        sheet.warn(
            "El cortante dinámico está muy lejos del estático. Revisa que él y el peso vengan en "
            "kg, y que el espectro del programa lleve R y la gravedad una sola vez."
        )
    titulo = "El mínimo frente al cortante dinámico"
    sheet.figure(lambda: against_limits(titulo, {"Cortante mínimo": (minimo, dinamico)}))
    return CortanteMinimo(sheet, escala=f, V=V, Vmin=minimo, Ve=Ve)
