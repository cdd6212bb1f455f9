"""Irregularities, and the checks that follow an analysis."""

__all__: list[str] = []
