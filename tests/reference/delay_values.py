"""Delay equations by the method of steps, with SciPy's dense output as the history."""

from bisect import bisect_right

from numpy import arange, array
from scipy.integrate import solve_ivp


def by_steps(rates, start, step, until, method="DOP853"):
    """Every delay must be a whole number of steps, so that each kink falls between two of them."""
    starts, pieces, now = [], [], array(start, float)

    def past(t):
        return pieces[bisect_right(starts, t) - 1](t) if t > 0 and pieces else start

    for first in arange(round(until / step)) * step:
        found = solve_ivp(rates, (first, first + step), now, method, args=(past,), dense_output=True, rtol=1e-12, atol=1e-14)
        starts.append(first)
        pieces.append(found.sol)
        now = found.y[:, -1]
    return now.tolist()


def delays():
    def blood(t, u, past):
        x = past(t - 17)[0]
        return [0.2 * x / (1 + x**10) - 0.1 * u[0]]

    def three_delays(t, u, past):
        return [u[0] * (1 - past(t - 0.7)[1]), past(t - 0.3)[0] * past(t - 1.1)[1] / (1 + u[0]) - 0.5 * u[1]]

    def short(t, u, past):
        return [0.5 * u[0] * (1 - past(t - 0.01)[0])]

    def stiff(t, u, past):
        return [u[0] * (1 - past(t - 1)[1]), 1e6 * (u[0] - u[1])]

    return {
        "blood": by_steps(blood, [1.2], 17, 170),
        "three_delays": by_steps(three_delays, [0.5, 0.8], 0.1, 20),
        "short": by_steps(short, [0.01], 0.01, 10),
        "stiff": by_steps(stiff, [0.1, 0.3], 1, 8, "Radau"),
    }
