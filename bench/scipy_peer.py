"""SciPy's Sobol points with chunked NumPy. Reads one request as JSON, and prints the rate at the best chunk size."""

import json
import sys
import time

import numpy as np
import scipy
from scipy import special
from scipy.stats import qmc


def radius(u):
    """The sum of -log u, with one logarithm for each run of 256 factors."""
    if u.shape[1] <= 256:
        return -np.log(u.prod(axis=1))
    return -np.log(np.multiply.reduceat(u, np.arange(0, u.shape[1], 256), axis=1)).sum(axis=1)


def dual_factor(m, root):
    """(1 - T)+ by linear interpolation in a table."""
    step = (12 * np.sqrt(m) + 20) / 4096
    w = root + step * np.arange(4098)
    table = 1 - np.exp(np.log(special.gammaincc(m, w)) + special.gammaln(m) + w - m * np.log(w))
    rise = np.diff(table)

    def factor(w):
        at = np.clip((w - root) / step, 0, 4096)
        i = at.astype(np.intp)
        return table[i] + (at - i) * rise[i]

    return factor


def integrand(request):
    """A function that sums the integrand over the rows of u, and may overwrite u."""
    m, prices = request["m"], np.array(request["prices"])
    ones, means = np.ones(m), 1 / np.linspace(2, 1, m)
    both = -np.column_stack([means, ones])
    factor = dual_factor(m, request["gammaStar"])
    # A last column of ones folds the prices into the product; option 0 is buying nothing.
    allocations = np.array(request["allocations"]).reshape(-1, m)
    menu = np.column_stack([allocations, -prices[: len(allocations)]]).T
    menu = np.ascontiguousarray(np.column_stack([np.zeros(m + 1), menu]))
    paid = np.concatenate([[0], prices])

    def uniform_dual(u):
        k = np.count_nonzero(u > 1 / (m + 1), axis=1)
        c = 1 - k / (m + 1)
        return ((np.maximum(u, c[:, None], out=u) @ ones - m * c) * (m + 1) / np.maximum(k, 1)).sum()

    def equal_dual(u):
        w = radius(u)
        return w @ factor(w)

    def mixed_dual(u):
        sums = np.log(u, out=u) @ both
        return sums[:, 0] @ factor(sums[:, 1])

    def size_prices(u):
        u.sort(axis=1)
        utility = u[:, ::-1].cumsum(axis=1) - prices
        best = utility.argmax(axis=1)
        return prices[best] @ (utility[np.arange(len(u)), best] >= 0)

    return {
        "uniform-dual": uniform_dual,
        "uniform-bundle": lambda u: prices[0] * np.count_nonzero(u @ ones >= prices[0]),
        "uniform-separate": lambda u: 0.5 * np.count_nonzero(u >= 0.5),
        "equal-dual": equal_dual,
        "equal-proportional": lambda u: prices[0] * np.count_nonzero(radius(u) >= prices[0]),
        "mixed-proportional": lambda u: prices[0] * np.count_nonzero(radius(u) >= 2 * prices[0]),
        "mixed-dual": mixed_dual,
        "mixed-bundle": lambda u: prices[0] * np.count_nonzero(np.log(u, out=u) @ means <= -prices[0]),
        "mixed-separate": lambda u: ((u <= 1 / np.e) @ means).sum(),
        "menu": lambda u: paid[(np.column_stack([u, np.ones(len(u))]) @ menu).argmax(axis=1)].sum(),
        "size-prices": size_prices,
    }[request["workload"]]


def run(sobol, total, chunk, seconds, least=1, offset=None):
    """Coordinates a second, and the mean."""
    sobol.reset()
    points, result, start = 0, 0.0, time.perf_counter()
    while points < least or time.perf_counter() - start < seconds:
        u = sobol.random(chunk)
        result += total(u if offset is None else u + offset)
        points += chunk
    return points * sobol.d / (time.perf_counter() - start), result / points


def main():
    request = json.load(sys.stdin)
    if request["workload"] == "versions":
        print(json.dumps(f"SciPy {scipy.__version__}, NumPy {np.__version__}"))
        return
    total, seconds = integrand(request), request["seconds"]
    sobol = qmc.Sobol(request["m"], scramble=True, seed=1)
    chunks = [2**k for k in range(2, 17) if 2**9 <= 2**k * request["m"] <= 2**20]
    best = max(chunks, key=lambda chunk: run(sobol, total, chunk, seconds / len(chunks))[0])
    rate = run(sobol, total, best, seconds)[0]
    # SciPy's 30-bit coordinates can be 0. Only the check pays for moving them to the middles of their cells.
    mean = run(sobol, total, best, 0, least=2**13, offset=2.0**-31)[1]
    print(json.dumps({"rate": rate, "mean": mean, "chunk": best}))


if __name__ == "__main__":
    main()
