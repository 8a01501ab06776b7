"""Times NumPy on the cases of PerDrawCases.cs, with arrays of parameters. Prints `peer,case,ns` rows."""
import timeit

import numpy as np

DRAWS = 1 << 18
rng = np.random.Generator(np.random.SFC64(1))


def report(case, low, high, draw, kind=float):
    parameters = rng.uniform(low, high, DRAWS).astype(kind)
    seconds = min(timeit.repeat(lambda: draw(parameters), number=1, repeat=5))
    print(f"numpy,{case}-per-draw,{seconds * 1e9 / DRAWS:.2f}")


report("poisson-mean", 0, 100, rng.poisson)
report("poisson-large-mean", 1000, 1e6, rng.poisson)
report("bernoulli-probability", 0, 1, lambda p: rng.binomial(1, p))
report("binomial-small-trials", 1, 200, lambda n: rng.binomial(n, 0.03), int)
report("binomial-100-probability", 0, 1, lambda p: rng.binomial(100, p))
report("binomial-1e6-probability", 0.005, 0.015, lambda p: rng.binomial(10**6, p))
report("geometric-probability", 0.001, 1, rng.geometric)
report("negative-binomial-probability", 0.05, 0.95, lambda p: rng.negative_binomial(3, p))
report("negative-binomial-successes", 0.1, 2, lambda r: rng.negative_binomial(r, 0.2))
report("hypergeometric-52-trials", 1, 14, lambda n: rng.hypergeometric(13, 39, n), int)
report("hypergeometric-1e6-trials", 1000, 100_000, lambda n: rng.hypergeometric(10_000, 990_000, n), int)
report("logarithmic-probability", 0.05, 0.99, rng.logseries)
report("zipf-exponent", 1.8, 4, rng.zipf)
report("uniform-max", 1, 1e6, lambda top: rng.integers(0, top, endpoint=True), int)
report("beta-binomial-probability", 0.05, 0.95, lambda p: rng.binomial(50, rng.beta(9 * p, 9 * (1 - p))))
