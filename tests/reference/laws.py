"""Writes the reference values of the laws with mpmath: python3 tests/reference/laws.py

Nothing here shares a method with the product. Masses come from the textbook formulas at 60 digits, long sums from
the Euler-Maclaurin formula, and dice from exact counts.
"""
from functools import lru_cache
from math import comb
from pathlib import Path

from mpmath import diff, exp, expm1, gammainc, inf, log, log1p, loggamma, mp, mpf, nstr, sqrt
from mpmath.calculus.quadrature import GaussLegendre

mp.dps = 60
NODES = GaussLegendre(mp).calc_nodes(4, mp.prec)
DIRECT = 200
STEP = mpf(2) ** -20
NEGLIGIBLE = mpf("1e-22")

LAWS = """
poisson --mean 1e-30
poisson --mean 1e-9
poisson --mean 0.5
poisson --mean 4
poisson --mean 15.5
poisson --mean 100
poisson --mean 1000.25
poisson --mean 1e5
poisson --mean 1e9
poisson --mean 1e12
poisson --mean 1e18
poisson --mean 4 --min 1
poisson --mean 1e-9 --min 1
poisson --mean 4 --min 50
poisson --mean 4 --min 86
poisson --mean 4 --min 92
poisson --mean 4 --min 1000000000000
poisson --mean 1000 --max 10
poisson --mean 1e12 --min 1000100000000
poisson --mean 1e12 --min 999999000000 --max 1000000500000
poisson --mean 1e18 --max 900000000000000000
binomial --trials 1 --probability 0.3
binomial --trials 10 --probability 0.3
binomial --trials 100 --probability 0.5
binomial --trials 1000 --probability 0.999
binomial --trials 20000000 --probability 3e-10
binomial --trials 1000000000 --probability 0.3
binomial --trials 3000000000000 --probability 0.3
binomial --trials 4000000000000 --probability 0.3
binomial --trials 1000000000000000000 --probability 4e-18
binomial --trials 999999999999999999 --probability 0.3
binomial --trials 1000000000000000000 --probability 0.9999999999999999
binomial --trials 1000000 --probability 0.1 --min 900000
bernoulli --probability 1e-20
bernoulli --probability 0.7
geometric --probability 0.2
geometric --probability 0.999999 --failures
geometric --probability 1e-6
geometric --probability 1e-19
geometric --probability 0.01 --min 1000000
geometric --probability 1e-25 --max 1000000
negative-binomial --successes 3 --probability 0.5
negative-binomial --successes 2000 --probability 0.5
negative-binomial --successes 1e-8 --probability 0.5
negative-binomial --successes 0.1 --probability 1e-6
negative-binomial --successes 1.5 --probability 1e-17
negative-binomial --successes 1e17 --probability 0.3
negative-binomial --successes 1e12 --probability 0.999999999999
negative-binomial --successes 2.5 --probability 0.5 --min 100000
hypergeometric --population 52 --successes 13 --trials 5
hypergeometric --population 1000 --successes 400 --trials 100
hypergeometric --population 1000 --successes 990 --trials 980
hypergeometric --population 200000000000000000 --successes 100000000000000000 --trials 30
hypergeometric --population 1000000000000000000 --successes 300000000000000001 --trials 700000000000000003
hypergeometric --population 1000000000000 --successes 3 --trials 5
hypergeometric --population 1000000 --successes 400000 --trials 100000 --max 100
logarithmic --probability 1e-12
logarithmic --probability 0.9
logarithmic --probability 0.999999999999
logarithmic --probability 0.5 --min 10000
zipf --exponent 2
zipf --exponent 1.1
zipf --exponent 2.5
zipf --exponent 3.5
zipf --exponent 60
zipf --exponent 1.1 --max 1000000
zipf --exponent 1 --max 1000000000000000000
zipf --exponent 0 --max 1000
zipf --exponent 4 --min 1000000000000
pareto --exponent 0.5
pareto --exponent 1.5
pareto --exponent 2.5
pareto --exponent 40
pareto --exponent 0.001 --max 1000000000000
uniform --min -3 --max 8
uniform --min -4000000000000000000 --max 9000000000000000000
dice --trials 2 --sides 6
dice --trials 3 --sides 1000000000000
dice --trials 40 --sides 6
dice --trials 41 --sides 6
dice --trials 41 --sides 2
dice --trials 40 --sides 1000000
dice --trials 41 --sides 1000000
dice --trials 42 --sides 100000000000000000
dice --trials 1000 --sides 20
dice --trials 10 --sides 6 --min 50
dice --trials 100 --sides 6 --min 500
normal --mean 0.3 --sigma 0.05
normal --mean -7.5 --sigma 0.5
normal --mean 0.25 --sigma 1.99
normal --mean 0.25 --sigma 2
normal --mean 100 --sigma 15
normal --mean -1e18 --sigma 1e17
normal --mean 0 --sigma 1000 --min 1000000
normal --mean 0 --sigma 10 --max -3
negative-binomial --mean 4.5 --successes 1.5
negative-binomial --mean 4 --successes 1e18
negative-binomial --mean 1e15 --successes 0.3
negative-binomial --mean 1e-9 --successes 2
negative-binomial --mean 3 --successes 1e9 --min 400
beta-binomial --trials 12 --probability 0.3 --correlation 0.2
beta-binomial --trials 1 --probability 0.3 --correlation 0.9
beta-binomial --trials 20 --probability 0.4 --correlation 0.7
beta-binomial --trials 20 --probability 0.4 --correlation 0.7 --min 3 --max 19
beta-binomial --trials 500 --probability 0.9 --correlation 0.2
beta-binomial --trials 500 --probability 0.5 --correlation 0.3333333333333333
beta-binomial --trials 100 --probability 1e-30 --correlation 0.999999999
beta-binomial --trials 100000 --probability 0.3 --correlation 0.001
beta-binomial --trials 100000 --probability 0.3 --correlation 0.001 --min 90000
beta-binomial --trials 1000000000000 --probability 0.6 --correlation 0.8
beta-binomial --trials 1000000000000 --probability 0.6 --correlation 0.8 --min 5 --max 999999000000
beta-binomial --trials 1000000000000000000 --probability 0.3 --correlation 1e-17
beta-binomial --trials 1000000000000000000 --probability 0.3 --correlation 1e-21 --max 200000000000000000
beta-binomial --trials 1000 --probability 0.3 --correlation 1e-25 --min 900
benford
benford --digits 2
benford --digits 18
benford --digits 3 --min 500
poisson --mean 4 --zero-inflation 0.3
poisson --mean 1e-9 --zero-inflation 0.999999
poisson --mean 1e12 --zero-inflation 1e-20
poisson --mean 2 --min 1 --zero-inflation 0.6
normal --mean -40 --sigma 3 --zero-inflation 0.25
pareto --exponent 1.5 --zero-inflation 0.5
beta-binomial --trials 20 --probability 0.4 --correlation 0.7 --zero-inflation 0.1
""".strip().splitlines()

# Formulas of the user's own, each with the named law that it equals.
FORMULAS = {
    "--mass exp(-4)*4^k/factorial(k)": "poisson --mean 4",
    "--mass exp(-1e5)*1e5^k/k!": "poisson --mean 1e5",
    "--mass 0.5^k --min 1": "geometric --probability 0.5",
    "--mass 1e-6*exp(k*log(1-1e-6))": "geometric --probability 1e-6 --failures",
    "--mass 6/(pi^2*k^2) --min 1": "zipf --exponent 2",
    "--mass 90/(pi^4*k^4) --min 1": "zipf --exponent 4",
    "--mass 1/(k*(k+1)) --min 1": "pareto --exponent 1",
    "--mass 1/k-1/(k+1) --min 1": "pareto --exponent 1",
    "--mass k^-2.5-(k+1)^-2.5 --min 1": "pareto --exponent 2.5",
    "--mass k^-0.5-(k+1)^-0.5 --min 1": "pareto --exponent 0.5",
    "--mass choose(k+2,k)*0.5^(k+3)": "negative-binomial --successes 3 --probability 0.5",
    "--mass choose(2000,k)/2^1900 --max 2000": "binomial --trials 2000 --probability 0.5",
    "--mass choose(100,k)*0.3^k*0.7^(100-k) --max 100": "binomial --trials 100 --probability 0.3",
    "--mass 1/k --min 1 --max 1000000000000": "zipf --exponent 1 --max 1000000000000",
}


def log_choose(n, k):
    return loggamma(n + 1) - loggamma(k + 1) - loggamma(n - k + 1)


def dice_up_to(n, sides, total):
    m = total - n
    return sum((-1) ** j * comb(n, j) * comb(m - j * sides + n, n) for j in range(m // sides + 1)) if m >= 0 else 0


def shapes(given):
    p, rho = mpf(float(given["probability"])), mpf(float(given["correlation"]))
    return p * (1 - rho) / rho, (1 - p) * (1 - rho) / rho


def definition(name, given):
    """The log of a weight in proportion to the mass, the least and greatest values, and a value near the peak or valley."""
    real = {key: mpf(float(text)) for key, text in given.items() if text}
    p, s, mean = real.get("probability"), real.get("exponent"), real.get("mean")
    n = int(given.get("trials", 0))
    if name == "poisson":
        return lambda k: k * log(mean) - loggamma(k + 1), 0, inf, mean
    if name in ("binomial", "bernoulli"):
        n = n or 1
        return lambda k: k * log(p / (1 - p)) - loggamma(k + 1) - loggamma(n - k + 1), 0, n, (n + 1) * p
    if name == "geometric":
        return lambda k: k * log1p(-p), 0 if "failures" in given else 1, inf, 0
    if name == "negative-binomial":
        r = real["successes"]
        p = p or r / (r + mean)
        return lambda k: loggamma(k + r) - loggamma(k + 1) + k * log1p(-p), 0, inf, (r - 1) * (1 - p) / p
    if name == "hypergeometric":
        size, good = int(given["population"]), int(given["successes"])
        return lambda k: log_choose(good, k) + log_choose(size - good, n - k), max(0, n - size + good), min(n, good), mpf(good + 1) * (n + 1) / (size + 2)
    if name == "beta-binomial":
        a, b = shapes(given)
        turn = (n + 1) * (a - 1) / (a + b - 2) if (a - 1) * (b - 1) > 0 else n * (a > b)
        return lambda k: loggamma(k + a) - loggamma(k + 1) + loggamma(n - k + b) - loggamma(n - k + 1), 0, n, turn
    if name == "benford":
        least = 10 ** (int(given.get("digits", 1)) - 1)
        return lambda k: log(log1p(1 / k)), least, 10 * least - 1, least
    if name == "logarithmic":
        return lambda k: k * log(p) - log(k), 1, inf, 1
    if name == "zipf":
        return lambda k: -s * log(k), 1, inf, 1
    if name == "pareto":
        return lambda k: -s * log(k) + log(-expm1(-s * log1p(1 / k))), 1, inf, 1
    if name == "uniform":
        return lambda k: mpf(0), -inf, inf, int(given["min"])
    if name == "dice":
        sides = int(given["sides"])
        return lambda k: log(dice_up_to(n, sides, int(k)) - dice_up_to(n, sides, int(k) - 1)), n, n * sides, mpf(n) * (sides + 1) / 2
    return lambda k: -(((k - mean) / real["sigma"]) ** 2) / 2, -inf, inf, mp.nint(mean)


def falling_sum(term, count):
    """The sum of term(0) to term(count - 1), which never rise again once they are negligible."""
    total = mpf(0)
    for i in range(count if count <= 3 * DIRECT else DIRECT):
        total += term(i)
        if i > 2 and abs(term(i)) < NEGLIGIBLE**2 * abs(total):
            return total
    if count <= 3 * DIRECT:
        return total

    def correction(x):
        return term(x) / 2 - sum(diff(term, x, order, h=STEP) / divisor for order, divisor in ((1, 12), (3, -720), (5, 30240)))

    total += correction(DIRECT)
    start, end = mpf(DIRECT), count - DIRECT
    while start < end:
        width = min(start, (count - start) / 2, end - start)
        part = width / 2 * sum(weight * term(start + width * (x + 1) / 2) for x, weight in NODES)
        total, start = total + part, start + width
        if abs(part) < NEGLIGIBLE * abs(total):
            return total
    return total - correction(end) + sum(term(i) for i in range(end, count))


class Law:
    def __init__(self, text):
        name, *options = text.split(" --")
        self.name, self.given = name, dict((option.split() + [""])[:2] for option in options)
        log_weight, low, high, peak = definition(name, self.given)
        self.low = max(low, int(self.given["min"])) if "min" in self.given else low
        self.high = min(high, int(self.given["max"])) if "max" in self.given else high
        self.peak = int(min(max(int(peak), self.low), self.high))
        self.is_valley = name == "beta-binomial" and max(shapes(self.given)) < 1
        self.top = log_weight(mpf(self.peak))
        self.log_weight = lru_cache(None)(lambda k: log_weight(mpf(k)) - self.top)
        self.total = self.between(self.low, self.high)

    def between(self, low, high):
        if self.name == "dice":
            n, sides = int(self.given["trials"]), int(self.given["sides"])
            return (dice_up_to(n, sides, high) - dice_up_to(n, sides, low - 1)) / exp(self.top)
        return self.sum(lambda k: 1, low, high) if low <= high else mpf(0)

    def sum(self, function, low, high):
        def term(k):
            return function(k) * exp(self.log_weight(k))

        peak = int(min(max(self.peak, low), high))
        if self.is_valley:
            return falling_sum(lambda i: term(low + i), peak - low) + falling_sum(lambda i: term(high - i), high - peak + 1)
        return falling_sum(lambda i: term(peak + i), high - peak + 1) + falling_sum(lambda i: term(peak - 1 - i), peak - low)

    def moments(self):
        """The mean, the variance and the entropy in bits, or None where the sums would be too long."""
        if self.name == "dice" and self.high - self.low > 3 * DIRECT:
            return None
        order = float(self.given["exponent"]) - (self.name == "zipf") if "exponent" in self.given and self.high == inf else inf

        def expect(function):
            return self.sum(function, self.low, self.high) / self.total

        shift = expect(lambda k: k - self.peak) if order > 1 else inf
        variance = expect(lambda k: (k - self.peak - shift) ** 2) if order > 2 else inf
        return self.peak + shift, variance, expect(lambda k: log(self.total) - self.log_weight(k)) / log(2)

    def points(self):
        """The ends, the peak, both sides of the switches in the log-mass, and where the mass has fallen by set factors."""
        low, high = max(self.low, -(2**63)), min(self.high, 2**63 - 1)
        points = {low, low + 1, high - 1, high, self.peak, 15, 16, self.peak * 48 // 100, self.peak * 51 // 100, 2 * self.peak, self.peak * 206 // 100}
        for direction, room in ((1, high - self.peak), (-1, self.peak - low)):
            for fall in (1, 12, 190, 210, 650):
                near, far = 0, room
                while far - near > max(1, near // 100):
                    middle = max(int(sqrt((near + 1) * far)), near + 1) if far > 4 * near + 4 else (near + far) // 2
                    near, far = (middle, far) if self.log_weight(self.peak + direction * middle) > -fall else (near, middle)
                points.add(self.peak + direction * far)
        return sorted(k for k in points if low <= k <= high)

    def row(self, k):
        log_pmf = self.log_weight(k) - log(self.total)
        if log_pmf < -900:
            return log_pmf, int(k > self.peak), int(k < self.peak)
        return log_pmf, self.between(self.low, k) / self.total, self.between(k + 1, self.high) / self.total


class ZeroInflated:
    def __init__(self, text):
        law, zero = text.split(" --zero-inflation ")
        self.law, self.zero = Law(law), mpf(float(zero))
        self.rest = 1 - self.zero

    def own_mass(self, k):
        return exp(self.law.log_weight(k)) / self.law.total if self.law.low <= k <= self.law.high else 0

    def points(self):
        return sorted({0, *self.law.points()})

    def row(self, k):
        law = self.law
        log_pmf = log(self.zero + self.rest * self.own_mass(0)) if k == 0 else log(self.rest) + law.row(k)[0]
        cdf, sf = law.row(k)[1:] if law.low <= k else (0, 1)
        return log_pmf, self.rest * cdf + self.zero * (k >= 0), self.rest * sf + self.zero * (k < 0)

    def moments(self):
        mean, variance, entropy = self.law.moments()
        own, at_zero = self.own_mass(0), self.zero + self.rest * self.own_mass(0)
        nonzero = entropy + (own * log(own, 2) if own else 0) - (1 - own) * log(self.rest, 2)
        second = self.rest * (variance + mean**2)
        return self.rest * mean, second - (self.rest * mean) ** 2, self.rest * nonzero - at_zero * log(at_zero, 2)


def line(*fields):
    def show(field):
        return str(field) if isinstance(field, (str, int)) else "Infinity" if field == inf else "0" if abs(field) < 1e-320 else nstr(field, 17)

    return "\t".join(map(show, fields)) + "\n"


def main():
    folder = Path(__file__).parent
    with open(folder / "law-probabilities.tsv", "w") as probabilities, open(folder / "law-moments.tsv", "w") as moments:
        probabilities.write(line("law", "value", "log_pmf", "cdf", "sf"))
        moments.write(line("law", "mean", "variance", "entropy"))
        for text in LAWS + list(FORMULAS):
            law = ZeroInflated(text) if "zero-inflation" in text else Law(FORMULAS.get(text, text))
            probabilities.writelines(line(text, k, *law.row(k)) for k in law.points())
            if values := law.moments():
                moments.write(line(text, *values))
    with open(folder / "chi-square-tails.tsv", "w") as tails:
        tails.write(line("df", "statistic", "tail"))
        for df in (1, 2, 3, 10, 31, 32, 999, 100000):
            for statistic in (1e-10, df / 2, float(df), df + 1.99, df + 2.01, df + 5 * (2 * df) ** 0.5, df + 30 * (2 * df) ** 0.5, df + 1300.0):
                tails.write(line(df, repr(statistic), gammainc(mpf(df) / 2, mpf(statistic) / 2, regularized=True)))


main()
