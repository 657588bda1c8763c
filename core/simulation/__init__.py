"""Gaussian and von Mises random fields, unconditional or conditioned on stations."""

from .distributions import Gaussian, VonMises, exceeds
from .model import MAX_CELLS, Simulation, conditional, stated_variogram, unconditional

__all__ = [
    "MAX_CELLS",
    "Gaussian",
    "Simulation",
    "VonMises",
    "conditional",
    "exceeds",
    "stated_variogram",
    "unconditional",
]
