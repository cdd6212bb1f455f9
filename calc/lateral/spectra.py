"""A spectrum as the text file that ETABS and SAP2000 read as a user's function."""

from collections.abc import Iterable

import numpy as np

from calc.core import InputError, Result
from calc.files.saved import File

from .levels import Floats

BOTON = "Espectro para ETABS o SAP2000"
COMO_USARLO = (
    "El archivo del espectro tiene dos columnas, sin encabezado: el periodo en s, hasta 10, y la "
    "ordenada como fracción de g. En ETABS o SAP2000 ábrelo como «From File», con «Period vs "
    "Value», y da la gravedad como factor de escala del caso (9.81 si trabajas en m)."
)


def periodos(quiebres: Iterable[float], hasta: float = 10) -> Floats:
    """Close enough to join with straight lines, and with each corner of the spectrum."""
    tramos = np.arange(0, 100, 1), np.arange(100, 300, 2), np.arange(300, 1001, 10)
    cola = np.arange(10.5, min(hasta, 100), 0.5)  # only a figure reaches this far
    propios = np.round(list(quiebres), 6)
    todos = np.concatenate([np.concatenate(tramos) / 100, cola, propios, [hasta]])
    return np.unique(todos[todos <= hasta])


class Espectral(Result):
    """A result with a whole spectrum behind it. Its calculator and its command offer the file."""

    def _funcion(self) -> tuple[str, Floats, Floats]:
        """The file's name without its ending, the periods, and the ordinates as fractions of g."""
        raise NotImplementedError

    def archivo(self) -> File:
        """El espectro completo, en las dos columnas que leen ETABS y SAP2000."""
        if any(isinstance(v, np.ndarray) for n, v in self.entradas.items() if n != "T"):
            raise InputError(None, "Un dato tiene varios valores, y el archivo es de un solo caso.")
        nombre, T, ordenadas = self._funcion()
        lineas = (f"{t:.6f}\t{a:.8f}\r\n" for t, a in zip(T, ordenadas, strict=True))
        return File(f"{nombre}.txt", "".join(lineas).encode("ascii"))
