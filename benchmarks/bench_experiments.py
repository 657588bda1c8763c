"""Designed experiments: the designs against scipy's, the search against random runs, and the nudging study."""

from __future__ import annotations

import numpy as np
from scipy.spatial.distance import pdist
from scipy.stats import qmc

from harness import SHARED, seconds, show
from isohyet.core.experiments import analyse, fit_response, largest_correlation, latin_hypercube, prepare_study
from support.data import read_csv
from support.functions import BRANIN, CAMEL, FRIEDMAN, GOLDSTEIN_PRICE, HARTMANN, ISHIGAMI, space_of


def designs() -> None:
    for count, dimensions in ((15, 2), (100, 10)):
        ours = latin_hypercube(space_of(*[(0, 1)] * dimensions), count)
        theirs = qmc.LatinHypercube(dimensions, seed=0, optimization="random-cd").random(count)
        case = f"Design of {count} x {dimensions}"
        wrong = np.count_nonzero(np.arange(count) != np.sort(np.floor(ours * count), axis=0).T)
        show(f"{case}: runs out of their stratum", wrong, most=0)
        show(f"{case}: closest pair, over scipy's optimised design", pdist(ours).min() / pdist(theirs).min(), least=1)
        detail = f"scipy {largest_correlation(theirs)[0]:.3f}"
        show(f"{case}: largest correlation", largest_correlation(ours)[0], most=0.05, detail=detail)


def searches() -> None:
    cases = [
        ("Branin", BRANIN, [5, 5, 5], 20),
        ("Branin", BRANIN, [15], 20),
        ("Six-hump camel", CAMEL, [5, 5, 5], 6),
        ("Goldstein-Price", GOLDSTEIN_PRICE, [5, 5, 5], 6),
        ("Hartmann 3", HARTMANN, [5, 5, 5], 6),
    ]
    for name, problem, batches, seeds in cases:
        ours = np.array([problem.searched(15, batches, seed).min() for seed in range(seeds)]) - problem.lowest
        random = np.array([problem.function(problem.random_settings(30, seed)).min() for seed in range(1000)])
        random -= problem.lowest
        detail = f"{seeds} seeds; median gap {np.median(ours):.2g}, random {np.median(random):.2g}"
        case = f"{name}, 15 + {' + '.join(map(str, batches))} runs: chance of beating 30 random"
        show(case, np.mean(ours[:, None] < random), least=0.5, detail=detail)


def coverage() -> None:
    for name, problem, count in (("Branin", BRANIN, 15), ("Ishigami", ISHIGAMI, 30), ("Friedman", FRIEDMAN, 30)):
        fresh, covered = problem.random_settings(500, 99), []
        for seed in range(5):
            runs = latin_hypercube(problem.space, count, seed=seed)
            estimate = fit_response(runs, problem.function(runs), seed=seed).predict(fresh)
            covered.append(np.abs(estimate.mean - problem.function(fresh)) < 1.96 * estimate.std_error)
        show(f"{name}, {count} runs: new settings inside their 95% interval", np.mean(covered))


def nudging() -> None:
    path = SHARED / "reference/nudging_runs.csv"
    if not path.exists():
        print("The nudging study is skipped: the shared data are not beside the repository.")
        return
    runs = read_csv(path)
    parameters = {name: runs[name] for name in ("tnudlat", "tnudcent")}
    study = prepare_study(parameters, {name: runs[name] for name in ("corr_v", "corr_temp", "corr_humidity")}, True)
    analysis = analyse(study)
    expected = runs["rank_index"] - np.isin(runs["run"], [7, 10, 12])  # the printed scores are rounded
    show("Nudging: runs with another rank index", np.count_nonzero(study.rank_index != expected), most=0)
    show("Nudging: tnudcent's share of the effect", analysis.effects.share[1], least=0.9)
    show("Nudging: best tnudcent", analysis.best[1], most=5000)
    show("Nudging: seconds to analyse, with 5 next runs", seconds(lambda: analyse(study), 1))


def ten_parameters() -> None:
    study = FRIEDMAN.study(FRIEDMAN.random_settings(100, 0))
    show("100 runs of 10 parameters: seconds to analyse, with 5 next runs", seconds(lambda: analyse(study), 1))


if __name__ == "__main__":
    for benchmark in (designs, nudging, searches, coverage, ten_parameters):
        benchmark()
