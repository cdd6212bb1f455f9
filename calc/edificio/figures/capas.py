"""The section of a floor or a wall."""

from collections.abc import Sequence

from calc.core import Curve, Figure, Label, Mark, Polygon, Tone, format_number

_TONES: tuple[Tone, ...] = ("gold", "sky", "muted", "green", "purple", "accent")
# These proportions leave the names legible on a phone.
_LADO, _RENGLON, _GUIA, _NOMBRES = 0.8, 0.38, 0.2, 2.1
_ALTO_DE_NOMBRE = 36  # pixels


def seccion(capas: Sequence[tuple[str, float | None, float | None]], *, vertical: bool) -> Figure:
    """Layers as (name, thickness, weight), to scale; one with no thickness is a thin band."""
    grueso = sum(espesor or 0 for _, espesor, _ in capas) or 1
    espesores = [max((espesor or 0) / grueso, 0.03) for _, espesor, _ in capas]
    espesores = [_LADO * e / sum(espesores) for e in espesores]
    alto, ancho = (max(_LADO, _RENGLON * len(capas)) if vertical else _LADO), _LADO
    marks: list[Mark] = []
    inicio = 0.0
    for i, ((nombre, espesor, peso), e) in enumerate(zip(capas, espesores, strict=True)):
        renglon = -alto / 2 + _RENGLON * ((len(capas) - 1) / 2 - i)
        if vertical:
            caja, punto = (inicio, -alto, inicio + e, 0.0), (inicio + e / 2, renglon)
        else:
            caja, punto = (0.0, -inicio - e, ancho, -inicio), (ancho, -inicio - e / 2)
        medidas = [f"{format_number(100 * espesor, 3)} cm"] if espesor else []
        medidas += [] if peso is None else [f"{format_number(peso, 4)} kg/m²"]
        corto = nombre if len(nombre) <= 32 else f"{nombre[:31]}…"
        texto = f"{corto}\n{', '.join(medidas)}".strip()
        marks += [
            Polygon.box(caja, tone=_TONES[i % len(_TONES)], opacity=0.45),
            Curve([punto[0], ancho + _GUIA], [punto[1], renglon], tone="ink", width=0.8),
            Label(ancho + _GUIA, renglon, texto, side="right"),
        ]
        inicio += e
    for signo in (1, -1):  # room for the names
        y = (signo * _RENGLON * len(capas) - alto) / 2
        marks.append(Label(ancho + _GUIA + _NOMBRES, y, " "))
    return Figure("Sección", marks, drawing=True, height=_ALTO_DE_NOMBRE * max(5, len(capas) + 2))
