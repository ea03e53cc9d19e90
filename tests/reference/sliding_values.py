"""Models that are held at a level, solved piece by piece with the equations of each piece worked out by hand."""

from collections.abc import Callable, Sequence

import numpy as np
from scipy.integrate import quad, solve_ivp

TIGHT = {"method": "DOP853", "rtol": 1e-12, "atol": 1e-18}


def until_zero(rates: Callable, t: float, u: Sequence[float], margin: Callable) -> tuple[float, np.ndarray]:
    event = lambda _, u: margin(u)  # noqa: E731
    event.terminal = True
    solution = solve_ivp(rates, (t, t + 100), u, events=event, **TIGHT)
    return solution.t_events[0][0], solution.y_events[0][0]


def rigid(_: float, u: Sequence[float]) -> list[float]:
    return [-2 * u[0] * u[1], 2 * u[0] * u[1] - u[1]]


def ceiling() -> dict:
    """No contagion while y > 0.05. On that level x' = -0.05, until x = 1 / 2."""
    enters, (x, _) = until_zero(rigid, 0, [0.9999, 1e-4], lambda u: u[1] - 0.05)
    leaves = enters + (x - 0.5) / 0.05
    x_40, y_40 = solve_ivp(rigid, (leaves, 40), [0.5, 0.05], **TIGHT).y[:, -1]
    return {"enters": enters, "leaves": leaves, "x_40": x_40, "y_40": y_40}


def curved_ceiling() -> dict:
    """No contagion while x y > 0.03. On that level x' / x = -y' / y, so the contagion is 1 / (x - y)."""
    enters, u = until_zero(rigid, 0, [0.9999, 1e-4], lambda u: u[0] * u[1] - 0.03)
    held = lambda _, u: [-0.03 / (u[0] - u[1]), 0.03 / (u[0] - u[1]) - u[1]]  # noqa: E731
    leaves, u = until_zero(held, enters, u, lambda u: u[0] - u[1] - 0.5)
    return {"enters": enters, "leaves": leaves, "x_40": solve_ivp(rigid, (leaves, 40), u, **TIGHT).y[0, -1]}


def treatment() -> dict:
    """Three people a day are cured, on top of those who recover, until nobody is ill."""
    rates = lambda _, u: [-0.0004 * u[0] * u[1], 0.0004 * u[0] * u[1] - 0.2 * u[1] - 3]  # noqa: E731
    ends, (susceptible, _) = until_zero(rates, 0, [990, 10], lambda u: u[1])
    return {"ends": ends, "S": susceptible}


def measles() -> dict:
    """SEIR with seasons after 1000 years, in logarithms of the shares."""

    def rates(t: float, logs: np.ndarray) -> list[float]:
        s, e, i = np.exp(logs)
        force = 1800 * (1 + 0.08 * np.cos(2 * np.pi * t)) * i
        return [0.02 / s - force - 0.02, force * s / e - 35.86, 35.84 * e / i - 100.02]

    logs = solve_ivp(rates, (0, 1000), np.log([0.06, 0.001, 0.001]), "LSODA", [1000], rtol=1e-12, atol=1e-12).y[:, -1]
    return dict(zip("SEI", np.exp(logs)))


def sliding() -> dict:
    return {
        "ceiling": ceiling(),
        "curved_ceiling": curved_ceiling(),
        "stock_runs_out": quad(lambda x: 1 / (0.3 - x * (1 - x)), 0, 1, epsabs=1e-13)[0],
        "treatment": treatment(),
        "measles": measles(),
    }
