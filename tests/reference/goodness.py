"""Prints the reference values in tests/unit/Goodness. Needs SciPy."""
from fractions import Fraction
from itertools import accumulate, product
from math import comb, factorial, prod

import numpy as np
from scipy import optimize, special, stats


def fit(name, data, log_mass, start):
    """Maximum likelihood by Nelder-Mead. A key of data is a value, or a tuple (low, high) with None for no end."""
    def cell(key, theta):
        if not isinstance(key, tuple):
            return log_mass(key, *theta)
        low, high = key
        return special.logsumexp(log_mass(np.arange(low, (high or 2000) + 1), *theta))

    def cost(theta):
        return np.nan_to_num(-sum(count * cell(key, theta) for key, count in data.items()), nan=1e300)

    best = optimize.minimize(cost, start, method="Nelder-Mead", options={"xatol": 1e-11, "fatol": 1e-13, "maxiter": 9999})
    print(name, *(f"{value:.8g}" for value in best.x))


def normal(k, mean, sigma):
    every = np.arange(-200, 201)
    return -(k - mean) ** 2 / (2 * sigma**2) - special.logsumexp(-(every - mean) ** 2 / (2 * sigma**2))


def outcomes(n, cells):
    return (c + (n - sum(c),) for c in product(range(n + 1), repeat=cells - 1) if sum(c) <= n)


def gap(counts, expected):
    return max(abs(a - b) for a, b in zip(accumulate(counts), accumulate(expected)))


def one_sample(observed, weights):
    n, shares = sum(observed), [Fraction(w, sum(weights)) for w in weights]
    chance = lambda c: factorial(n) * prod(p**k / factorial(k) for p, k in zip(shares, c))
    enumerate_all(observed, [n * p for p in shares], {c: chance(c) for c in outcomes(n, len(observed))}, Fraction(1, n))


def two_samples(first, second):
    m, n, totals = sum(first), sum(second), [a + b for a, b in zip(first, second)]
    chances = {c: Fraction(prod(map(comb, totals, c)), comb(m + n, m)) for c in outcomes(m, len(first))}
    enumerate_all(first, [Fraction(t * m, m + n) for t in totals], chances, Fraction(m + n, m * n))


def enumerate_all(observed, expected, chances, scale):
    ks = sum(p for c, p in chances.items() if gap(c, expected) >= gap(observed, expected))
    exact = sum(p for p in chances.values() if p <= chances[observed])
    print(observed, "D", float(gap(observed, expected) * scale), "ks", float(ks), "exact", float(exact))


FROM_0 = dict(enumerate([70, 38, 17, 10, 9, 3, 2, 1]))
FROM_1 = {k + 1: count for k, count in FROM_0.items()}
fit("negative-binomial", FROM_0, stats.nbinom.logpmf, [1, 0.5])
fit("negative-binomial p=0.4", FROM_0, lambda k, r: stats.nbinom.logpmf(k, r, 0.4), [1])
fit("geometric", FROM_1, stats.geom.logpmf, [0.5])
fit("logarithmic", FROM_1, stats.logser.logpmf, [0.5])
fit("zipf", FROM_1, stats.zipf.logpmf, [2])
fit("zipf max=8", FROM_1, lambda k, s: -s * np.log(k) - np.log(np.sum(np.arange(1, 9) ** -s)), [2])
fit("pareto", FROM_1, lambda k, b: np.log(k**-b - (k + 1) ** -b), [1])
fit("poisson min=1", FROM_1, lambda k, m: stats.poisson.logpmf(k, m) - stats.poisson.logsf(0, m), [2])
fit("poisson censored", {0: 20, 1: 35, 2: 30, (3, None): 45}, stats.poisson.logpmf, [2])
fit("poisson banded", {(0, 4): 30, (5, 9): 55, (10, 14): 14, (15, None): 1}, stats.poisson.logpmf, [6])
fit("normal narrow", {-1: 2, 0: 80, 1: 30, 2: 1}, normal, [0, 1])
fit("normal censored", {0: 5, 1: 12, 2: 25, 3: 30, (4, None): 40}, normal, [3, 1])

COUNTS = np.array([3, 14, 27, 30, 18, 7, 1])
likelihood = lambda n: COUNTS @ stats.binom.logpmf(range(7), n, COUNTS @ np.arange(7) / COUNTS.sum() / n)
print("binomial trials", max(range(6, 200), key=likelihood))
print("hypergeometric successes", max(range(6, 44), key=lambda s: COUNTS @ stats.hypergeom.logpmf(range(7), 50, s, 7)))

one_sample((9, 5, 4, 2), (1, 2, 3, 4))
one_sample((3, 8, 2, 7), (1, 1, 1, 1))
one_sample((28, 1, 1), (1, 1, 1))
two_samples((8, 5, 2, 1), (2, 4, 6, 7))
print("binomial", stats.binomtest(5100, 10000).pvalue, stats.binomtest(7, 100, 0.15).pvalue)
print("fisher", stats.fisher_exact([[8, 2], [1, 5]])[1])
print("ks untied", stats.ks_2samp(range(0, 120, 2), range(31, 111, 2), method="exact"))
print("ks coin", 2 * stats.binom.cdf(499_000, 1_000_000, 0.5))
print("g versus", stats.chi2_contingency([[30, 20, 10], [20, 25, 25]], lambda_="log-likelihood")[:2])

SEQUENCE = "aabbbabbaaabbbbaabaaabbbbbaaaabbabbbaaab"
pairs = [[sum(pair == (x, y) for pair in zip(SEQUENCE, SEQUENCE[1:])) for y in "ab"] for x in "ab"]
print("serial", stats.chi2_contingency(pairs, correction=False)[:2])
