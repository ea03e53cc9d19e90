"""One variant of each exercise, worked out without Epilab. `make_values.py` puts these into values.json.

A case gives the drawn values and the right answer. Where the answer is no number, it gives a formula about the right
answer's run, and that formula's value. A first version's cases are under its id, and a later one's under `id@version`.
"""

from collections.abc import Callable, Sequence
from math import exp, log

import numpy as np
from scipy.integrate import quad, solve_ivp
from scipy.optimize import brentq

TIGHT = {"method": "DOP853", "rtol": 1e-12, "atol": 1e-18}
Y0 = 1e-4


def event(function: Callable, direction: int) -> Callable:
    def wrapped(t: float, u: np.ndarray) -> float:
        return function(u)

    wrapped.terminal, wrapped.direction = True, direction
    return wrapped


def leg(k: float, start: Sequence[float], ends: Callable, survival: Callable = lambda y: 0.95) -> tuple[float, np.ndarray]:
    """The rigid or soft epidemic in (x, y, dead), until an event. Gives the time taken and the state."""
    rhs = lambda t, u: [-k * u[0] * u[1], (k * u[0] - 1) * u[1], (1 - survival(u[1])) * u[1]]  # noqa: E731
    run = solve_ivp(rhs, (0, 400), start, events=ends, **TIGHT)
    return run.t[-1], run.y[:, -1]


def final(rhs: Callable, start: Sequence[float], until: float) -> np.ndarray:
    return solve_ivp(lambda t, u: rhs(*u), (0, until), start, **TIGHT).y[:, -1]


START, OVER = [1 - Y0, Y0, 0], event(lambda u: u[1] - Y0, -1)


def free(k: float, survival: Callable = lambda y: 0.95) -> np.ndarray:
    return leg(k, START, OVER, survival)[1]


def soft(capacity: float) -> Callable:
    return lambda y: 0.9 - 0.1 / 3 * np.arctan(500 * (y - capacity))


def peak(k: float, x: float = 1 - Y0, y: float = Y0) -> float:
    return x + y - (1 + log(k * x)) / k


def locked_weeks(k: float, on: float, off: float) -> float:
    x, y, count = 1 - Y0, Y0, 0
    while k * x > 1 and peak(k, x, y) > on:
        x, y, count = leg(k, [x, y, 0], event(lambda u: u[1] - on, 1))[1][0], off, count + 1
    return count * log(on / off)


def one_shot(k: float) -> float:
    x, y, dead = leg(k, START, event(lambda u: u[0] - 0.98 / k, -1))[1]
    return leg(k, [x, 0.0003, dead + 0.05 * (y - 0.0003)], OVER)[1][2]


def vaccinated_peak(k: float, drive: float, week: float) -> float:
    x, y = final(lambda x, y: [-k * x * y, (k * x - 1) * y], [1 - Y0, Y0], week)
    return peak(k, x - drive, y)


def kernel_r0(strength: float, school: float) -> float:
    a, b = np.meshgrid(*2 * [(np.arange(1500) + 0.5) / 1500])
    kernel = strength * np.exp(-abs(a - b) / 0.2) + school * np.exp(-((a - 0.15) ** 2 + (b - 0.15) ** 2) / 0.01)
    return np.linalg.eigvalsh(kernel / 1500)[-1]


def radius(f: Sequence, v: Sequence) -> float:
    return max(abs(np.linalg.eigvals(np.array(f) @ np.linalg.inv(v))))


def extinction(r0: float) -> float:
    """The lesser fixed point of the generating function of a case's geometric number of offspring."""
    return brentq(lambda q: 1 / (1 + r0 * (1 - q)) - q, 0, 0.999)


def weeks_to_grow(k: float, start: float, end: float) -> float:
    return leg(k, [1 - start, start, 0], event(lambda u: u[1] - end, 1))[0]


def summit(k: float, start: Sequence[float]) -> float:
    return leg(k, start, event(lambda u: k * u[0] - 1, -1))[1][1]


def race(cases: tuple[int, int], ks: tuple[float, float]) -> int:
    """The choice that says which of two cities is first to have 1 % ill, and which peaks higher."""
    north, south = [(weeks_to_grow(k, n / 1e6, 0.01), summit(k, [1 - n / 1e6, n / 1e6, 0])) for n, k in zip(cases, ks)]
    return 1 + 2 * (south[0] < north[0]) + (south[1] > north[1])


def ill_after_lockdown(k: float, ill: float, locked: float, weeks: float) -> float:
    """In a city so large that all stay susceptible."""
    return final(lambda y: [(k - 1) * y], final(lambda y: [-y], [ill], locked), weeks - locked)[0]


def second_wave(k: float, lock_at: float, length: float) -> float:
    x, y, _ = leg(k, START, event(lambda u: u[1] - lock_at, 1))[1]
    return summit(k, [x, final(lambda y: [-y], [y], length)[0], 0])


def held(x: float, y: float, weeks: float) -> float:
    """The susceptible after some weeks of the contagion 1 / x, which keeps the ill level."""
    return final(lambda x, y: [-(1 / x) * x * y, ((1 / x) * x - 1) * y], [x, y], weeks)[0]


def weeks_held(k: float, ceiling: float) -> float:
    x = leg(k, START, event(lambda u: u[1] - ceiling, 1))[1][0]
    return brentq(lambda weeks: k * held(x, ceiling, weeks) - 1, 1, 0.9 * x / ceiling)


def exercises() -> dict:
    def case(expected: float, formula: str | None = None, **values: float) -> list[dict]:
        return [{"values": values, "expected": float(expected)} | ({"formula": formula} if formula else {})]

    sir_time = leg(2.5 / 0.999, [0.999, 0.001, 0], event(lambda u: u[0] - 0.999 / 2.5, -1))[0]
    overflow = free(2.5, soft(0.025))
    ill_at_closing = final(lambda s, i: [-s, s - 0.3 * i], [900, 100], 1.5)[1]
    well = solve_ivp(lambda t, u: [-2 * u[0], 2 * u[0] - 0.4 * u[1]], (0, 30), [1, 0], events=event(lambda u: 2 * u[0] - 0.4 * u[1], -1), **TIGHT)  # fmt: skip
    gamma = brentq(lambda g: final(lambda i: [-g * i], [160], 5)[0] - 20, 0, 2)
    cases = {
        "k-from-survivors": case(1 - free(1.83)[0], "1 - final(x)", k=1.83),
        "crowd-limit": case(brentq(lambda n: 3.5 * n / 2100 - 1, 1, 2100), k=3.5, N=2100),
        "after-the-peak": case(leg(2.4, START, event(lambda u: 2.4 * u[0] - 1, -1))[1][0] - free(2.4)[0], k=2.4),
        "double-the-seed": case(2, k=3, factor=5) + case(peak(3, 1 - 5 * Y0, 5 * Y0), "higher", k=3, factor=5),
        "doubling-time": case(leg(3 * 0.7, [1, 1e-12, 0], event(lambda u: u[1] - 2e-12, 1))[0], "ln(2) / (k * share - 1)", share=0.7),
        "fading-immunity": case(final(lambda s, i, r: [r / 45 - 0.5 * s * i, (0.5 * s - 0.2) * i, 0.2 * i - r / 45], [0.99, 0.01, 0], 150)[1], "final(I)", days=45),
        "beds-needed": case(free(2.1, soft(0.09))[2], "final(dead)", k=2.1, capacity=0.09),
        "price-of-overflow": case(1 - free(2.5)[2] / overflow[2], k=2.5),
        "soft-contacts": case(final(lambda x, y: [-2 * x * y / (1 + 12 * y), 2 * x * y / (1 + 12 * y) - y], [0.999, 0.001], 40)[0], "final(x)", fear=12),
        "what-survives": case(overflow[2], "final(dead)", k=2.5),
        "lockdown-length": case(leg(0, [0.8, 0.07, 0], event(lambda u: u[1] - 0.004, -1))[0], lock_at=0.07, lift_at=0.004),
        "safe-to-open": case(1, k=2.5, lock_x=0.6) + case(2, k=2, lock_x=0.4),
        "keep-the-beds": case(locked_weeks(2.2, 0.0495, 0.025), "time_on(lockdown)", k=2.2, beds=0.05),
        "one-shot": case(one_shot(2), "final(dead)", k=2),
        "vaccine-race": case(vaccinated_peak(2, 0.3, 6.5), "peak(y)", k=2, drive=0.3, week=6.5),
        "imperfect-vaccine": case(brentq(lambda v: 3 * (1 - 0.9 * v) - 1, 0, 1), R=3, works=0.9),
        "peak-day": case(5 * sir_time, R=2.5, days=5),
        "two-levers": case(brentq(lambda v: 4 * 0.7 * (1 - v) - 1, 0, 1), "1 - gamma / (beta * (1 - cut))", cut=0.3),
        "quarantine-r0": case(radius([[0, 0.5], [0, 0]], [[1, 0], [-0.7, 0.3]]), "r0()", share=0.3),
        "silent-spread": case(radius(np.outer([0.4, 0.6], [0.25, 0.5]), np.diag([0.1, 0.2])), "r0()", share=0.4, weaker=0.5),
        "early-infectious": case(final(lambda s, e, i: [-0.5 * s * (i + 0.4 * e), 0.5 * s * (i + 0.4 * e) - 0.2 * e, 0.2 * e - 0.1 * i], [0.99, 0.01, 0], 80)[2], "final(I)", part=0.4),
        "which-strain": case(radius(np.diag([0.015, 0.03]) * 5 * 0.95, np.diag([1 / 15, 1 / 10])), "r0()", alpha1=0.015, alpha2=0.03, T1=15, T2=10, m=5)
        + case(3, alpha1=0.015, alpha2=0.03, T1=15, T2=10, m=5),
        "news-threshold": case(brentq(lambda k: k * 0.8 * 5 - 0.06, 0, 1), sigma3=0.06, N=5),
        "why-not-epsilon": case(radius(np.diag([0.005, 0.025]) * 6 * 0.8, np.diag([1 / 14, 1 / 10])), "r0()", m=6),
        "r0-from-growth": case(max(np.linalg.eigvals([[-1 / 1.2, 2.4 / 1.6], [1 / 1.2, -1 / 1.6]])), "growth_rate(A)", R0=2.4, rise=1.2, fall=1.6),
        "early-isolation": case(brentq(lambda end: quad(lambda t: 1.5 * exp(-t / 2), 0, end)[0] - 1, 0, 9), R0=3, fall=2),
        "school-closure": case(kernel_r0(1.5, 5), "operator_r0(K, a, b)", strength=1.5, school=5),
        "bigger-town": case(2, beta=0.03, N=2000) + case(3, beta=0.06, N=500),
        "bad-well": case(1.5 + leg(0, [0, ill_at_closing, 0], event(lambda u: u[1] - 1, -1))[0] / 0.3, gamma=0.3, cutoff=1.5),
        "peak-under-force": case(well.t[-1], "peak_time(I)", force=2),
        "misfit-by-hand": case(np.linalg.norm(np.array([75, 268, 140]) - [70, 280, 120]) / 3**0.5, first=5, second=12, third=20),
        "another-school": case(leg(4, [0.998, 0.002, 0], event(lambda u: u[0] - 0.25, -1))[0] / 0.4, "peak_time(I)", spread=1.6, gamma=0.4),
        "same-rise": case(brentq(lambda r: (r - 1) / 6 - (2.2 - 1) / 2, 1, 20), growth=0.6, short=2, long=6),
        "reported-cases": case(0.4 * (0.99 - final(lambda s, i: [-0.5 * s * i, (0.5 * s - 0.2) * i], [0.99, 0.01], 60)[0]), "final(reported)", share=0.4),
        "too-good": case(763 * peak(12 * 0.15 / 0.45, 762 / 763, 1 / 763), "peak(I)", contacts=12),
        "next-event": case(quad(lambda t: 18 * exp(-18 * t) * exp(-10 * t), 0, np.inf)[0], R0=3, left=120, ill=10),
        "imported-cases": case(1 - extinction(1.5) ** 3, "1 - (gamma / beta)^cases", cases=3),
        "one-in-so-many": case(brentq(lambda r: extinction(r) - 0.7, 1.1, 9), all=100, large=30),
        "large-enough": case(brentq(lambda n: 0.02 * (500 / n) ** 0.5 - 0.004, 1, 1e6), people=500, factor=5),
        "one-test": case(np.average([150, 300], weights=[1 / 16**2, 1 / 40**2]), guess=150, gap=150, doubt=16, error=40),
        "choose-the-gain": case(brentq(lambda g: final(lambda e: [(0.3 - g) * e], [1], 3)[0] - 0.1, 0, 5), beta=0.5, gamma=0.2, days=3),
        "steady-doubt": case(final(lambda v: [1 - (0.5 * v) ** 2 / 2], [1], 200)[0], "sqrt(Q * W) / share", share=0.5),
        "false-wave": case(brentq(lambda t: (1 + 8 * 0.5 * t * t / 2) / (1 + 8 * t) - 0.5 * t, 0, 4), "peak_time(fall)", drift=0.5, V0=8),
        "k-from-survivors@2": case(1 - free(2.3)[0], "1 - final(x)", k=2.3),
        "double-the-seed@2": [
            case(race((a, b), (k1, k2)), seed1=a, seed2=b, k1=k1, k2=k2)[0]
            for a, b, k1, k2 in ((5, 20, 3, 2), (2000, 1, 2, 2.4), (5, 500, 2.6, 2.2), (100, 20, 1.6, 2.8))
        ],
        "beds-needed@2": case(12000 * summit(2.15, [1 - 1e-9, 1e-9, 0]), k=2.15, N=12000),
        "vaccine-race@2": case(brentq(lambda locked: ill_after_lockdown(1.8, 100, locked, 16) - 2500, 1, 15), k=1.8, wait=16, ill=100, beds=2500),
        # The lesson's town, whose floor is 250 dead.
        "judge-the-mayor": [case(choice, k=2, risk=5, ratio=dead / 250)[0] for choice, dead in ((1, 225), (2, 260), (3, 350))],
        "second-wave": case(10000 * second_wave(2.2, 0.06, 2), k=2.2, lock_at=0.06, length=2),
        "hold-the-line": case(weeks_held(2.5, 0.03), k=2.5, ceiling=0.03),
        "how-strict": case(brentq(lambda cut: 2.4 * (1 - cut) * held(0.8, 0.03, 3) - 1, 0, 1), "1 - 1 / (k * (left - ill * w))", k=2.4, ill=0.03, left=0.8),
        "news-threshold@2": case(brentq(lambda people: 0.3 * people / 9000 - 1 / 14, 0, 9000), k=0.3, days=14, N=9000),
        "r0-from-growth@2": case(1 / quad(lambda tau: 2 ** (-tau / 6) / 4, 5, 9)[0], doubling=6, latent=5, span=4),
        "school-closure@2": case(brentq(lambda cut: radius([[2 * (1 - cut), 0.25], [0.5, 0.4]], np.eye(2)) - 1, 0, 1), school=2, up=0.5, down=0.25, work=0.4),
        "another-school@2": case(brentq(lambda r0: final(lambda i: [(r0 - 1) * gamma * i], [2], 4)[0] - 150, 1, 9), early=150, late=160, last=20),
        "one-test@2": case(30**2 * 0.4 / 600 * (140 - 0.4 * 300), guess=300, doubt=30, H=0.4, gap=20, W=600),
        "false-wave@2": case(brentq(lambda t: (1 + 5 * 0.2 * t * t / 2) / (1 + 5 * t) - 0.2 * t, 0, 6), drift=0.2, V0=5),
        "sure-to-escape": case(brentq(lambda x: log(x) + 2 * 1.2 * (1 - x), 0.01, 0.9), usual=2, size=0.2),
        "safe-quota": case(max(1.1 * 0.75 * x * (1 - x) for x in np.linspace(0, 1, 1001)), a=1.1, size=0.25),
        "feedback-catch": case(0.4 * final(lambda x: [0.8 * 1.2 * x * (1 - x) - 0.4 * x], [1], 200)[0], "effort * (1 - effort / (a * (1 - loss)))", loss=0.2),
        "tipping-point": case(brentq(lambda y: 2.1 * (1 - y) - 1 - 2 / (1 + 2 * y / 0.1), 0, 0.2), R0=0.7, clinic=0.1),
        "buy-some-time": case(brentq(lambda days: 0.1 * 2 ** (days / 3) - 1, 0, 99), doubling=3, cut=0.9),
        "school-and-town": case(radius([[0.03 * 12, 0.03 * 2], [0.03 * 6, 0.03 * 8]], np.eye(2) / 5), school=12, home=6, work=8, ratio=3),
        "busy-minority": case(radius(np.outer([0.9, 0.4], [1, 4]) / 1.3, np.eye(2)), "(1 - p + 16 * p) / (1 - p + 4 * p)", m=4),
    }  # fmt: skip
    # These ask what their first versions did, and accept only one side of the answer.
    return cases | {f"{name}@2": cases[name] for name in ("crowd-limit", "imperfect-vaccine", "early-isolation")}
