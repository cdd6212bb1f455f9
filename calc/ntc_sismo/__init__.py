"""Part of Mexico City's seismic norm of 2023; docs/coverage/ntc_sismo.md says which."""

from .desplazamientos import dano_no_estructural, distorsiones
from .espectros import espectro
from .estabilidad import segundo_orden
from .estatico import fuerzas_estaticas, periodo
from .modal import cortante_minimo
from .resistencia import sobrerresistencia
from .sistemas import sistema
from .sitio import sismo_frecuente
from .torsion import excentricidad

__all__ = [
    "cortante_minimo",
    "dano_no_estructural",
    "distorsiones",
    "espectro",
    "excentricidad",
    "fuerzas_estaticas",
    "periodo",
    "segundo_orden",
    "sismo_frecuente",
    "sistema",
    "sobrerresistencia",
]
