"""The root of an equation within a bracket."""

from collections.abc import Callable
from typing import Any

from clausekit.evaluate.single.unknown import UNKNOWN, Undecided

MOST_ITERATIONS = 200
ROOT_TOLERANCE = 1e-13
# A sign that changes across a jump or a pole leaves a residual, and is no root.
RESIDUAL_TOLERANCE = 1e-7


def solve(residual: Callable[[Any], Any], low: Any, high: Any, no_root: str) -> Any:
    """Find a root by Chandrupatla's method. scipy has it, but takes longer to import than a building to check."""
    if low is UNKNOWN or high is UNKNOWN:
        return residual(UNKNOWN) * UNKNOWN
    a, fa, b, fb = low, residual(low), high, residual(high)
    if fa is UNKNOWN or fb is UNKNOWN:
        return UNKNOWN
    if fa == 0 or fb == 0:
        return a if fa == 0 else b
    if not (fa < 0 < fb or fb < 0 < fa):
        raise Undecided(no_root)
    scale, share = max(abs(fa), abs(fb)), 0.5
    for _ in range(MOST_ITERATIONS):
        x = a + share * (b - a)
        fx = residual(x)
        if (fx > 0) == (fa > 0):
            c, fc = a, fa
        else:
            c, fc, b, fb = b, fb, a, fa
        a, fa = x, fx
        best, least = (a, fa) if abs(fa) < abs(fb) else (b, fb)
        margin = (ROOT_TOLERANCE * abs(best) + 1e-30) / abs(b - a) if a != b else 1.0
        if least == 0 or margin > 0.5:
            break
        xi, phi = (a - b) / (c - b), (fa - fb) / (fc - fb)
        share = 0.5
        if phi**2 < xi and (1 - phi) ** 2 < 1 - xi:
            share = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
        share = min(1 - margin, max(margin, share))
    if not abs(least) <= RESIDUAL_TOLERANCE * scale:
        raise Undecided(no_root)
    return best
