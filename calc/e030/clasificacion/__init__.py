"""The zone of a district, the profile of a soil, and the category of a building."""

from .zonificacion import zona

__all__ = ["zona"]
