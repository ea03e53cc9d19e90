"""Fits and filters, worked out without Epilab. `make_values.py` puts these into values.json."""

from collections.abc import Callable
from functools import cache
from pathlib import Path

import numpy as np
from filterpy.common import van_loan_discretization
from filterpy.kalman import KalmanFilter
from scipy.integrate import solve_ivp
from scipy.optimize import brentq, fsolve, least_squares, minimize
from scipy.stats import nbinom, poisson
from scipy.stats import t as student

TIGHT = {"method": "DOP853", "rtol": 1e-12, "atol": 1e-18}
DAYS, ILL = np.loadtxt(Path(__file__).with_name("school-1978.csv"), delimiter=",", skiprows=1).T


def ill(p: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The ill on each day, and their exact derivatives by beta and gamma.

    SciPy's own finite differences step by 6e-6 whatever the size of beta, which moves the errors' fifth digit.
    """

    def rhs(t: float, u: np.ndarray) -> list[float]:
        (s, i), (beta, gamma) = u[:2], p
        by_state, by_param = [[-beta * i, -beta * s], [beta * i, beta * s - gamma]], [[-s * i, 0], [s * i, -i]]
        return [-beta * s * i, (beta * s - gamma) * i, *(by_state @ u[2:].reshape(2, 2) + by_param).ravel()]

    rows = solve_ivp(rhs, (0, 14), [762, 1, 0, 0, 0, 0], t_eval=DAYS, **TIGHT).y
    return rows[1], rows[4:].T


def described(p: np.ndarray, covariance: np.ndarray, width: float) -> dict:
    r0, errors, slopes = p[0] * 762 / p[1], np.sqrt(np.diag(covariance)), ill(p)[1]
    r0_slopes = np.array([r0 / p[0], -r0 / p[1]])
    return {
        "beta": p[0], "gamma": p[1], "R0": r0, "sum_of_squares": sum((ill(p)[0] - ILL) ** 2),
        "beta_error": errors[0], "gamma_error": errors[1], "R0_high": r0 + width * np.sqrt(r0_slopes @ covariance @ r0_slopes),
        "band_high_on_day_6": ill(p)[0][5] + width * np.sqrt(slopes[5] @ covariance @ slopes[5]),
    }  # fmt: skip


def school() -> dict:
    fit = least_squares(lambda p: ill(p)[0] - ILL, [0.002, 0.4], lambda p: ill(p)[1], x_scale=[0.002, 0.4], xtol=1e-15, ftol=1e-15)
    covariance = np.linalg.inv(fit.jac.T @ fit.jac) * 2 * fit.cost / (len(DAYS) - 2)
    likeliest = fsolve(lambda p: (ILL / ill(p)[0] - 1) @ ill(p)[1] * p, fit.x, xtol=1e-11)
    means, slopes = ill(likeliest)
    return {
        "published_beta_gamma": {"R0": 0.00218 * 762 / 0.4485, "sum_of_squares": sum((ill([0.00218, 0.4485])[0] - ILL) ** 2)},
        "least_squares": described(fit.x, covariance, student.ppf(0.975, len(DAYS) - 2)),
        "poisson": described(likeliest, np.linalg.inv(slopes.T / means @ slopes), student.ppf(0.975, np.inf)),
    }


def yap() -> dict:
    """Weekly new cases among 7391 people, with 14 days to a generation: k = beta / gamma, the first cases and the share."""
    table = Path(__file__).parents[2] / "www/course/09-outbreak/yap-2007.csv"
    cases = np.loadtxt(table, delimiter=",", skiprows=1)[:, 1]

    def means(logs: np.ndarray) -> np.ndarray:
        k, first, share = np.exp(logs[:3])
        rhs = lambda t, u: [-k * u[0] * u[1] / 2, (k * u[0] - 1) * u[1] / 2]  # noqa: E731
        left = solve_ivp(rhs, (0, 21), [1 - first / 7391, first / 7391], t_eval=np.arange(22), **TIGHT).y[0]
        return -np.diff(left) * 7391 * share

    def likeliest(log_likelihood: Callable[[np.ndarray], np.ndarray], start: list[float]) -> np.ndarray:
        options = {"xatol": 1e-6, "fatol": 1e-11, "maxfev": 5000}
        return minimize(lambda p: -log_likelihood(p).sum(), np.log(start), method="Nelder-Mead", options=options).x

    def log_chances(logs: np.ndarray, dispersion: float) -> np.ndarray:
        return nbinom.logpmf(cases, dispersion, dispersion / (dispersion + means(logs)))

    @cache
    def profile(r0: float, dispersion: float) -> float:
        """The highest log-likelihood with this R0."""
        at = lambda p: log_chances(np.array([np.log(r0 / (1 - np.exp(p[0]) / 7391)), *p]), dispersion)  # noqa: E731
        return at(likeliest(at, [2, 0.015])).sum()

    def estimates(logs: np.ndarray, dispersion: float, inflation: float, width: float) -> dict:
        k, first, share = np.exp(logs[:3])
        slopes = np.array([(means(logs[:3] + step) - means(logs[:3] - step)) / 2e-5 for step in 1e-5 * np.eye(3)]).T
        covariance = inflation * np.linalg.inv(slopes.T / (means(logs) + means(logs) ** 2 / dispersion) @ slopes)
        r0, r0_slopes = k * (1 - first / 7391), np.array([1, -first / (7391 - first), 0])
        r0_error = r0 * np.sqrt(r0_slopes @ covariance @ r0_slopes)
        if np.isinf(dispersion):
            high = r0 + width * r0_error
        else:
            high = brentq(lambda x: 2 * (profile(r0, dispersion) - profile(x, dispersion)) - inflation * width**2, r0, 2 * r0, xtol=1e-6)
        return {"k": k, "first": first, "share": share, "R0": r0, "R0_error": r0_error, "R0_high": high}

    plain = likeliest(lambda p: poisson.logpmf(cases, means(p)), [3, 4, 0.015])
    wide = likeliest(lambda p: log_chances(p, np.exp(p[3])), [3, 4, 0.015, 3])
    dispersion = np.exp(wide[3])
    return {
        "poisson": estimates(plain, np.inf, 1, student.ppf(0.975, np.inf)),
        "negative_binomial": {"dispersion": dispersion, **estimates(wide, dispersion, 21 / 18, student.ppf(0.975, 18))},
    }


def linear_filter() -> dict:
    """filterpy on x' = v, v' = -x - 0.3 v + 0.4 dW, with x + 0.5 v tested to 0.2 every half unit. One test is missing."""
    tests = [1.1, 0.3, -0.2, None, -1.0, -0.7, -0.4, 0.2]
    kalman = KalmanFilter(dim_x=2, dim_z=1)
    kalman.F, kalman.Q = van_loan_discretization(np.array([[0, 1], [-1, -0.3]]), np.array([[0], [0.4]]), 0.5)
    kalman.x, kalman.P, kalman.H, kalman.R = np.array([1.0, 0.0]), np.diag([1.0, 0.25]), np.array([[1, 0.5]]), np.eye(1) * 0.04
    means = []
    for test in tests:
        kalman.predict()
        kalman.update(test)
        means.append(kalman.x.tolist())
    return {"tests": tests, "means": means, "covariance": kalman.P.tolist()}


def school_with_immune(immune: int, beta: float, gamma: float) -> dict:
    """All cases by day 16 and the misfit at these rates, and the least misfit at any rates."""

    def run(p: np.ndarray, times: np.ndarray) -> np.ndarray:
        rhs = lambda t, u: [-p[0] * u[0] * u[1], (p[0] * u[0] - p[1]) * u[1]]  # noqa: E731
        return solve_ivp(rhs, (0, 16), [762 - immune, 1], t_eval=times, **TIGHT).y

    gaps = lambda p: run(p, DAYS)[1] - ILL  # noqa: E731
    best = least_squares(gaps, [beta, gamma], x_scale=[0.002, 0.4]).x
    return {
        "params": {"immune": immune, "beta": beta, "gamma": gamma},
        "cases": 763 - immune - run([beta, gamma], [16])[0, 0],
        "misfit": np.sqrt(np.mean(gaps([beta, gamma]) ** 2)),
        "least_misfit": np.sqrt(np.mean(gaps(best) ** 2)),
    }


def noisy_si(noise: float, runs: int = 20_000, step: float = 0.006) -> dict:
    """When i first passes a half in di = i (1.001 - i) dt + noise dW, from 0.001 and cut at zero."""
    random, i, half = np.random.default_rng(1), np.full(runs, 0.001), np.full(runs, np.nan)
    for time in np.arange(1, 3001) * step:
        i = np.maximum(0, i + i * (1.001 - i) * step + noise * np.sqrt(step) * random.standard_normal(runs))
        half[np.isnan(half) & (i > 0.5)] = time
    return {"noise": noise, "mean": half.mean(), "deviation": half.std()}


def full_si_filter() -> dict:
    """The benchmark's estimate and variance at t = 2, with the terms in A kept."""

    def rhs(t: float, u: np.ndarray) -> list[float]:
        i, v = u
        return [0.5 * i * (1.001 - i) + v * (t + 0.1 - i), (1.001 - 2 * i) * v - v**2]

    estimate, variance = solve_ivp(rhs, (0, 2), [1, 10], **TIGHT).y[:, -1]
    return {"estimate": estimate, "V": variance}
