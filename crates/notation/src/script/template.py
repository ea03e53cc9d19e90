"""A model from Epilab. It needs SciPy and Matplotlib."""

?bisect from bisect import bisect
?bisect
import matplotlib.pyplot as plt
from numpy import arctan as atan, array, cos, exp, float64, linspace, log, log10, pi, sin, sqrt, tanh
?stairs from numpy import ceil, copysign, floor, tan
?delays from numpy.polynomial import chebyshev
from scipy.integrate import solve_ivp

{{params}}
{{columns}}
t_end = {{until}}
names = [{{names}}]
?lets let_names = [{{let_names}}]
?events ?lets let_values = []
?lets ?sliding is_keeping = [False]
# The curves to plot.
shown = [{{shown}}]
?events
?events # What the rules remember.
?events {{switches}}
?events {{memory}}
?events stopped = False
?events holds = []
?sliding # The levels at which an `if` now holds the states. Each is a comparison's number, and a sign for every comparison:
?sliding # 1 if it is true on the same side of that level, -1 if on the other, and 0 if it is about something else.
?sliding levels = []
?sliding # The comparisons as the rules see them.
?sliding sees = []
?delays # The past of the delayed quantities, as polynomials, and the time at which each of those starts.
?delays delayed = [{{delayed}}]
?delays history, starts = [], []
?delays # The times at which an earlier jump or kink reaches the rates, and the stretch now being solved.
?delays breaks, window = [], [0, 0]
?delays instant = 1e-10 * t_end
?mixed_delays is_sampling = [False]
?nearest
?nearest
?nearest def nearest(x):
?nearest     """Rounds halves away from 0."""
?nearest     return copysign(floor(abs(x) + 0.5), x)
?tables
?tables
?tables def table_row(x, points):
?tables     """How many of a table's points x has reached."""
?tables     return bisect(points, x)
?tables
?tables
?tables def table_step(values, row):
?tables     return values[max(row - 1, 0)]
?tables
?tables
?tables def table_line(x, points, values, row):
?tables     if row in (0, len(points)):
?tables         return table_step(values, row)
?tables     return values[row - 1] + (values[row] - values[row - 1]) * (x - points[row - 1]) / (points[row] - points[row - 1])


def start(t=0):
    """The states at the start."""
    {{start}}


def rates(t, u):
    """The right-hand sides of the differential equations."""
    {{rates}}
?lets
?lets
?lets def lets(t, u):
?lets     """The named expressions."""
?lets     {{lets}}
?events ?lets
?events ?lets
?events ?lets def keep_lets(t, u):
?crossing ?lets     let_values.append(lets(t, u))
?lets ?sliding     is_keeping[0] = True
?lets ?sliding     let_values.append(mixed(t, u, levels)[len(u) :])
?lets ?sliding     is_keeping[0] = False
?events
?events
?events def comparisons(t, u):
?events     """The solver stops wherever one of these changes. In between they are kept in `holds`, so the rates are smooth."""
?events     {{comparisons}}
?events
?events
?events def apply_rules(t, u):
?events     """Fires the rules that are due, which may change u. Says whether there were any."""
?sliding     sees[:] = look(t, u)
?events     {{rules}}
?events     return any(fires)
?sliding
?sliding
?sliding def margins(t, u):
?sliding     """How far each comparison is on its true side."""
?sliding     {{margins}}
?sliding
?sliding
?sliding def gradients(t, u):
?sliding     """A row for each margin: its derivatives by t and by each state."""
?sliding     point = array([t, *u])
?sliding     steps = [1e-5 + 1e-9 * t, *(1e-5 * abs(u) + 1e-8 * (max(abs(u)) or 1))]
?sliding     columns = []
?sliding     for column, step in enumerate(steps):
?sliding         low, high = point.copy(), point.copy()
?sliding         low[column] -= step
?sliding         high[column] += step
?sliding         change = array(margins(high[0], high[1:])) - margins(low[0], low[1:])
?sliding         columns.append(change / (high[column] - low[column]))
?sliding     return array(columns).T
?sliding
?sliding
?sliding def both_sides(t, u, others, level):
?sliding     """The rates and margins on each side of a level while the others hold, and the speeds of its own margin there."""
?sliding     index, signs = level
?sliding     sides = []
?sliding     for side in (-1, 1):
?sliding         holds[:] = [sign == side if sign else old for sign, old in zip(signs, holds)]
?sliding         sides.append(mixed(t, u, others))
?sliding     slope = gradients(t, u)[index]
?sliding     return sides, [slope @ [1, *side[: len(u)]] for side in sides]
?sliding
?sliding
?sliding def mixed(t, u, held):
?sliding     """The rates, then the margins, in the mix of each level's two sides that keeps it (Filippov's solution)."""
?mixed_delays     if not held and is_sampling[0]:
?mixed_delays         return array(rates(t, u) + remembered(t, u), float64)
?lets ?sliding     if not held and is_keeping[0]:
?lets ?sliding         return array(rates(t, u) + lets(t, u), float64)
?sliding     if not held:
?sliding         return array(rates(t, u) + margins(t, u), float64)
?sliding     (below, above), (rise, fall) = both_sides(t, u, held[:-1], held[-1])
?sliding     if rise == 0:
?sliding         return below
?sliding     mix = rise * above - fall * below
?sliding     mix[abs(mix) < 1e-13 * abs(rise * above)] = 0  # What cancels but for rounding must not move at all.
?sliding     return mix / (rise - fall)
?sliding
?sliding
?sliding def speeds(t, u, level):
?sliding     return both_sides(t, u, [other for other in levels if other is not level], level)[1]
?sliding
?sliding
?sliding def look(t, u):
?sliding     """The comparisons in the mix. One that is held at its level stays as it was on arrival."""
?sliding     tests, frozen = comparisons(t, u), holds.copy()
?sliding     if levels:
?sliding         holds[:] = tests
?sliding         for row, margin in enumerate(mixed(t, u, levels)[len(u) :]):
?sliding             if any(signs[row] for _, signs in levels):
?sliding                 tests[row] = sees[row]
?sliding             elif abs(margin) > 0:
?sliding                 tests[row] = margin > 0
?sliding         holds[:] = frozen
?sliding     return tests
?sliding
?sliding
?sliding def status(t, u):
?sliding     """The comparisons, and whether both sides still push towards each level."""
?sliding     return look(t, u) + [rise >= 0 >= fall for rise, fall in (speeds(t, u, level) for level in levels)]
?sliding
?sliding
?sliding def place(t, u, index, side):
?sliding     """Moves u onto a level, or a hair to one side of it."""
?sliding     slopes = gradients(t, u)[index, 1:]
?sliding     terms = abs(slopes) * (abs(u) + 1e-2 * (max(abs(u)) or 1))
?sliding     u[terms.argmax()] -= (margins(t, u)[index] - side * 1e-13 * terms.max()) / slopes[terms.argmax()]
?sliding
?sliding
?sliding def update_levels(t, u):
?sliding     """Takes hold of the levels just reached, and lets go of those that no longer hold. Says whether any changed."""
?sliding     tests = comparisons(t, u)
?sliding     crossed = [new != old for new, old in zip(tests, holds or tests)]
?sliding     holds[:] = holds or tests
?sliding     arrival = [1, *mixed(t, u, levels)[: len(u)]]
?sliding     holds[:] = tests
?sliding     slopes = gradients(t, u)
?sliding     reach = 1e-9 * abs(slopes) @ abs(array([t, *u])) + 1e-11 * t_end * abs(slopes @ arrival)
?sliding     is_near = abs(array(margins(t, u))) <= reach
?sliding     before = [index for index, _ in levels]
?sliding     levels[:] = [level for level in levels if is_near[level[0]]]
?sliding     for index, slope in enumerate(slopes):
?sliding         is_new = crossed[index] and not any(signs[index] for _, signs in levels)
?sliding         if is_new and is_near[index] and any(slope[1:]):
?sliding             cosines = slopes @ slope / sqrt((slopes**2).sum(axis=1) * (slope @ slope) + 1e-300)
?sliding             levels.append((index, is_near * (abs(cosines) > 1 - 1e-9) * cosines.round()))
?sliding     for level in levels:
?sliding         place(t, u, level[0], 0)
?sliding     for level in levels[::-1]:
?sliding         rise, fall = speeds(t, u, level)
?sliding         if not rise >= 0 >= fall:
?sliding             levels[:] = [other for other in levels if other is not level]
?sliding             goes_above = (rise > 0 and fall > 0) or (not rise < 0 and tests[level[0]])
?sliding             place(t, u, level[0], 1 if goes_above else -1)
?sliding             holds[:] = comparisons(t, u)
?sliding     return before != [index for index, _ in levels]


def integrate(times, u):
    """The states at each of the times, starting from u at the first."""
    # The solver's clock starts from 0, where even the shortest steps are not lost in rounding.
    since = array(times) - times[0]
    solution = solve_ivp(
?free         lambda t, u: rates(times[0] + t, u), (0, since[-1]), u, "LSODA", since[1:], rtol=1e-11, atol=1e-30
?sliding         lambda t, u: mixed(times[0] + t, u, levels)[: len(u)], (0, since[-1]), u, "Radau", since[1:], rtol=1e-10, atol=1e-30
    )
    if not solution.success:
        raise RuntimeError(solution.message)
    return [u, *solution.y.T]
?sliding
?sliding
?sliding def integrate_some(times, u):
?sliding     """Past a level, the rates from before it may blow up. Then this goes less far."""
?sliding     for _ in range(20):
?sliding         try:
?sliding             return times, integrate(times, u)
?sliding         except (RuntimeError, ValueError):
?sliding             times = [times[0], times[0] + (times[-1] - times[0]) / 4]
?sliding     return times, integrate(times, u)
?events
?events
?crossing def locate(t, u, later, u_later):
?sliding def locate(t, u, later, u_later, expected):
?events     """Bisects for the moment just after a comparison changes."""
?events     while later - t > 1e-12 * t_end:
?events         middle = (t + later) / 2
?events         u_middle = integrate([t, middle], u)[-1]
?crossing         if comparisons(middle, u_middle) == holds:
?sliding         if status(middle, u_middle) == expected:
?events             t, u = middle, u_middle
?events         else:
?events             later, u_later = middle, u_middle
?events     return later, u_later
?delays
?delays
?delays def delays():
?delays     {{lags}}
?delays
?delays
?delays def before(t=0):
?delays     """The delayed quantities before the start."""
?delays     {{before}}
?delays
?delays
?delays def remembered(t, u):
?delays     """The delayed quantities now."""
?delays     {{remembered}}
?delays
?delays
?delays def past(quantity, t, lag):
?delays     """A quantity at the time t - lag. At an end of the stretch, it is on the stretch's side of any jump."""
?delays     place = bisect(starts, max(min(t, window[1] - instant), window[0] + instant) - lag) - 1
?delays     first, last, terms = history[max(place, 0)]
?delays     share = min(max((t - lag - first) / (last - first), 0), 1)
?delays     return chebyshev.chebval(2 * share - 1, terms[:, delayed.index(quantity)])
?delays
?delays
?delays def remember(first, u, last):
?delays     """Adds a stretch to the history, in as many pieces as it takes."""
?delays     shares = (1 - cos(linspace(0, pi, 11))) / 2
?delays     nodes = first + shares * (last - first)
?delays     rows = integrate(nodes, u)
?mixed_delays     is_sampling[0] = True
?mixed_delays     samples = array([mixed(t, row, levels)[len(u) :] for t, row in zip(nodes, rows)])
?mixed_delays     is_sampling[0] = False
?free_delays     samples = array([remembered(t, row) for t, row in zip(nodes, rows)], float64)
?delays     terms = chebyshev.chebfit(2 * shares - 1, samples - samples[0], 10)
?delays     terms[0] += samples[0]
?delays     if last - first > 1e3 * instant and (abs(terms[-2:]) > 1e-9 * abs(samples).max(axis=0) + 1e-14 * max(abs(u))).any():
?delays         remember(first, u, nodes[5])
?delays         remember(nodes[5], rows[5], last)
?delays     else:
?delays         history.append((first, last, terms))
?delays         starts.append(first)
?delays
?delays
?delays def look_back(t, is_event):
?delays     """Chooses the next stretch: no longer than a delay, and with no echo of an event inside it."""
?delays     echoes = [t] if is_event else []
?delays     for _ in range(3 if len(delays()) < 7 else 1):
?delays         echoes = {echo + lag for echo in echoes for lag in delays()}
?delays         breaks.extend(echoes)
?delays     breaks[:] = [echo for echo in breaks if echo > t + instant]
?delays     last = min([t + min(delays()), *breaks])
?delays     window[:] = t, (last if last < t_end - instant else t_end)


def run():
    grid = linspace(0, t_end, 2001)
?plain     return grid, array(integrate(grid, start()))
?events     t, u = 0.0, start()
?events     times, values = [], []
?delays     history.append((-1, 0, array([before()], float64)))
?delays     starts.append(-1)
?events     while True:
?delays         is_event = t == 0 or comparisons(t, u) != holds
?delays         look_back(t, is_event)
?delays         look_back(t, not is_event and comparisons(t, u) != holds)
?events         for attempt in range(100):
?crossing             if not apply_rules(t, u):
?sliding             if not apply_rules(t, u) and not update_levels(t, u):
?events                 break
?events         else:
?events             raise RuntimeError(f"The rules fire without end at t = {t}.")
?events         times.append(t)
?events         values.append(u.copy())
?events ?lets         keep_lets(t, u)
?sliding         if len(times) > 15000:
?sliding             raise RuntimeError(f"The comparisons change without end at t = {t}.")
?events         if stopped or t >= t_end:
?events             return array(times), array(values)
?events
?events         # Go a stretch ahead, and keep the part before the first comparison changes.
?events         ahead = [t, *grid[grid > t][:100]]
?delays         last = window[1] if ahead[-1] > window[1] - instant else ahead[-1]
?delays         ahead = [t, *(later for later in ahead if t + instant < later < last - instant), last]
?delays         began, u_began = t, u.copy()
?events         holds[:] = comparisons(t, u)
?sliding         expected = status(t, u)
?sliding         ahead, rows = integrate_some(ahead[:21], u)
?sliding         for t, u in zip(ahead[1:], rows[1:]):
?crossing         for t, u in zip(ahead[1:], integrate(ahead, u)[1:]):
?crossing             if comparisons(t, u) != holds:
?crossing                 t, u = locate(times[-1], values[-1], t, u)
?sliding             if status(t, u) != expected:
?sliding                 t, u = locate(times[-1], values[-1], t, u, expected)
?events                 break
?events             if t < ahead[-1]:
?events                 times.append(t)
?events                 values.append(u)
?events ?lets                 keep_lets(t, u)
?delays         remember(began, u_began, t)


if __name__ == "__main__":
    times, values = run()
    print(f"t = {times[-1]:.10g}")
    for name_and_value in zip(names, values[-1]):
        print("{} = {:.10g}".format(*name_and_value))
    series = dict(zip(names, values.T))
?plain ?lets     let_values = [lets(t, u) for t, u in zip(times, values)]
?lets     series.update(zip(let_names, array(let_values, float64).T))
    for row in range(len(shown)):
        plt.plot(times, series[shown[row]], ["-", "--", ":"][row // 10 % 3])
?log     plt.yscale("log")
?log     plt.ylim(max(series[name].max() for name in shown) * array([1e-9, 2]))
    plt.legend(shown, loc="upper left", bbox_to_anchor=(1, 1), ncol=1 + len(shown) // 20)
    plt.xlabel("t")
    plt.tight_layout()
    plt.show()
