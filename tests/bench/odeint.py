"""SciPy's part in solver.js. Each line of input asks for runs at a tolerance; the answer is one run and its time."""

import json
import sys
import time

import numpy as np
from scipy.integrate import odeint

beta, gamma, start, times = json.loads(sys.argv[1])
times = np.array(times, dtype=float)


def rates(y, _):
    infections, recoveries = beta * y[0] * y[1], gamma * y[1]
    return -infections, infections - recoveries, recoveries


for line in sys.stdin:
    tolerance, count = json.loads(line)
    before = time.process_time()
    for _ in range(count):
        rows = odeint(rates, start, times, rtol=tolerance, atol=tolerance)
    print(json.dumps({"ms": 1000 * (time.process_time() - before) / count, "rows": rows.tolist()}), flush=True)
