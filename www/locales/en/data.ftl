## A table in the laboratory

lab-data = Fit to data
lab-data-help = Bring a table, and find the parameters that explain it.
data-remove = Remove the table
data-of = “{ $name }” stands for
data-unused = nothing
data-roles-help = For a sum of states, add a line such as “let ill = E + I” to the model.
data-needs-roles = Say what a column stands for, and what it counts. The fit starts then.

## Fitting

fit-free = Find:
fit-by = By
fit-squares = least squares
fit-poisson = Poisson's likelihood
fit-until = Forecast until t =
fit-values = Fitted values
fit-value = Value
fit-error = Standard error
fit-interval = 95 % interval
fit-unsettled = not settled by these data
fit-keep = Write these values into the model
fit-data = data
fit-best = best fit
fit-band = 95 % band
fit-residuals = data less model
fit-misfit = misfit
doubt-not-converged = The search has not converged, so these are not the best values. Try another first guess, or fit fewer.
doubt-poor-fit = Even the best curve is further from the data than a level line. Check the units, the ranges and what the column counts.
doubt-no-effect = No effect on the fitted curve, so the data say nothing: { $names }.
doubt-confounded = The data cannot tell these apart: { $names }. Many combinations fit about as well, so fix one from another source.
doubt-at-limit = Stopped at the end of its range: { $names }. The best value may lie beyond, and the errors are then only rough.
doubt-uncertain = Known only roughly, with an error of over half the value: { $names }.
doubt-overdispersed = The data scatter more than Poisson counts would, so these errors are too small.
doubt-running-total = Each running total carries the errors of all before it, so these errors are too small. Fit new cases if you have them.

## Random runs

lab-chance = Random runs
lab-chance-help = The same model, one event at a time or with noise.
chance-method = Method
chance-exact = single events (exact)
chance-leap = leaps (approximate, for large N)
chance-noise = white noise on the equations
chance-runs = Runs
chance-shares = The model is in shares
chance-people = of N =
chance-strength = Noise on each rate
chance-again = Roll again
chance-curve = Curve
chance-start = In whole people, each run starts from { $counts }.
chance-summary = Runs: { $runs }. Mean: { $mean }. Standard deviation: { $deviation }.
chance-median = median
chance-inner = middle 50 % of runs
chance-outer = middle 90 % of runs
chance-smooth = equations
chance-axis-share = share of runs
chance-approximate = These runs are approximate: each leap takes many events at once.
chance-emptied = Noise tried to take more from a state than it had, and was cut short there. Runs affected: { $emptied } of { $runs }.

## The filter and the observer

lab-filter = Track by tests
lab-filter-help = Estimate every state from noisy tests, by the Kalman–Bucy filter.
filter-source = Tests
filter-simulated = simulated
filter-table = from the table
filter-measured = Measure
filter-every = every
filter-error = with an error of
filter-doubt = First estimate off by, %
filter-continuous = Read continuously
filter-also = Estimate of
filter-needs-table = Under “Fit to data”, bring a table whose columns count those who are there now, each for a different series. For new cases a day, add a “let” that holds the rate of infection, and let the column stand for that.
filter-summary = The estimate of { $name } is typically off by { $miss }, and the truth is within its band { $coverage } % of the time.
filter-truth = truth
filter-tests = tests
filter-estimate = estimate
filter-lifted = An estimate of people fell below zero and was put back to zero. Times: { $count }.
lab-observer = Observer
lab-observer-help = What can a measurement reveal, and how fast?
observer-at = Linearised at t =
observer-gain = Gain on { $name }
observer-all = The observability matrix has rank { $rank } of { $states }: this measurement settles every state.
observer-part = The observability matrix has rank { $rank } of { $states }.
observer-hidden = This measurement can never reveal: { $names }.
observer-unstable = An eigenvalue lies right of zero, so the error grows.
observer-axis-error = error of the estimate
observer-real = real part of an eigenvalue
observer-imaginary = imaginary part
