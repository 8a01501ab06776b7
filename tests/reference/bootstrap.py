"""Writes bootstrap.json: statistics, jackknife accelerations and intervals, from NumPy and SciPy on expanded data.

Run it from anywhere: python3 bootstrap.py. The committed values come from NumPy 1.24.2 and SciPy 1.10.1.
"""
import json
from pathlib import Path

import numpy as np
from scipy import stats

SAMPLES = [
    {"values": [8, -1.5, 0, 2.25, 40, 3, 17, 5.5], "counts": [3, 4, 9, 12, 1, 0, 2, 6]},
    {"values": [1, 2, 4, 7, 11, 16, 29, 37, 56, 92, 150], "counts": [1, 2, 1, 1, 3, 1, 1, 1, 2, 1, 1]},
]


def statistics(first):
    return {
        "mean": np.mean,
        "variance": lambda x: np.var(x, ddof=1),
        "sd": lambda x: np.std(x, ddof=1),
        "median": np.median,
        "p12.5": lambda x: np.percentile(x, 12.5),
        "p90": lambda x: np.percentile(x, 90),
        "entropy": lambda x: stats.entropy(np.unique(x, return_counts=True)[1], base=2),
        "distinct": lambda x: float(len(np.unique(x))),
        "share": lambda x: np.mean(x == first),
    }


def acceleration(data, statistic):
    left_out = np.array([statistic(np.delete(data, i)) for i in range(len(data))])
    influence = left_out.mean() - left_out
    return 0.0 if np.ptp(left_out) == 0 else np.sum(influence**3) / (6 * np.sum(influence**2) ** 1.5)


def case(sample, name, statistic):
    data = np.repeat(np.array(sample["values"], dtype=float), sample["counts"])
    runs = {
        method.lower(): stats.bootstrap(
            (data,), statistic, vectorized=False, n_resamples=59, confidence_level=0.8, method=method, random_state=1
        )
        for method in ("percentile", "basic", "BCa")
    }
    return {
        **sample,
        "statistic": name,
        "estimate": statistic(data),
        "acceleration": acceleration(data, statistic),
        "standard_error": runs["basic"].standard_error,
        # SciPy's BCa is NaN where the jackknife is constant.
        "intervals": {m: list(r.confidence_interval) for m, r in runs.items() if np.isfinite(r.confidence_interval).all()},
        "replicates": runs["basic"].bootstrap_distribution.tolist(),
    }


cases = [case(s, name, f) for s in SAMPLES for name, f in statistics(s["values"][0]).items()]
Path(__file__).with_suffix(".json").write_text("[\n" + ",\n".join(map(json.dumps, cases)) + "\n]\n")
