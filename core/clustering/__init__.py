"""Fuzzy clustering of fields or series: FANNY and c-means, with a spatial penalty."""

from .fitting import Clustering, fit_clusters
from .memberships import is_ambiguous
from .profiles import DISTANCES, Profiles, profiles_of, usable_rows
from .selection import Comparison, Indices, compare_counts
from .settings import METHODS, ClusteringSettings
from .zones import Zones

__all__ = [
    "DISTANCES",
    "METHODS",
    "Clustering",
    "ClusteringSettings",
    "Comparison",
    "Indices",
    "Profiles",
    "Zones",
    "compare_counts",
    "fit_clusters",
    "is_ambiguous",
    "profiles_of",
    "usable_rows",
]
