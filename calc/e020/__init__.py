"""Peru's Norma E.020 Cargas, editions of 2006 (the default) and earlier, with E.060's factors."""

from .barandas import acera, baranda, barrera, impacto_en_columna
from .cargas_de_nieve import nieve
from .combinaciones import envolvente
from .conformidad import carga_real
from .deformaciones import contraccion, temperatura
from .edificio_al_viento import viento_en_edificio
from .estabilidad import deslizamiento, volteo
from .moviles import monorriel, motor, puente_grua
from .niveles_al_viento import viento_por_niveles
from .pesos import aligerado, peso_unitario
from .pisos import carga_concentrada, carga_viva
from .presiones import viento
from .reducciones import reduccion, reduccion_de_techo
from .rigidez import deriva, flecha
from .techos import techo

__all__ = [
    "acera",
    "aligerado",
    "baranda",
    "barrera",
    "carga_concentrada",
    "carga_real",
    "carga_viva",
    "contraccion",
    "deriva",
    "deslizamiento",
    "envolvente",
    "flecha",
    "impacto_en_columna",
    "monorriel",
    "motor",
    "nieve",
    "peso_unitario",
    "puente_grua",
    "reduccion",
    "reduccion_de_techo",
    "techo",
    "temperatura",
    "viento",
    "viento_en_edificio",
    "viento_por_niveles",
    "volteo",
]
