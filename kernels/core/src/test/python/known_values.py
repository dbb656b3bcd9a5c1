"""Prints known-values.csv: the kernels of KnownValues.java at given points, by mpmath with 40 digits.

From the root of the checkout:

    scripts/revbound points --m 4 --points 32 --seed 7 --format csv |
        python3 kernels/core/src/test/python/known_values.py >kernels/core/src/test/resources/known-values.csv

Each integrand is taken from its definition. An offer is written out as a whole menu, a derivative is numerical, and an
inverse is found by bisection.
"""

import itertools
import sys

from mpmath import diff, erfinv, exp, gammainc, inf, log, mp, mpf, ncdf, sqrt

mp.dps = 40
M = 3


def crossing(rising, low, high):
    for _ in range(110):
        middle = (mpf(low) + high) / 2
        low, high = (middle, high) if rising(middle) < 0 else (low, middle)
    return high


class Uniform:
    def __init__(self, low, high):
        self.low, self.high = mpf(low), mpf(high)

    def above(self, share):
        return self.high - share * (self.high - self.low)

    def survival(self, x):
        return min(max((self.high - x) / (self.high - self.low), 0), 1)


class Weibull:
    def __init__(self, shape, scale):
        self.shape, self.scale = mpf(shape), mpf(scale)

    def above(self, share):
        return self.scale * (-log(share)) ** (1 / self.shape)

    def survival(self, x):
        return exp(-((max(x, 0) / self.scale) ** self.shape))


class Quarters:
    CHANCES = {0.25: 7 / 16, 0.5: 5 / 16, 0.75: 3 / 16, 1: 1 / 16}

    def above(self, share):
        return mpf(max(x for x in self.CHANCES if self.survival(x) > share))

    def survival(self, x):
        return sum(chance for value, chance in self.CHANCES.items() if value >= x)


RATES = [2, 1, 4]
RANGES = [Uniform(0, 1), Uniform(0.25, 0.75), Uniform(0.125, 1.5)]
EXPONENTIAL = [Weibull(1, 1 / rate) for rate in RATES]
CONTINUOUS = [Weibull(0.75, 0.5), Uniform(0.25, 1), Weibull(1, 0.5)]
MIXED = [Weibull(2, 0.5), Quarters(), Uniform(0.25, 1)]

SUBSETS = list(itertools.product((0, 1), repeat=M))
SHARES = (1, 0.5, 0.75)
OFFERS = {
    "option": [(SHARES, 1)],
    "separate": [(a, sum(p * x for p, x in zip((0.375, 0.5, 0.625), a))) for a in SUBSETS],
    "menu": [((1, 0, 0.25), 0.5), ((0.25, 1, 0), 0.625), ((0.5, 0.5, 1), 0.875), ((1, 1, 1), 1.5)],
    "sizes": [(a, (0, 0.75, 1.125, 1.5)[sum(a)]) for a in SUBSETS],
}


def dot(a, b):
    return sum(x * y for x, y in zip(a, b))


def direct(laws):
    return lambda u: [law.above(1 - x) for law, x in zip(laws, u)]


def gamma_quantile(shape, u):
    return exp(crossing(lambda y: gammainc(shape, 0, exp(y), regularized=True) - u, -60, 5))


def radial(u):
    w = gamma_quantile(M, u[0])
    direction = [-log(1 - x) for x in u[1:]]
    return [w * t / sum(direction) / rate for t, rate in zip(direction, RATES)]


def choice(menu, x):
    """The utility and the payment. A tie goes to the higher price."""
    options = [(0, 0)] + [(dot(shares, x) - price, price) for shares, price in menu]
    best = max(utility for utility, _ in options)
    return best, max(price for utility, price in options if utility > best - mpf(10) ** -30)


def on_faces(menu, x):
    def face(j, end):
        return end * choice(menu, x[:j] + [end] + x[j + 1 :])[0]

    faces = sum((face(j, law.high) - face(j, law.low)) / (law.high - law.low) for j, law in enumerate(RANGES))
    return faces - (M + 1) * choice(menu, x)[0]


def by_parts(menu, x):
    return choice(menu, x)[0] * (dot(RATES, x) - M - 1)


def uniform_dual(u):
    large = [x for x in u[:M] if x > mpf(1) / (M + 1)]
    return sum(max(1 - (1 - x) * (M + 1) / len(large), 0) for x in large)


def exponential_dual(x):
    w = dot(RATES, x)
    g = gammainc(M + 1, w, inf) - (M + 1) * gammainc(M, w, inf)
    return sum(x) * max(g, 0) * exp(w) / w**M


def score_dual(u, in_radial_coordinates):
    shapes = (0.5, 2, 3)
    scores = [gamma_quantile(k, x) for k, x in zip(shapes, u[1:] if in_radial_coordinates else u)]
    w = gamma_quantile(sum(shapes), u[0]) if in_radial_coordinates else sum(scores)
    ratio = gammainc(sum(shapes), w, inf) * exp(w) / w ** sum(shapes)

    def virtual_value(law, shape, g):
        def value(score):
            return law.above(gammainc(shape, score, inf, regularized=True))

        return value(g) - g * diff(value, g) * ratio

    return sum(max(virtual_value(law, k, g * w / sum(scores)), 0) for law, k, g in zip(CONTINUOUS, shapes, scores))


def diagonal(laws, u):
    scores = [sqrt(2) * erfinv(2 * x - 1) for x in u[:M]]
    centred = [t - sum(scores) / M for t in scores]
    shift = crossing(lambda s: dot(SHARES, [law.above(ncdf(-t - s)) for law, t in zip(laws, centred)]) - 1, -9, 9)
    return ncdf(-shift * sqrt(M))


def tail(laws, price, u):
    """The tilts are those of TestTilts: a rank is below an edge with the chance edge ** power."""
    edges = [0] + [mpf(4) ** -k for k in range(8, -1, -1)]
    cells = list(zip(edges, edges[1:]))
    tilts = {1: 0.25, 0.5: 0.25, 0.25: 0.5}
    drawn = 1 if u[0] < 0.25 else 0.5 if u[0] < 0.5 else 0.25

    def density(cell, power):
        return (cell[1] ** power - cell[0] ** power) / (cell[1] - cell[0])

    own = [next(cell for cell in cells if x < cell[1] ** drawn) for x in u[1:]]
    ranks = [cell[0] + (x - cell[0] ** drawn) / density(cell, drawn) for cell, x in zip(own, u[1:])]
    chance = 0
    for j, law in enumerate(laws):
        a, b = (i for i in range(M) if i != j)
        rest = SHARES[a] * laws[a].above(ranks[a]) + SHARES[b] * laws[b].above(ranks[b])
        mixture = sum(share * density(own[a], power) * density(own[b], power) for power, share in tilts.items())
        chance += min(law.survival((price - rest) / SHARES[j]), ranks[a], ranks[b]) / mixture
    return price * chance


def row(u):
    goods = {
        "ranges": direct(RANGES)(u),
        "exponential": direct(EXPONENTIAL)(u),
        "radial": radial(u),
        "mixed": direct(MIXED)(u),
    }
    values = {f"u{j}": x for j, x in enumerate(u)}
    values["uniform dual"] = uniform_dual(u)
    values["trivial dual"] = sum(u[:M]) * (M + 1) / M
    values["exponential dual"] = exponential_dual(goods["exponential"])
    values["radial dual"] = exponential_dual(goods["radial"])
    values["score dual"] = score_dual(u, False)
    values["radial score dual"] = score_dual(u, True)
    for (name, x), (offer, menu) in itertools.product(goods.items(), OFFERS.items()):
        values[f"{name} {offer}"] = choice(menu, x)[1]
        if name != "mixed":
            values[f"{name} {offer} by parts"] = (on_faces if name == "ranges" else by_parts)(menu, x)
    for name, laws in {"ranges": RANGES, "exponential": EXPONENTIAL, "continuous": CONTINUOUS}.items():
        values[f"{name} diagonal"] = diagonal(laws, u)
    values["exponential tail"] = tail(EXPONENTIAL, 6, u)
    values["mixed tail"] = tail(MIXED, 2.25, u)
    return values


rows = [row([mpf(float(x)) for x in line.split(",")]) for line in sys.stdin]
print("# Written by src/test/python/known_values.py, which says how.")
print(",".join(rows[0]))
for values in rows:
    print(",".join(repr(float(value)) for value in values.values()))
