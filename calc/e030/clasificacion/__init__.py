"""The zone of a district, the profile of a soil, and the category of a building."""

from .perfiles import perfil_de_suelo
from .usos import categoria
from .zonificacion import zona

__all__ = ["categoria", "perfil_de_suelo", "zona"]
