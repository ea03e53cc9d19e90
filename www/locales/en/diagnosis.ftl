## How far to trust a fit

fit-negative-binomial = the negative binomial likelihood
fit-dispersion = dispersion k
fitted-population = population
fitted-reported = reported share
fitted-offset = earlier cases
trust-good = Nothing was found against this R₀, if the model and its fixed values are right.
trust-rough = Take this R₀ as rough: the truth may lie well away from it.
trust-rests-on-recovery = The data give just the speed of growth. So this R₀ holds only if the length of infection is right, and nobody was immune.
trust-fitted-population = This R₀ holds only if the wave ended by running through about { $people } people, all susceptible, and not through a lockdown or the season. If some were immune, the true R₀ is higher.
trust-fitted-share = This R₀ holds only if nobody was immune, { $share } of the cases were reported, and the wave ended for lack of susceptibles.
trust-held-contradicted = The data speak against a value that was held, so do not rely on this R₀.
trust-small-share = Doubt this R₀: it needs only { $share } of the cases to have been reported, or one in { $cases }. That happens with a mild infection, but hardly with one as plain as measles. If most people were immune already, or the wave was stopped, the true R₀ may be many times higher.
trust-none = This fit gives no R₀ that you can trust.
trust-values-good = Nothing was found against these values, if the model is right.
trust-values-rough = Take these values as rough.
trust-values-none = This fit gives no values that you can trust.

## Causes

cause-no-cases = There are no cases in this period.
cause-model-in-shares = The model is in shares, and the table in people: it goes up to { $highest }. To compare them, Epilab needs the population.
cause-table-in-shares = The table seems to be in shares, while the model counts { $people } people.
cause-too-few-people = The table has { $cases } cases, but the model can show at most { $people }. Either its population is too small, or the column counts something else.
cause-population-or-share = The data cannot tell a large population with few cases reported from a small one with many. They give only the product, { $product } people.
cause-looks-like-total = These numbers never fall, so they look like a running total of all cases so far.
cause-not-a-total = These numbers fall, so they cannot be a running total.
cause-earlier-cases = The running total starts at { $first }, with cases from before this wave. The model counts from zero.
cause-several-waves = The data have several waves ({ $waves }), and this model cannot follow them. Fit one wave at a time.
cause-no-rise = The cases do not clearly rise in this period, and it is the rise that tells how fast an infection spreads.
cause-stopped-early = The wave turned after { $cases } cases among { $people } people, long before the susceptibles could run out. So a lockdown or the season stopped it, or most cases went unreported. The model knows neither, and can only put R₀ close to 1.
cause-wrong-start = The model starts with the wrong number of first cases ({ $names }), so its wave comes too early or too late.
cause-model-too-slow = The outbreak moves much faster than the model's rates allow. The units of time may differ, as with rates per day and a table in weeks.
cause-model-too-fast = The outbreak moves much more slowly than the model's rates allow. The units of time may differ, as with rates per week and a table in days.
cause-only-rise = This period has only the rise, with a doubling time of { $doubling }. A short illness and a long one can rise alike, with very different R₀. Take the recovery rate ({ $names }) from another source.
cause-table-units = { $span } in the table’s units
cause-rests-on-recovery = This period has only the rise, with a doubling time of { $doubling }. R₀ follows from that and the model's recovery rate, so check that rate against another source.
cause-fitted-population = The fit ends the wave by letting it run through a population of { $people }. If the real one is much larger, then most cases went unreported, or a lockdown or the season stopped the wave.
cause-fitted-share = The fit ends the wave by taking it that only { $share } of the cases were reported. A lockdown or the season could have ended it instead, and these counts cannot tell which.
cause-rests-on-shape = These counts do not show how many were really infected: cases may have gone unreported, or a lockdown may have stopped the wave. R₀ then hangs on fine details of the curve. Take the recovery rate ({ $names }) from another source.
cause-turned-otherwise = The wave does not have the shape of one that ran out of susceptibles. A lockdown, the season or a change in testing may have turned it, and then only its rise can tell R₀.
cause-wrong-shape = Even the best curve misses the data for long stretches. They take a turn that this model cannot make, perhaps through a lockdown or a change in testing.
cause-unsteady-rise = The cases do not grow at one steady rate, so no single R₀ describes this period. Testing or behaviour probably changed during the rise. Only a stretch of steady growth, if there is one, can give R₀.
cause-held-contradicted = The data fit clearly better with { $best } than with { $held }, and R₀ is then { $r0 }. Check your value. If it is right, the model misses something.
cause-not-converged = The search did not settle, so these are not the best values. Fit fewer of them.
cause-at-limit = Stopped at the end of its range: { $names }. The range, and not the data, then decides the result. Widen it in the model, or take the value from another source.
cause-no-effect = No effect on the fitted curve, so the data say nothing about: { $names }.
cause-confounded = The data cannot tell these apart: { $names }. Take one of them from another source.
cause-uncertain = Known only roughly, with an error of over half the value: { $names }.
cause-few-rows = There are too few data to check the fit. Data: { $rows }. Values to fit: { $free }.
cause-wide-interval = The data allow a wide range of R₀. It narrows if you know a rate from another source.
cause-running-total = Each running total carries the errors of all before it, so the intervals are too narrow.
cause-weekly-rhythm = The counts rise and fall with the day of the week. That comes from reporting, and not from the infection.
cause-long-runs = The data lie above or below the curve in long runs, so the model misses something. The intervals should be wider by a factor of about { $factor }.
cause-overdispersed = The counts scatter more than Poisson's law allows. The intervals should be wider by a factor of about { $factor }.

## Remedies

remedy-give-population = Give the population
remedy-set-population = Compare in shares
remedy-free = Also fit: { $names }
remedy-hold = Hold fixed: { $names }
remedy-count-now = Read as those who are there now
remedy-count-new = Read as new cases
remedy-count-total = Read as a running total
remedy-take-differences = Turn the total into new cases
remedy-sum-weeks = Sum the days into weeks
remedy-set-period = Fit only { $from } – { $until }
remedy-choose-period = Choose another period
remedy-set-time-scale = Take the table's unit of time as { $timeScale } of the model's
remedy-set-longer-unit = Take the model's unit of time as { $units } of the table's
remedy-negative-binomial = Use the negative binomial
