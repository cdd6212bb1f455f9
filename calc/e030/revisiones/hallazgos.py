"""A pass over one table of irregularities: what was found, what was not looked at, the factor."""

from calc.core import Expr, InputError, Sheet, Step, Table, data_table, required, smallest

from ..common import Clausula, art, leer
from ..estructura import TABLA_DE_RESTRICCIONES, Estructura, falta_de_regularidad
from ..figures import irregularidades as figures

EN_ALTURA = data_table("e030.irregularidades_en_altura")
EN_PLANTA = data_table("e030.irregularidades_en_planta")
DIRECCIONES = ("x", "y")


class Revision:
    def __init__(self, sheet: Sheet, table: Table, clausulas: Clausula, edicion: int) -> None:
        self.sheet, self.table, self.edicion = sheet, table, edicion
        self.clausula = clausulas[edicion]
        self.halladas: dict[str, str] = {}  # the table's key, and where it was found
        self.pendientes: list[str] = []
        self._indices: dict[str, tuple[float, bool]] = {}
        sheet.figure(lambda: figures.cercania(self._indices))

    def _nombre(self, clave: str) -> str:
        return str(self.table[clave]["nombre"])

    def razon(self, simbolo: str, label: str, expr: Expr) -> Step:
        return self.sheet.step(simbolo, label, expr, self.clausula)

    def prueba(self, clave: str, condicion: Expr, indice: float, donde: str = "") -> bool:
        """Test one row. `indice` is 1 on its threshold, and more on the irregular side."""
        nombre = self._nombre(clave)
        hay = bool(self.sheet.test(clave, f"¿Hay {nombre.lower()}?", condicion, self.clausula))
        self.anota(clave, hay, indice, donde)
        return hay

    def anota(self, clave: str, hay: bool, indice: float, donde: str = "") -> None:
        self._indices[self._nombre(clave)] = indice, hay
        if hay:
            self.halladas[clave] = donde

    def factor(self, simbolo: str, label: str) -> Step:
        sheet, clausula = self.sheet, art("24", "20")[self.edicion]
        if self.pendientes:
            sheet.untested(*self.pendientes)
            sheet.warn(
                f"Faltan datos: {simbolo.replace('_', '')} vale solo para lo que se revisó, y lo "
                "demás puede bajarlo.",
                self.clausula,
            )
        if not self.halladas:
            alcance = "en lo que se revisó" if self.pendientes else f"de la {self.clausula}"
            sheet.governs(f"No hay irregularidades {alcance}.")
            return sheet.datum(simbolo, label, 1.0, art("23", "20")[self.edicion])
        factores, frases = [], []
        for n, (clave, donde) in enumerate(self.halladas.items(), 1):
            nombre, celda = self._nombre(clave).lower(), (self.table, clave, "factor")
            factores.append(leer(sheet, f"I_{n}", f"Factor por {nombre}", celda, self.clausula))
            frases.append(f"{nombre} ({donde})" if donde else nombre)
        sheet.governs(f"Hay {'; '.join(frases)}.")
        menor = smallest(*factores) if len(factores) > 1 else factores[0]
        return sheet.step(simbolo, label, menor, clausula)

    def exige_datos(self) -> None:
        """A factor of 1 from no data at all would read as a finding."""
        if not self._indices and self.pendientes:
            raise InputError(None, f"No hay qué revisar. Da los datos de {self.pendientes[0]}.")

    def permitido(
        self, estructura: Estructura, categoria: str | None, zona: int | None
    ) -> Step | None:
        sheet, clausula = self.sheet, TABLA_DE_RESTRICCIONES[self.edicion]
        if categoria is None and zona is None:
            sheet.untested("si la categoría y la zona permiten la irregularidad")
            return None
        motivo = "las restricciones dependen de la categoría y de la zona"
        categoria, zona = required("categoria", categoria, motivo), required("zona", zona, motivo)
        if zona > 1:
            sheet.untested("el límite de 25 % a los sistemas de transferencia")
        if categoria == "D":
            sheet.note("Las restricciones no incluyen las construcciones provisionales.", clausula)
            return None
        falta = falta_de_regularidad(sheet, estructura, categoria, zona, self.edicion)
        metodo = f"en la categoría {categoria} y la zona {zona}"
        return sheet.found("permitido", "¿Se permite lo revisado?", not falta, metodo, clausula)
