"""Part of Mexico City's seismic norm of 2023; docs/coverage/ntc_sismo.md says which."""

from .espectros import espectro
from .estatico import fuerzas_estaticas, periodo
from .sitio import sismo_frecuente
from .torsion import excentricidad

__all__ = ["espectro", "excentricidad", "fuerzas_estaticas", "periodo", "sismo_frecuente"]
