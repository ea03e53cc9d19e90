"""SciPy's part in data.js. Each line of input asks for fits from a guess; the answer is one fit and its time."""

import json
import sys
import time

import numpy as np
from scipy.integrate import odeint
from scipy.optimize import least_squares

days, ill = (np.array(column, dtype=float) for column in json.loads(sys.argv[1]))
times = np.concatenate([[0], days])


def rates(y, _, beta, gamma):
    infections = beta * y[0] * y[1]
    return -infections, infections - gamma * y[1]


def residuals(params):
    return odeint(rates, [762, 1], times, args=tuple(params))[1:, 1] - ill


for line in sys.stdin:
    guess, count = json.loads(line)
    before = time.perf_counter()
    for _ in range(count):
        found = least_squares(residuals, guess, bounds=([0, 0], [0.005, 1.5]), x_scale=guess, diff_step=1e-5)
    print(json.dumps({"ms": 1000 * (time.perf_counter() - before) / count, "result": found.x.tolist()}), flush=True)
