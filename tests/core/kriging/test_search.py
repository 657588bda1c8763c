import numpy as np
import pytest
from scipy.spatial.distance import cdist

from isohyet.core.kriging.search import NeighbourSearch


@pytest.mark.parametrize("layout", ["uniform", "clustered", "lattice"])
@pytest.mark.parametrize(("count", "radius"), [(3, np.inf), (12, np.inf), (24, np.inf), (24, 0.115), (60, np.inf)])
@pytest.mark.parametrize("dimensions", [2, 3])
def test_a_dense_batch_finds_the_same_distances_as_brute_force(layout, count, radius, dimensions):
    random = np.random.default_rng(count)
    stations = random.uniform(size=(600, dimensions))
    if layout == "clustered":
        stations[:300] = random.normal(0.55, 0.03, (300, dimensions))
    if layout == "lattice":
        stations = np.unique(np.round(stations * 24) / 24, axis=0)
    targets = np.full((1600, dimensions), 0.5)
    targets[:, :2] = 0.4 + np.indices((40, 40)).reshape(2, -1).T / 240

    sets, set_of = NeighbourSearch(stations, count, radius).around(targets)

    distances = np.hstack([cdist(targets, stations), np.full((len(targets), 1), np.inf)])
    found = np.sort(np.take_along_axis(distances, sets[:, set_of].T, axis=1))
    expected = np.sort(np.where(distances < radius, distances, np.inf))[:, :count]
    np.testing.assert_allclose(found, expected[:, : len(sets)], rtol=1e-12, atol=1e-15)
    assert np.isinf(expected[:, len(sets) :]).all()
    assert np.unique(sets, axis=1).shape == sets.shape
