"""Test data: the sample, seeded fields, and the optional folder of real data and peers' values."""

import csv
from pathlib import Path

import numpy as np
import pytest
from scipy.spatial.distance import cdist

ROOT = Path(__file__).resolve().parents[2]
SAMPLE = ROOT / "sample"


def shared(name):
    """A file of the `shared` folder beside the repository. Without it, the test is skipped."""
    path = ROOT.parent / "shared" / name
    if not path.exists():
        pytest.skip(f"shared/{name} is not beside the repository")
    return path


def read_csv(path):
    """Columns by name: floats with NaN for blanks where every cell allows it, else text. `id` stays text."""
    with open(path, encoding="utf-8", newline="") as file:
        header, *rows = csv.reader(file)
    columns = {}
    for name, cells in zip(header, zip(*rows)):
        try:
            columns[name] = np.array(cells) if name == "id" else np.array([float(cell or "nan") for cell in cells])
        except ValueError:
            columns[name] = np.array(cells)
    return columns


def xy_of(columns, x="x", y="y"):
    return np.column_stack([columns[x], columns[y]])


def random_field(count, seed=0, *, side=10_000.0, scale=2000.0, nugget=0.05, dimensions=2):
    """Random points, and a Gaussian field at them with an exponential covariance of sill 1."""
    random = np.random.default_rng(seed)
    points = random.uniform(0, side, (count, dimensions))
    covariance = np.exp(-cdist(points, points) / scale) + nugget * np.eye(count)
    return points, np.linalg.cholesky(covariance) @ random.standard_normal(count)
