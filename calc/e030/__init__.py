"""Peru's Norma E.030 Diseño Sismorresistente, editions of 2026 (the default) and 2018."""

from .clasificacion import *  # noqa: F403
from .direcciones import direcciones  # noqa: F401
from .espectros import espectro  # noqa: F401
from .estatico import fuerzas_estaticas, periodo  # noqa: F401
from .modal import analisis_modal, cortante_minimo  # noqa: F401
from .parametros import sistema_de_concreto, sistema_estructural, sitio  # noqa: F401
from .revisiones import *  # noqa: F403
