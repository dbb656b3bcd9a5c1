"""Fused Numba loops: each point is made, used and dropped in one pass, with SciPy's scrambled direction numbers."""

import ctypes
import json
import sys
import time

import numba
import numpy as np
from numba.extending import get_cython_function_address
from scipy.stats import qmc

import scipy_peer

UNIT = 2.0**-30
compiled = numba.njit(fastmath=True, error_model="numpy")
ndtri = ctypes.CFUNCTYPE(ctypes.c_double, ctypes.c_double)(get_cython_function_address("scipy.special.cython_special", "ndtri"))


@compiled
def rank(digits):
    return (digits + 0.5) * UNIT


@compiled
def radius(point):
    """The sum of -log u, with one logarithm for each run of 256 factors."""
    total = 0.0
    for first in range(0, len(point), 256):
        product = 1.0
        run = point[first : first + 256]
        for j in range(len(run)):
            product *= rank(run[j])
        total -= np.log(product)
    return total


def integrand(request):
    """A compiled function of one point's digits. The loops index their arrays, which lets LLVM vectorize them."""
    m = request["m"]
    price = (request["prices"] or [0])[0]
    means = 1 / np.linspace(2, 1, m)
    root = request["gammaStar"]
    step, table = scipy_peer.dual_table(m, root)

    @compiled
    def factor(w):
        at = min(max((w - root) / step, 0), 4096)
        i = int(at)
        return table[i] + (at - i) * (table[i + 1] - table[i])

    def uniform_dual(point):
        least = np.int32(2**30 / (m + 1))
        k = 0
        for j in range(m):
            k += point[j] > least
        c = 1 - k / (m + 1)
        total = 0.0
        for j in range(m):
            total += max(rank(point[j]) - c, 0.0)
        return total * (m + 1) / max(k, 1)

    def uniform_bundle(point):
        total = 0
        for j in range(m):
            total += point[j]
        return price * (total * UNIT >= price)

    def uniform_separate(point):
        sold = 0
        for j in range(m):
            sold += point[j] >> 29
        return 0.5 * sold

    def equal_dual(point):
        w = radius(point)
        return w * factor(w)

    def mixed_dual(point):
        w, total = 0.0, 0.0
        for j in range(m):
            y = -np.log(rank(point[j]))
            w += y
            total += y * means[j]
        return total * factor(w)

    def mixed_bundle(point):
        total = 0.0
        for j in range(m):
            total -= np.log(rank(point[j])) * means[j]
        return price * (total >= price)

    def mixed_separate(point):
        total = 0.0
        for j in range(m):
            total += means[j] * (rank(point[j]) <= 1 / np.e)
        return total

    def fee(point):
        gain, sold = 0.0, 0
        for j in range(m):
            gain += max(rank(point[j]) - 0.1, 0.0)
            sold += rank(point[j]) > 0.1
        return (0.38 * m + 0.1 * sold) * (gain >= 0.38 * m)

    def keister(point):
        total = 0.0
        for j in range(m):
            total += ndtri(rank(point[j])) ** 2
        return np.pi ** (m / 2) * np.cos(np.sqrt(total / 2))

    return compiled(
        {
            "uniform-dual": uniform_dual,
            "uniform-bundle": uniform_bundle,
            "uniform-separate": uniform_separate,
            "equal-dual": equal_dual,
            "equal-proportional": lambda point: price * (radius(point) >= price),
            "mixed-proportional": lambda point: price * (radius(point) >= 2 * price),
            "mixed-dual": mixed_dual,
            "mixed-bundle": mixed_bundle,
            "mixed-separate": mixed_separate,
            "fee": fee,
            "keister": keister,
        }[request["workload"].removeprefix("typed-")]
    )


def measure(request):
    value = integrand(request)
    sobol = qmc.Sobol(request["m"], scramble=True, seed=1)
    # SciPy has no public way to its direction numbers.
    directions, shift = sobol._sv.T.astype(np.int32, order="C"), sobol._shift.astype(np.int32)

    @compiled
    def mean(directions, point, points):
        total = 0.0
        for i in range(1, points + 1):
            total += value(point)
            digit = 0
            while not i >> digit & 1:
                digit += 1
            for j in range(len(point)):
                point[j] ^= directions[digit, j]
        return total / points

    points = 2**13
    mean(directions, shift.copy(), 1)
    while True:
        start = time.perf_counter()
        result = mean(directions, shift.copy(), points)
        seconds = time.perf_counter() - start
        if seconds > request["seconds"]:
            return {"rate": points * request["m"] / seconds, "mean": result}
        points *= 2


if __name__ == "__main__":
    asked = json.load(sys.stdin)
    print(json.dumps(f"Numba {numba.__version__}" if asked["workload"] == "versions" else measure(asked)))
