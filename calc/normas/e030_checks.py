"""Where a building says otherwise than its data for E.030. Each finding is only a warning."""

from collections.abc import Iterator, Sequence

from calc.core import Notice, number
from calc.core.text import quoted, some_of
from calc.e030.clasificacion.usos import PARTE_MINIMA
from calc.e030.common import CATEGORIAS, art
from calc.e030.estructura import TABLA_DE_PERMITIDOS, TABLA_DE_U
from calc.e030.revisiones.hallazgos import EN_ALTURA, EN_PLANTA
from calc.e030.revisiones.masa import saltos, saltos_de_masa

from .lateral import Datos, Forma

# How the keys start of those uses of E.020 that the table of categories names.
_USOS = {
    "A2": ("de salud o de educación", ("hospital_", "aulas", "talleres", "educacion_")),
    "B": (
        "de biblioteca, penal, teatro o estadio",
        ("biblioteca_", "salas_de_lectura", "penal_", "escenario", "asientos_fijos", "graderias"),
    ),
}


def _en_altura(niveles: Sequence[Forma], Ia: float) -> Iterator[str]:
    fila = EN_ALTURA["masa"]
    if Ia > fila["factor"] and (pares := saltos_de_masa([nivel.peso for nivel in niveles])):
        mayor, menor = (quoted(niveles[i].nombre) for i in pares[0])
        yield (
            f"{mayor} pesa más de {fila['limite']} veces lo que {menor}. Salvo que uno sea azotea "
            f"o sótano, hay irregularidad de masa, e Ia no pasa de {fila['factor']}."
        )
    fila = EN_ALTURA["geometria"]
    pares = [
        par
        for largos in zip(*(nivel.largos for nivel in niveles), strict=True)
        for par in saltos(largos, range(len(largos)))
        if number(largos[par.mayor]) > fila["limite"] * largos[par.menor]
    ]
    if Ia > fila["factor"] and pares:
        mayor, menor = (quoted(niveles[i].nombre) for i in max(pares))
        yield (
            f"La estructura bajo {mayor} mide más de {fila['limite']} veces la de {menor}. Salvo "
            f"que uno sea azotea o sótano, hay irregularidad geométrica, e Ia no pasa de "
            f"{fila['factor']}."
        )


def _en_planta(niveles: Sequence[Forma], Ip: float) -> Iterator[str]:
    fila = EN_PLANTA["esquinas"]
    nombres = [quoted(n.nombre) for n in niveles if number(n.entrante) > fila["limite"]]
    if nombres and Ip > fila["factor"]:
        yield (
            f"A la losa de {some_of(nombres, 3)} le falta una esquina de más del "
            f"{100 * fila['limite']:g} % de la planta en las dos direcciones. Con esquinas "
            f"entrantes, Ip no pasa de {fila['factor']}."
        )


def _de_categoria(niveles: Sequence[Forma], categoria: str) -> Iterator[str]:
    areas = [par for nivel in niveles for par in nivel.areas.items()]
    pisos = sum(area for destino, area in areas if not destino.startswith("cubierta"))
    for otra, (cuales, claves) in _USOS.items():
        suya = sum(area for destino, area in areas if destino.startswith(claves))
        es_mayor = CATEGORIAS[otra]["U"] > CATEGORIAS[categoria].get("U", 0)
        if es_mayor and categoria != "D" and number(100 * suya) > PARTE_MINIMA * pisos:
            yield (
                f"Más del {PARTE_MINIMA} % de los pisos tiene usos {cuales}, que suelen ser de "
                f"categoría {otra}, con U = {CATEGORIAS[otra]['U']}. Revisa la que elegiste."
            )
            return


def contradicciones(datos: Datos, niveles: Sequence[Forma]) -> Iterator[Notice]:
    edicion = datos.get("edicion", 2026)
    for texto in (
        *_en_altura(niveles, datos.get("Ia", 1)),
        *_en_planta(niveles, datos.get("Ip", 1)),
    ):
        yield Notice(texto, "advertencia", art("24", "20")[edicion])
    for texto in _de_categoria(niveles, datos["categoria"]):
        yield Notice(texto, "advertencia", TABLA_DE_U[edicion])
    if datos.get("cobertura_liviana") and "cubierta_liviana" not in niveles[0].areas:
        texto = "Marcaste cobertura liviana, y el último nivel no tiene ese destino. Sin ella, el "
        yield Notice(
            f"{texto}sistema puede no estar permitido.", "advertencia", TABLA_DE_PERMITIDOS[edicion]
        )
