"""Prints the expected values of DifferenceTests, ClopperPearsonTests and RarefactionTests, from SciPy on expanded data."""
import numpy as np
from scipy import special, stats

FIRST = np.repeat([1, 2, 3, 5, 9, 20], [30, 25, 12, 8, 4, 1]).astype(float)
SECOND = np.repeat([1, 2, 4, 8, 30], [10, 22, 15, 9, 4]).astype(float)


def entropy(sample):
    return stats.entropy(np.unique(sample, return_counts=True)[1], base=2)


STATISTICS = {
    "mean": np.mean,
    "sum": np.sum,
    "variance": lambda sample: np.var(sample, ddof=1),
    "sd": lambda sample: np.std(sample, ddof=1),
    "entropy": entropy,
    "share": lambda sample: np.mean(sample == 1),
}


def acceleration(statistic):
    """Efron and Tibshirani (1993), equation 15.36, for the second sample less the first."""
    third = second = 0
    for sign, sample in ((-1, FIRST), (1, SECOND)):
        n = len(sample)
        left_out = np.array([sign * statistic(np.delete(sample, i)) for i in range(n)])
        influence = (n - 1) * (left_out.mean() - left_out)
        third += (influence**3).sum() / n**3
        second += (influence**2).sum() / n**2
    return third / (6 * second**1.5)


for name, statistic in STATISTICS.items():
    print("acceleration", name, repr(acceleration(statistic)))

for name, join in (("difference", np.subtract), ("ratio", np.divide)):
    for method in ("percentile", "basic", "bca"):
        result = stats.bootstrap(
            (FIRST, SECOND), lambda a, b, axis: join(b.mean(axis), a.mean(axis)),
            n_resamples=400_000, batch=20_000, method=method, random_state=1)
        print(name, method, np.round([*result.confidence_interval, result.standard_error], 3))

for count, total in ((0, 50), (1, 50), (7, 20), (50, 50), (3, 10**9), (400_000, 10**6)):
    lower = stats.beta.ppf(0.025, count, total - count + 1) if count else 0
    upper = stats.beta.isf(0.025, count + 1, total - count) if count < total else 1
    print("exact", count, total, repr(lower), repr(upper))

counts = np.array([50, 30, 15, 4, 1])
for size in (10, 50):
    urn = (1 - special.comb(100 - counts, size) / special.comb(100, size)).sum()
    print("distinct", size, urn, (1 - (1 - counts / 100) ** size).sum(), (1 - np.exp(-counts / 100 * size)).sum())
