"""The peer's score dual, with fitted quantiles, closed-form densities and a table for T."""

import numpy as np
from scipy import special, stats
from scipy.stats import sampling

import scipy_goods


def tail_ratio(total):
    """T by linear interpolation of its logarithm."""
    w = total + np.sqrt(total) * np.linspace(-9, 9, 8192)
    table = np.log(special.gammaincc(total, w)) + special.gammaln(total) + w - total * np.log(w)
    return lambda at: np.exp(np.interp(at, w, table))


def values(good):
    """A function of u that gives the value, and the inverse of its density."""
    if good is None:
        return lambda u: (u, None)
    p = good["parameters"]
    if good["family"] == "lognormal":

        def lognormal(u):
            z = special.ndtri(u)
            x = np.exp(p[0] + p[1] * z)
            return x, x * np.exp(z * z / 2 + np.log(p[1] * np.sqrt(2 * np.pi)))

        return lognormal
    quantile, area = scipy_goods.polynomial(good), special.beta(*p)

    def beta(u):
        x = quantile(u)
        return x, area / (x ** (p[0] - 1) * (1 - x) ** (p[1] - 1))

    return beta


def integrand(request):
    shape, ones = request["shape"], np.ones(request["m"])
    law = stats.gamma(shape)
    score = sampling.NumericalInversePolynomial(law, center=law.median(), domain=law.support()).ppf
    ratio, value, scale = tail_ratio(shape * request["m"]), values(next(iter(request["goods"]), None)), special.gammaln(shape)

    def total(u):
        g = score(u)
        x, spacing = value(u)
        drain = np.log(g)
        drain *= shape
        drain -= g
        drain += (np.log(ratio(g @ ones)) - scale)[:, None]
        np.exp(drain, out=drain)
        if spacing is not None:
            drain *= spacing
        return np.maximum(np.subtract(x, drain, out=drain), 0, out=drain).sum()

    return total


def ways(request):
    return [lambda: integrand(request)]
