"""SciPy's Sobol points with chunked NumPy. Reads one request as JSON, and prints the rate of the best way and chunk size."""

import ctypes
import json
import pathlib
import sys
import time

import numpy as np
import scipy
from scipy import special
from scipy.stats import qmc

import scipy_goods
import scipy_score


def radius(u):
    """The sum of -log u, with one logarithm for each run of 256 factors."""
    if u.shape[1] <= 256:
        return -np.log(u.prod(axis=1))
    return -np.log(np.multiply.reduceat(u, np.arange(0, u.shape[1], 256), axis=1)).sum(axis=1)


def dual_table(m, root):
    """A step, and 1 - T at its multiples from the root on."""
    step = (12 * np.sqrt(m) + 20) / 4096
    w = root + step * np.arange(4098)
    return step, 1 - np.exp(np.log(special.gammaincc(m, w)) + special.gammaln(m) + w - m * np.log(w))


def dual_factor(m, root):
    """(1 - T)+ by linear interpolation in a table."""
    step, table = dual_table(m, root)
    rise = np.diff(table)

    def factor(w):
        at = np.clip((w - root) / step, 0, 4096)
        i = at.astype(np.intp)
        return table[i] + (at - i) * rise[i]

    return factor


def ways(request):
    """Ways to sum the integrand. Each, when called, sets up and gives a function of the rows of u, which may overwrite u."""
    if request["workload"].endswith("score"):
        return scipy_score.ways(request)
    if request["goods"]:
        return scipy_goods.ways(request)
    if request["allocations"]:
        return [lambda kind=kind: menu(request, kind) for kind in (np.float64, np.float32)]
    return [lambda: integrand(request)]


def menu(request, kind):
    """In float32 it trusts the rounded choice, which spares it the second look that revbound takes at close calls."""
    m, prices = request["m"], np.array(request["prices"])
    # A last column of ones folds the prices into the product; option 0 is buying nothing.
    options = np.vstack([np.zeros(m + 1), np.column_stack([request["allocations"], -prices])]).T.astype(kind, order="C")
    paid = np.concatenate([[0], prices])

    def total(u):
        x = np.ones((len(u), m + 1), kind)
        x[:, :m] = u
        return paid[(x @ options).argmax(axis=1)].sum()

    return total


def integrand(request):
    m, prices = request["m"], np.array(request["prices"])
    ones, means = np.ones(m), 1 / np.linspace(2, 1, m)
    both = -np.column_stack([means, ones])
    factor = dual_factor(m, request["gammaStar"])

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

    def fee(u):
        sold = np.count_nonzero(u > 0.1, axis=1)
        return (0.38 * m + 0.1 * sold) @ (np.maximum(u, 0.1, out=u) @ ones >= 0.48 * m)

    def keister(u):
        z = special.ndtri(u, out=u)
        return np.pi ** (m / 2) * np.cos(np.sqrt(np.einsum("ij,ij->i", z, z) / 2)).sum()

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
        "size-prices": size_prices,
        "fee": fee,
        "keister": keister,
    }[request["workload"].removeprefix("typed-")]


def run(sobol, total, chunk, seconds, least=1, offset=None):
    """Coordinates a second, and the mean."""
    sobol.reset()
    points, result, start = 0, 0.0, time.perf_counter()
    while points < least or time.perf_counter() - start < seconds:
        u = sobol.random(chunk)
        result += total(u if offset is None else u + offset)
        points += chunk
    return points * sobol.d / (time.perf_counter() - start), result / points


def blas_kernel():
    """The code that NumPy's own OpenBLAS picked for this CPU."""
    for library in pathlib.Path(np.__file__).parent.parent.glob("numpy.libs/*openblas*"):
        for name in ("scipy_openblas_get_corename64_", "openblas_get_corename64_", "openblas_get_corename"):
            if function := getattr(ctypes.CDLL(str(library)), name, None):
                function.restype = ctypes.c_char_p
                return "OpenBLAS kernel " + function().decode()
    return "an unknown BLAS kernel"


def tune(request, sobol):
    seconds = request["seconds"]
    totals = [way() for way in ways(request)]
    chunks = [2**k for k in range(2, 17) if 2**9 <= 2**k * request["m"] <= 2**20]
    trials = [(way, chunk) for way in range(len(totals)) for chunk in chunks]
    way, chunk = max(trials, key=lambda trial: run(sobol, totals[trial[0]], trial[1], seconds / len(chunks))[0])
    rate = run(sobol, totals[way], chunk, seconds)[0]
    # SciPy's 30-bit coordinates can be 0. Only the check pays for moving them to the middles of their cells.
    mean = run(sobol, totals[way], chunk, 0, least=2**13, offset=2.0**-31)[1]
    return {"rate": rate, "mean": mean, "way": way, "chunk": chunk}


def main():
    request = json.load(sys.stdin)
    if request["workload"] == "versions":
        print(json.dumps(f"SciPy {scipy.__version__}, NumPy {np.__version__} with {blas_kernel()}"))
        return
    sobol = qmc.Sobol(request["m"], scramble=True, seed=1)
    if "points" in request:
        print(json.dumps({"rate": run(sobol, ways(request)[request["way"]](), request["chunk"], 0, least=request["points"])[0]}))
    else:
        print(json.dumps(tune(request, sobol)))


if __name__ == "__main__":
    main()
