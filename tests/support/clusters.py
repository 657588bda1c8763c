"""Seeded data whose true clusters are known."""

import numpy as np
from scipy.optimize import linear_sum_assignment

SPRING = ["tmax_spring", "tmin_spring", "ppt_spring"]


def blobs(count, clusters, seed=0, spread=0.4):
    """Two variables, around centres on a circle, and each row's true cluster."""
    truth = np.arange(count) % clusters
    angles = 2 * np.pi * truth / clusters + 0.3
    centres = 5 * np.column_stack([np.cos(angles), np.sin(angles)])
    return centres + np.random.default_rng(seed).normal(0, spread, (count, 2)), truth


def noisy_zones(count, seed=0):
    """Points in three wavy bands, two variables that tell the bands apart only roughly, and the true bands."""
    random = np.random.default_rng(seed)
    points = random.random((count, 2))
    truth = np.digitize(points[:, 0] + 0.08 * np.sin(7 * points[:, 1]), [1 / 3, 2 / 3])
    return 10_000 * points, np.array([[0, 0], [2, 0], [1, 1.7]])[truth] + random.normal(0, 0.8, (count, 2)), truth


def matched_share(labels, truth):
    """The share of rows in their true cluster, under the best renumbering."""
    table = np.zeros((labels.max() + 1, truth.max() + 1))
    np.add.at(table, (labels, truth), 1)
    return table[linear_sum_assignment(-table)].sum() / len(truth)
