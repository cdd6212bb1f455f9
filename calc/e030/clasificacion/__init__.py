"""The zone of a district, the profile of a soil, and the category of a building."""

__all__: list[str] = []
