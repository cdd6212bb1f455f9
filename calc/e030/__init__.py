"""Peru's Norma E.030 Diseño Sismorresistente, editions of 2026 (the default) and 2018."""

from . import clasificacion, revisiones
from .clasificacion import *  # noqa: F403
from .direcciones import direcciones
from .ediciones import cambios
from .escalado import cortante_minimo
from .espectros import espectro
from .estatico import fuerzas_estaticas, periodo
from .modal import analisis_modal
from .parametros import sistema_de_concreto, sistema_estructural, sitio
from .pesos import peso_sismico
from .revisiones import *  # noqa: F403

__all__ = [
    "analisis_modal",
    "cambios",
    "cortante_minimo",
    "direcciones",
    "espectro",
    "fuerzas_estaticas",
    "periodo",
    "peso_sismico",
    "sistema_de_concreto",
    "sistema_estructural",
    "sitio",
]
__all__ += clasificacion.__all__
__all__ += revisiones.__all__
