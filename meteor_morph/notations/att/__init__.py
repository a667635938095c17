"""Transducers in AT&T text, as foma, HFST and lttoolbox write it."""
