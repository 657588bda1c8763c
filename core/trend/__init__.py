"""Trends of one or several variables over position and covariates. Each has `predict(points, covariates)`."""

from .network import Loss, Network, fit_network, squared_error
from .polish import MedianPolish, fit_median_polish
from .samples import Trend, assign_folds

__all__ = [
    "Loss",
    "MedianPolish",
    "Network",
    "Trend",
    "assign_folds",
    "fit_median_polish",
    "fit_network",
    "squared_error",
]
