"""Figures of the seismic norm. They hold no number of it."""
