"""When the static method may be used (6.2)."""

from calc.core import Sheet, Step, data_table

from .sitio import zona

ALTURAS = data_table("ntc_sismo.alturas_del_metodo_estatico")
CLAUSULA = "6.2"
_PREGUNTA = "¿Se admite el método estático?"


def admite(
    sheet: Sheet, altura: Step, grupo: str, regularidad: str | None, Ts: float | None
) -> Step | None:
    """The verdict, or `None` where it hangs on something that was not given."""
    if regularidad not in (None, "regular"):
        sheet.erratum("ntc_sismo.irregularidad")
    if grupo == "A" or regularidad == "fuertemente_irregular":
        caso = "el grupo A" if grupo == "A" else "una estructura fuertemente irregular"
        _prohibe(sheet, f"en {caso}")
        return sheet.datum("permitido", _PREGUNTA, False, CLAUSULA)
    filas = [regularidad] if regularidad else ["regular", "irregular"]
    columnas = ["zona_A", "otras"]
    if Ts is not None:
        columnas = ["zona_A" if zona(sheet, Ts).value == "A" else "otras"]
    posibles = sorted((ALTURAS[f][c], f, c) for f in filas for c in columnas)
    menor, mayor = posibles[0], posibles[-1]
    if altura > mayor[0]:
        _prohibe(sheet, f"con más de {mayor[0]} m de altura")
        return _compara(sheet, altura, *mayor[1:])
    if regularidad and altura <= menor[0]:
        return _compara(sheet, altura, *menor[1:])
    faltan = [] if regularidad else ["la regularidad"]
    if altura > menor[0]:
        faltan += ["Ts"] if Ts is None else []
        sheet.warn(
            f"Con más de {menor[0]} m de altura, el método estático puede no estar permitido: da "
            f"{' y '.join(faltan)} para saberlo.",
            CLAUSULA,
        )
    sheet.untested(f"si 6.2 admite el método estático, porque no diste {' ni '.join(faltan)}")
    return None


def _compara(sheet: Sheet, altura: Step, fila: str, columna: str) -> Step:
    limite = sheet.lookup("h_máx", "Altura máxima del método", ALTURAS, fila, columna)
    return sheet.test("permitido", _PREGUNTA, altura <= limite, CLAUSULA)


def _prohibe(sheet: Sheet, caso: str) -> None:
    sheet.warn(
        f"La norma no admite el método estático {caso}. Estas fuerzas solo sirven de referencia: "
        "hace falta un análisis dinámico.",
        CLAUSULA,
    )
