import numpy as np

from isohyet.core.trend import assign_folds, fit_median_polish


def lattice(rows, columns):
    return np.indices((rows, columns)).reshape(2, -1).T.astype(float)


def test_recovers_row_and_column_effects_despite_outliers():
    random = np.random.default_rng(0)
    truth = np.add.outer(random.normal(size=9), random.normal(size=11)).ravel()
    values = truth.copy()
    values[[3, 40, 77]] += 500
    np.testing.assert_allclose(fit_median_polish(lattice(9, 11), values).predict(lattice(9, 11)), truth, atol=1e-6)


def test_effects_are_linear_between_bins_and_level_beyond():
    points = lattice(5, 5)
    polish = fit_median_polish(points, points[:, 0] ** 2 + points[:, 1])
    np.testing.assert_allclose(polish.predict([[1.5, 0.25], [9, -3]]), [2.75, 16])


def test_irregular_stations_in_three_dimensions_with_covariates():
    random = np.random.default_rng(1)
    points = random.random((600, 3))
    height = 1000 * points[:, 0] + random.normal(0, 300, 600)
    truth = np.sin(5 * points[:, 0]) + points[:, 2] ** 2 - 0.006 * height
    covariates = np.column_stack([height, 2 * height])
    polish = fit_median_polish(points, truth + 30 * (random.random(600) < 0.03), covariates)
    np.testing.assert_allclose(polish.slopes[:, 0], [-0.006, 0], atol=1e-4)
    assert np.std(polish.predict(points, covariates) - truth) < 0.06


def test_each_column_is_polished_on_its_own():
    random = np.random.default_rng(2)
    points, values = random.random((80, 2)), random.normal(size=(80, 2))
    both = fit_median_polish(points, values, bins=4).predict(points)
    np.testing.assert_allclose(both[:, 1], fit_median_polish(points, values[:, 1], bins=4).predict(points), atol=1e-3)


def test_folds_are_even_and_keep_twins_together():
    points = np.random.default_rng(3).random((50, 2))
    folds = assign_folds(np.vstack([points, points]), 5)
    assert np.array_equal(folds[:50], folds[50:])
    assert np.bincount(folds).tolist() == [20] * 5


def test_matches_medpolish_in_r():
    table = [[14, 15, 14], [7, 4, 7], [8, 2, 10], [15, 9, 10], [0, 2, 0]]
    fitted = [[14, 13, 14], [7, 6, 7], [8, 7, 8], [10, 9, 10], [0, -1, 0]]
    polish = fit_median_polish(lattice(5, 3), np.ravel(table))
    np.testing.assert_allclose(polish.predict(lattice(5, 3)), np.ravel(fitted))
