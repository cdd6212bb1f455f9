"""Irregularities, and the checks that follow an analysis."""

from .cimentaciones import conexion_de_zapatas, volteo
from .concentracion import redundancia
from .desplazamientos import deriva
from .discontinuidades import transferencia
from .elementos import elemento_en_la_base, elemento_no_estructural, sismo_vertical
from .en_altura import irregularidad_en_altura
from .en_planta import irregularidad_en_planta
from .instrumentacion import acelerometros
from .separacion import junta

__all__ = [
    "acelerometros",
    "conexion_de_zapatas",
    "deriva",
    "elemento_en_la_base",
    "elemento_no_estructural",
    "irregularidad_en_altura",
    "irregularidad_en_planta",
    "junta",
    "redundancia",
    "sismo_vertical",
    "transferencia",
    "volteo",
]
