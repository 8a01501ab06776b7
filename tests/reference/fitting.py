"""Prints the reference values of tests/unit/Goodness/RankingTests.cs. Needs SciPy and mpmath.

Each line is a model, its log-likelihood, and each estimate with its standard error from the observed information.
"""
import mpmath as mp
from scipy import optimize

mp.mp.dps = 30


def poisson(k, mean):
    return mp.exp(-mean) * mp.mpf(mean) ** k / mp.factorial(k)


def negative_binomial(k, successes, probability):
    return mp.binomial(k + successes - 1, k) * mp.mpf(probability) ** successes * mp.mpf(1 - probability) ** k


def binomial(k, trials, probability):
    return mp.binomial(trials, k) * mp.mpf(probability) ** k * mp.mpf(1 - probability) ** (trials - k)


def beta_binomial(k, trials, probability, correlation):
    size = 1 / mp.mpf(correlation) - 1
    a, b = probability * size, (1 - probability) * size
    return mp.binomial(trials, k) * mp.beta(k + a, trials - k + b) / mp.beta(a, b)


def normal(k, mean, sigma):
    def weight(j):
        return mp.exp(-((j - mean) ** 2) / (2 * mp.mpf(sigma) ** 2))

    return weight(k) / mp.fsum(weight(j) for j in range(-25, 35))


def inflated(mass):
    return lambda k, *theta: theta[-1] * (k == 0) + (1 - theta[-1]) * mass(k, *theta[:-1])


def fit(name, counts, mass, start, first=0):
    def log_likelihood(*theta):
        return mp.fsum(count * mp.log(mass(k, *theta)) for k, count in enumerate(counts, first))

    options = {"xatol": 1e-9, "fatol": 1e-13}
    top = optimize.minimize(lambda theta: -float(mp.re(log_likelihood(*theta))), start, method="Nelder-Mead", options=options).x
    top = [mp.mpf(value) for value in top]
    axes = range(len(top))
    orders = [[[(a == i) + (a == j) for a in axes] for j in axes] for i in axes]
    covariance = mp.matrix([[-mp.diff(log_likelihood, top, order) for order in row] for row in orders]) ** -1
    estimates = (f"{mp.nstr(top[i], 8)} ({mp.nstr(mp.sqrt(covariance[i, i]), 6)})" for i in axes)
    print(name, mp.nstr(log_likelihood(*top), 11), *estimates)


CLAIMS = [120, 18, 27, 20, 10, 5]
SPREAD = [70, 38, 17, 10, 9, 3, 2, 1]
VISITS = [200, 20, 28, 30, 27, 22, 17, 12, 9, 6, 4, 3, 2, 1, 1]
LITTERS = [30, 28, 25, 18, 12, 6, 3]

fit("poisson", CLAIMS, poisson, [1])
fit("zero-inflated poisson", CLAIMS, inflated(poisson), [2, 0.5])
fit("poisson, inflation 0.4", CLAIMS, lambda k, mean: inflated(poisson)(k, mean, 0.4), [2])
fit("zero-inflated binomial, 8 trials", CLAIMS, inflated(lambda k, p: binomial(k, 8, p)), [0.3, 0.5])
fit("negative-binomial", SPREAD, negative_binomial, [1, 0.5])
fit("negative-binomial, mean 1", SPREAD, lambda k, r: negative_binomial(k, r, r / (r + 1)), [1])
fit("zero-inflated negative-binomial", VISITS, inflated(negative_binomial), [5, 0.5, 0.5])
fit("beta-binomial, 6 trials", LITTERS, lambda k, p, rho: beta_binomial(k, 6, p, rho), [0.3, 0.2])
fit("normal", LITTERS, normal, [2, 1.5])
fit("zipf", SPREAD, lambda k, s: mp.mpf(k) ** -s / mp.zeta(s), [2], first=1)
fit("zipf from 3", SPREAD[2:], lambda k, s: mp.mpf(k) ** -s / mp.zeta(s, 3), [3], first=3)
fit("poisson, 5 and over in one", CLAIMS, lambda k, m: poisson(k, m) if k < 5 else mp.gammainc(5, 0, m, regularized=True), [1])
for trials in (7, 8, 9, 10, 11, 12):
    fit(f"beta-binomial, {trials} trials", LITTERS, lambda k, p, rho: beta_binomial(k, trials, p, rho), [1.87 / trials, 0.15])
