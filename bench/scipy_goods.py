"""The peer's ways to sell goods that are not the paper's. The fastest of them is measured."""

import numpy as np
from scipy import special, stats
from scipy.stats import sampling


def atoms(good):
    """A discrete good's values and chances."""
    return np.split(np.array(good["parameters"]), 2)


def frozen(good):
    p = good["parameters"]
    if good["family"] == "lognormal":
        return stats.lognorm(p[1], scale=np.exp(p[0]))
    return getattr(stats, good["family"])(*p)


def polynomial(good):
    """SciPy's fitted quantiles, at their default accuracy of 1e-10 in u."""
    law = frozen(good)
    return sampling.NumericalInversePolynomial(law, center=law.median(), domain=law.support()).ppf


def formula(good):
    p = good["parameters"]
    if good["family"] == "lognormal":
        return lambda u: np.exp(p[0] + p[1] * special.ndtri(u))
    if good["family"] == "lomax":
        return lambda u: np.power(1 - u, -1 / p[0]) - 1
    return polynomial(good)


def guide_table(good):
    values, chances = atoms(good)
    table = sampling.DiscreteGuideTable(chances)
    return lambda u: values[np.maximum(table.ppf(u), 0).astype(np.intp)]


def numpy_guide(good):
    """A guide table so fine that a cell holds one step at most."""
    values, chances = atoms(good)
    ends = np.cumsum(chances)
    cells = 2 ** int(np.ceil(-np.log2(chances.min())))
    guide = np.searchsorted(ends, np.arange(cells) / cells, side="right")

    def quantile(u):
        index = guide.take((u * cells).astype(np.intp))
        index += u >= ends.take(index)
        return values.take(index, mode="clip")

    return quantile


def worth(goods, m, quantiles):
    """Each buyer's sum of values."""
    each, ones = [quantiles(good) for good in goods], np.ones(m)
    if len(each) == 1:
        return lambda u: each[0](u) @ ones
    return lambda u: sum(quantile(column) for quantile, column in zip(each, np.ascontiguousarray(u.T)))


def lomax_worth(good, m):
    """In place, and with u for 1 - u."""
    power, ones = -1 / good["parameters"][0], np.ones(m)
    return lambda u: np.exp(np.multiply(np.log(u, out=u), power, out=u), out=u) @ ones - m


def step_worth(good, m):
    values, chances = atoms(good)
    steps, ones = list(zip(np.cumsum(chances), np.diff(values))), np.ones(m, np.float32)
    return lambda u: m * values[0] + sum(rise * ((u >= start).astype(np.float32) @ ones).astype(float) for start, rise in steps)


def bounded(goods, m, price):
    """Not a tool of SciPy's, but revbound's own method: bounds from 1,024 cells settle most sales, and quantiles the rest."""
    quantiles = numpy_guide if goods[0]["family"] == "discrete" else formula
    exact = worth(goods, m, quantiles)
    with np.errstate(divide="ignore"):
        edges = np.array([quantiles(good)(np.arange(1024) / 1024) for good in goods])
    tops = [[atoms(good)[0][-1] if good["family"] == "discrete" else frozen(good).support()[1]] for good in goods]
    units = np.minimum(np.hstack([edges, tops]) / price, 1.001) * 2**23
    cells = (np.floor(units[:, :-1]).astype(np.int64) | np.ceil(units[:, 1:]).astype(np.int64) << 32).ravel()
    starts = np.arange(m) * 1024

    def total(u):
        index = (u * 1024).astype(np.intp)
        sums = cells.take(index + starts if len(goods) > 1 else index).sum(axis=1)
        sure = (sums & 0xFFFFFFFF) > 2**23
        unsure = ~sure & (sums >> 32 >= 2**23)
        return price * np.count_nonzero(sure) + (bundle(price, exact)(u[unsure]) if unsure.any() else 0)

    return total


def bundle(price, worths):
    return lambda u: price * np.count_nonzero(worths(u) >= price * (1 - 1e-10))


def separate(goods, prices):
    """A comparison for each coordinate, and no quantiles."""
    if goods[0]["family"] == "discrete":
        values, chances = atoms(goods[0])
        least = np.array([chances[values < prices[0]].sum()])
    else:
        least = np.array([frozen(good).cdf(price) for good, price in zip(goods, prices)])
    if len(goods) == 1:
        return lambda u: prices[0] * np.count_nonzero(u >= least[0])
    return lambda u: ((u >= least) @ prices).sum()


def ways(request):
    goods, m, prices = request["goods"], request["m"], np.array(request["prices"])
    if request["workload"].endswith("separate"):
        return [lambda: separate(goods, prices)]
    if request.get("bounds"):
        return [lambda: bounded(goods, m, prices[0])]
    first = goods[0]
    if first["family"] == "discrete":
        worths = [lambda: worth(goods, m, guide_table), lambda: worth(goods, m, numpy_guide)]
        worths += [lambda: step_worth(first, m)] if len(first["parameters"]) <= 32 else []
    else:
        worths = [lambda: worth(goods, m, polynomial), lambda: worth(goods, m, formula)]
        worths += [lambda: lomax_worth(first, m)] if first["family"] == "lomax" else []
    return [lambda way=way: bundle(prices[0], way()) for way in worths]
