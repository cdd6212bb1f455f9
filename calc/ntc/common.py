"""What the chapters of the NTC share."""

from collections.abc import Mapping
from typing import Annotated, Literal

from calc.core import Input, Sheet, Step

Edicion = Annotated[Literal[2023, 2004], Input("Edición")]
Unidades = Annotated[Literal["kg", "SI"], Input("Unidades", options={"kg": "kg", "SI": "SI (kN)"})]
Grupo = Annotated[
    Literal["B", "A"],
    Input(
        "Grupo de la estructura",
        help="Lo fija el Reglamento: el A es el de las edificaciones de mayor importancia.",
    ),
]


def nombra_lo_que_falla(sheet: Sheet, efecto: str, condiciones: Mapping[str, Step]) -> None:
    """Where all the conditions must hold, say which do not. A key words its condition's failure."""
    if fallas := [falla for falla, condicion in condiciones.items() if not condicion]:
        sheet.governs(f"{efecto}, porque {' y porque '.join(fallas)}.")
