"""Fuzzy clustering beside R's cluster::fanny. Our times are whole QGIS runs, with ten starts against its one."""

from __future__ import annotations

import numpy as np

from harness import SCRATCH, r_seconds, seconds, show

# isort: split
from isohyet.core.clustering import METHODS, ClusteringSettings, fit_clusters, profiles_of
from support.clusters import blobs, matched_share, noisy_zones
from support.layers import UTM_ORIGIN, point_layer
from support.running import TEMPORARY, run


def ours(values: np.ndarray, repeats: int, **settings: object) -> float:
    xy = UTM_ORIGIN + np.random.default_rng(0).uniform(0, 100_000, (len(values), 2))
    layer = point_layer(xy, a=values[:, 0], b=values[:, 1])
    return seconds(
        lambda: run("fuzzyclustering", INPUT=layer, FIELDS=["a", "b"], OUTPUT=TEMPORARY, **settings), repeats
    )


def against_r() -> None:
    for name, spread in (("separate", 0.8), ("overlapping", 2.5)):
        values, path, answer = blobs(2000, 4, spread=spread)[0], SCRATCH / "values.csv", SCRATCH / "objective.txt"
        np.savetxt(path, values, delimiter=",")
        theirs = r_seconds(
            f'library(cluster); x <- scale(read.csv("{path}", header = FALSE))',
            f'cat(format(fanny(x, 4, memb.exp = 1.5)$objective[1], digits = 12), file = "{answer}")',
        )
        own = ours(values, 3, CLUSTERS=4, FUZZIFIER=1.5)
        detail = f"ours {own:.3g} s, R {theirs:.3g} s"
        show(f"FANNY, 2,000 stations, {name} clusters: times R's speed", theirs / own, least=1, detail=detail)
        objective = fit_clusters(profiles_of(values), ClusteringSettings(clusters=4, fuzzifier=1.5)).objective
        show("the same: our objective over R's", objective / float(answer.read_text()), most=1.000001)


def scale() -> None:
    values = blobs(100_000, 5, spread=1.2)[0]
    show("c-means, 100,000 features, number chosen: seconds", ours(values, 1, METHOD=1), most=60)
    show("the same with a spatial weight: seconds", ours(values, 1, METHOD=1, SPATIAL_WEIGHT=1))
    show("FANNY, 10,000 features, number chosen: seconds", ours(values[:10_000], 1))


def spatial_weight() -> None:
    for method in METHODS:
        scores = np.zeros((10, 2, 2))
        for seed, weight in np.ndindex(10, 2):
            points, values, truth = noisy_zones(400, seed)
            found = fit_clusters(profiles_of(values), ClusteringSettings(method, 3, spatial_weight=weight), points)
            scores[seed, weight] = matched_share(found.labels, truth), found.contiguity
        for name, (plain, drawn) in zip(("in the true zone", "contiguity"), 100 * scores.mean(axis=0).T):
            detail = f"{plain:.1f}% to {drawn:.1f}%"
            show(f"{method}, spatial weight 1: {name}, points gained", drawn - plain, least=0, detail=detail)


if __name__ == "__main__":
    spatial_weight()
    against_r()
    scale()
