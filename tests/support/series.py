"""Seeded station series, and the plain estimators that ours are measured against."""

import numpy as np
from scipy.signal import lfilter
from scipy.spatial.distance import cdist


def weather(stations, dates, seed=0, *, period=365.25, side=100_000.0):
    """Points, heights and (dates, stations) temperatures: a lapse rate, a cycle, a field, and each site's offset."""
    random = np.random.default_rng(seed)
    points, heights = random.uniform(0, side, (stations, 2)), random.uniform(0, 2000, stations)
    factor = np.linalg.cholesky(4 * np.exp(-cdist(points, points) / (0.6 * side)) + 0.1 * np.eye(stations))
    field = lfilter([0.8], [1, -0.6], random.standard_normal((dates, stations)), axis=0) @ factor.T
    cycle = np.sin(2 * np.pi * np.arange(dates) / period)[:, None] * random.normal(8, 0.5, stations)
    return points, heights, 15 - 0.0065 * heights + random.normal(0, 1, stations) + cycle + field


def showers(stations, dates, seed=0):
    """Points, and rain that is dry more often than not."""
    points, _, values = weather(stations, dates, seed, period=np.inf)
    return points, np.round(np.maximum(values - values.mean(axis=0) - 0.5, 0) ** 2, 1)


def with_gaps(values, share=0.1, seed=1):
    """The values with some hidden, and which."""
    hidden = (np.random.default_rng(seed).random(values.shape) < share) & np.isfinite(values)
    return np.where(hidden, np.nan, values), hidden


def inverse_distance(points, values, power=2):
    """Every cell from the other stations of its date."""
    weights = (1 - np.eye(len(points))) / np.maximum(cdist(points, points), 1.0) ** power
    return np.nan_to_num(values) @ weights / (np.isfinite(values) @ weights)


def days(count, start="2000-01-01"):
    return np.datetime64(start) + np.arange(count)
