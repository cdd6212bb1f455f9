"""Lateral loads on a stack of storeys: statics and dynamics that know no norm. Internal."""
