"""Simple, ordinary, universal and external-drift kriging, in any dimension."""

from .fitting import KrigingSettings, fit_kriging, fit_variogram, prepare
from .model import KrigingModel
from .neighbourhood import LocalSystem
from .selection import RankedModel, choose_variogram, cross_validate, detrended, rank_models
from .system import GlobalSystem

__all__ = [
    "GlobalSystem",
    "KrigingModel",
    "KrigingSettings",
    "LocalSystem",
    "RankedModel",
    "choose_variogram",
    "cross_validate",
    "detrended",
    "fit_kriging",
    "fit_variogram",
    "prepare",
    "rank_models",
]
