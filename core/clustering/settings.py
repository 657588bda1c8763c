"""The choices behind a clustering."""

from __future__ import annotations

from dataclasses import dataclass

from ..limits import MAX_FULL_MATRIX
from ..messages import InputError, LimitError
from .profiles import Profiles

METHODS = ("fanny", "cmeans")
MAX_CLUSTERS = 100
MAX_FUZZIFIER = 20


@dataclass(frozen=True)
class ClusteringSettings:
    """`clusters` None is chosen from 2 to `max_clusters`, and `fuzzifier` None so that the clusters stay apart.

    `spatial_weight` has no unit: at 1, an object whose neighbours all lie in other clusters pays about as much as the
    average object would with no clustering at all.
    """

    method: str = "fanny"
    clusters: int | None = None
    fuzzifier: float | None = None
    spatial_weight: float = 0.0
    neighbors: int = 6
    max_clusters: int = 8
    starts: int = 10
    seed: int = 0

    def __post_init__(self) -> None:
        if self.method not in METHODS:
            raise InputError("Unknown choice “{name}”. Use one of: {known}.", name=self.method, known=METHODS)
        if not all(2 <= count <= MAX_CLUSTERS for count in (self.clusters, self.max_clusters) if count is not None):
            raise InputError("The number of clusters must lie between 2 and {limit}.", limit=MAX_CLUSTERS)
        if self.fuzzifier is not None and not 1 < self.fuzzifier <= MAX_FUZZIFIER:
            raise InputError(
                "The fuzzifier must be above 1 and at most {limit}. Try 1.5, or leave it blank.", limit=MAX_FUZZIFIER
            )
        if not self.spatial_weight >= 0 or self.neighbors < 1 or self.starts < 1:
            raise InputError("The spatial weight must be zero or more, and the neighbours and starts at least 1.")

    def check(self, profiles: Profiles) -> None:
        count, clusters = len(profiles), self.clusters or 2
        if clusters >= count:
            raise InputError(
                "{clusters} clusters need more than the {count} features that have values. Ask for fewer clusters, "
                "or leave the number blank.",
                clusters=clusters,
                count=count,
            )
        if clusters > profiles.distinct(clusters):
            raise InputError(
                "The features have only {count} different sets of values, too few for {clusters} clusters. Ask for "
                "fewer clusters, or add fields.",
                clusters=clusters,
                count=profiles.distinct(clusters),
            )
        if self.method == "fanny" and count > MAX_FULL_MATRIX:
            raise LimitError(
                "FANNY compares every pair of features. There are {count:,} and its limit is {limit:,}. Use c-means.",
                count=count,
                limit=MAX_FULL_MATRIX,
            )
