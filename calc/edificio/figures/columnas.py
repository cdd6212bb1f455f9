"""How load gathers down a column or a wall."""

from collections.abc import Sequence

from calc.core import Bars, Figure, Tone

from ..diseno import Diseno
from ..resultados import Bajada
from ..tablas import nombre_de_apoyo
from ..usos import Floats


def acumulada(titulo: str, niveles: Sequence[str], cargas: Diseno) -> Figure:
    if len(set(niveles)) < len(niveles):  # bars of one name would be drawn as one
        niveles = [f"{nombre} [{len(niveles) - i}]" for i, nombre in enumerate(niveles)]
    series: list[tuple[Floats, str, Tone]] = [
        (cargas.muerta, "Muerta", "main"),
        (cargas.viva, "Viva", "accent"),
    ]
    if cargas.garaje.any():
        series.append((cargas.garaje, "Concentrada de garaje", "purple"))
    barras = [
        Bars(niveles, (kg / 1000).tolist(), nombre, tone, horizontal=True)
        for kg, nombre, tone in series
    ]
    return Figure(titulo, barras, "Carga axial, t", stacked=True)


def de_apoyo(bajada: Bajada, apoyo: str) -> Figure:
    k = bajada.indice(apoyo)
    suyos = [e for e in bajada.descenso.entrepisos if e.nivel.estructura.existe[k]]
    titulo = f"{nombre_de_apoyo(bajada, k)}: carga de servicio bajo cada nivel"
    cargas = Diseno.elige([e.cargas for e in suyos], slice(None), k)
    return acumulada(titulo, [e.nombre for e in suyos], cargas)
