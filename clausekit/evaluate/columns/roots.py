"""The root of an equation in every row, by the same steps as for one case."""

from collections.abc import Callable

import numpy as np

from clausekit.evaluate.columns.arrays import Numbers
from clausekit.evaluate.single.solve import MOST_ITERATIONS, RESIDUAL_TOLERANCE, ROOT_TOLERANCE


def solve(residual: Callable[[Numbers], Numbers], low: Numbers, high: Numbers) -> Numbers:
    """Find each row's root by Chandrupatla's method. What a row does after its root is found is ignored."""
    a, fa, b, fb = np.broadcast_arrays(low, residual(low), high, residual(high))
    with np.errstate(all="ignore"):
        known = ~np.isnan(a + fa + b + fb)
        root = np.where(known & (fa == 0), a, np.where(known & (fb == 0), b, np.nan))
        seeking = known & (((fa < 0) & (fb > 0)) | ((fb < 0) & (fa > 0)))
        allowed, share = RESIDUAL_TOLERANCE * np.maximum(abs(fa), abs(fb)), np.full(a.shape, 0.5)
        for left in reversed(range(MOST_ITERATIONS)):
            if not seeking.any():
                break
            x = a + share * (b - a)
            fx = residual(x)
            same = (fx > 0) == (fa > 0)
            c, fc = np.where(same, a, b), np.where(same, fa, fb)
            a, fa, b, fb = x, fx, np.where(same, b, a), np.where(same, fb, fa)
            nearer = abs(fa) < abs(fb)
            best, least = np.where(nearer, a, b), np.where(nearer, fa, fb)
            margin = (ROOT_TOLERANCE * abs(best) + 1e-30) / abs(b - a)
            seeking = seeking & (fx == fx)
            found = seeking & ((least == 0) | (margin > 0.5) | (left == 0))
            root = np.where(found & (abs(least) <= allowed), best, root)
            seeking = seeking & ~found
            xi, phi = (a - b) / (c - b), (fa - fb) / (fc - fb)
            curved = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
            share = np.where((phi**2 < xi) & ((1 - phi) ** 2 < 1 - xi), curved, 0.5)
            share = np.minimum(1 - margin, np.maximum(margin, share))
    return root[()]
