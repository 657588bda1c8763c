"""Which stations to close and where to add new ones: by kriging variance, or by the spline F test."""

from .design import MAX_SITES, extend_by_variance, reduce_by_variance, variances_along
from .elimination import MAX_SPLINE_STATIONS, f_test, reduce_by_spline
from .influence import SplineInfluence, spline_influence
from .plan import Plan, check_limit
from .price import Price, area_price, random_networks, station_price, unit_factor
from .sites import Sites, hull_of, usable_candidates
from .variance import Network, VarianceProblem

__all__ = [
    "MAX_SITES",
    "MAX_SPLINE_STATIONS",
    "Network",
    "Plan",
    "Price",
    "Sites",
    "SplineInfluence",
    "VarianceProblem",
    "area_price",
    "check_limit",
    "extend_by_variance",
    "f_test",
    "hull_of",
    "random_networks",
    "reduce_by_spline",
    "reduce_by_variance",
    "spline_influence",
    "station_price",
    "unit_factor",
    "usable_candidates",
    "variances_along",
]
