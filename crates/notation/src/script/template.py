"""A model from Epilab. It needs SciPy and Matplotlib."""

import matplotlib.pyplot as plt
from numpy import arctan as atan, array, cos, exp, float64, linspace, log, log10, pi, sin, sqrt, tanh
from scipy.integrate import solve_ivp

{{params}}
t_end = {{until}}
names = [{{names}}]
?events
?events # What the rules remember.
?events {{switches}}
?events {{memory}}
?events stopped = False
?events holds = []


def start(t=0):
    """The states at the start."""
    {{start}}


def rates(t, u):
    """The right-hand sides of the differential equations."""
    {{rates}}
?events
?events
?events def comparisons(t, u):
?events     """The solver stops wherever one of these changes. In between they are kept in `holds`, so the rates are smooth."""
?events     {{comparisons}}
?events
?events
?events def apply_rules(t, u):
?events     """Fires the rules that are due, which may change u. Says whether there were any."""
?events     {{rules}}
?events     return any(fires)


def integrate(times, u):
    """The states at each of the times, starting from u at the first."""
    # The solver's clock starts from 0, where even the shortest steps are not lost in rounding.
    since = array(times) - times[0]
    solution = solve_ivp(
        lambda t, u: rates(times[0] + t, u), (0, since[-1]), u, "LSODA", since[1:], rtol=1e-11, atol=1e-30
    )
    if not solution.success:
        raise RuntimeError(solution.message)
    return [u, *solution.y.T]
?events
?events
?events def locate(t, u, later, u_later):
?events     """Bisects for the moment just after a comparison changes."""
?events     while later - t > 1e-12 * t_end:
?events         middle = (t + later) / 2
?events         u_middle = integrate([t, middle], u)[-1]
?events         if comparisons(middle, u_middle) == holds:
?events             t, u = middle, u_middle
?events         else:
?events             later, u_later = middle, u_middle
?events     return later, u_later


def run():
    grid = linspace(0, t_end, 2001)
?plain     return grid, array(integrate(grid, start()))
?events     t, u = 0.0, start()
?events     times, values = [], []
?events     while True:
?events         for attempt in range(100):
?events             if not apply_rules(t, u):
?events                 break
?events         else:
?events             raise RuntimeError(f"The rules fire without end at t = {t}.")
?events         times.append(t)
?events         values.append(u.copy())
?events         if stopped or t >= t_end:
?events             return array(times), array(values)
?events
?events         # Go a stretch ahead, and keep the part before the first comparison changes.
?events         ahead = [t, *grid[grid > t][:100]]
?events         holds[:] = comparisons(t, u)
?events         for t, u in zip(ahead[1:], integrate(ahead, u)[1:]):
?events             if comparisons(t, u) != holds:
?events                 t, u = locate(times[-1], values[-1], t, u)
?events                 break
?events             if t < ahead[-1]:
?events                 times.append(t)
?events                 values.append(u)


if __name__ == "__main__":
    times, values = run()
    print(f"t = {times[-1]:.10g}")
    for name_and_value in zip(names, values[-1]):
        print("{} = {:.10g}".format(*name_and_value))
    plt.plot(times, values)
    plt.legend(names)
    plt.xlabel("t")
    plt.show()
