## Opening and saving

lab-short = Lab
lab-tools = Open, save and export
lab-gallery = Gallery
lab-starting-points = Starting points
lab-drafts = Drafts
lab-drafts-help = Drafts are kept in this browser only. Save a file to take one with you.
lab-no-drafts = A draft appears here as soon as you change something.
lab-untitled = Untitled
lab-delete = Delete “{ $name }”
lab-delete-sure = Delete the draft “{ $name }” for good?
lab-open = Open
lab-save = Save
lab-save-help = Download only the model's text and end time. Link keeps the table and the tools' settings too.
lab-python = Download this model as a script for Python with SciPy
lab-octave = Download this model as a script for Octave or MATLAB
lab-saved = Saved as a draft in this browser.
lab-not-saved = This browser's storage is blocked or full, so the draft is not saved. Use Save or Link to keep your work.
lab-reset = Put the sliders back
file-too-large = “{ $name }” is too large to be a model. A model may have up to 128 KB.
file-not-text = “{ $name }” is not plain text. Save the model from your editor as a text file.
file-newer = “{ $name }” was saved by a newer Epilab. Open it there.
file-unreadable = The browser could not read “{ $name }”.

## The run

lab-curves = The run
lab-shown = Curves to draw
lab-until = Until t =
lab-pin = Pin this run
lab-pinned = Pin { $number }: { $values }
lab-as-written = as written
lab-unpin = Remove { $name }
lab-stopped = The run reached its “stop” at t = { $time }.
lab-highest = Highest { $name }
lab-peak-unreached = { $name } is at its highest when the run ends, so it has no peak.
lab-peak-repeated = { $name } reaches the same height more than once, so its peak has no one time.
lab-peak-absent = { $name } is 0 throughout, so it has no peak.
lab-dwarfed = { $name } is too small to see at this scale. Untick the higher curves.
lab-never-stops = The run had not reached its “stop” by t = { $time }.
lab-stops-at-once = The “stop” holds at once, so the run is shown without it.
lab-cut-short = The run could go no further than t = { $time }. The cause is under the model's text.
lab-structure = Diagram and equations
lab-phase = Phase plane
lab-across = Across
lab-up = Up
lab-start = start
lab-no-arrows = There are no arrows, because these two states alone do not decide where the run goes next.

## R0

lab-r0 = R₀, step by step
lab-r0-textbook = R₀ if all are susceptible
lab-r0-own = R₀ in this population
lab-two-steps = Here the disease passes from one kind of case to another, as from people to mosquitoes, and this R₀ is for one such step. Many books count the whole round, from person to person, and so give its square. Both pass 1 together.
lab-herd = Herd immunity: immunising a share { $value } of every susceptible group, beyond those immune already, brings R₀ down to 1.
lab-no-herd = Herd immunity: R₀ is not in proportion to the susceptibles here, and Epilab finds no one share to immunise.
lab-no-spread = R₀ is not above 1, so a few cases start no epidemic.
lab-threshold-of = Threshold of
lab-threshold = R₀ = 1 at { $name } = { $value }.
lab-period = Period
lab-r0-periodic = Long-run R₀ over a period
lab-periodic = R₀ in the long run without the disease, over a whole period, by Floquet's threshold. It includes the changing rates and any repeated pulses, such as vaccination, and decides whether a new case can start an epidemic there.
lab-periodic-everyone = If everyone stays susceptible: the textbook's R₀ over a whole period
lab-periodic-first-wave = The long-run R₀ is below 1, but on day 0 a case causes more than one new case. So there may be an epidemic at first.
lab-periodic-zero = It is 0 because, in the long run, nobody is left who can be infected, or nobody passes the disease on.
lab-period-help = If the rates repeat, as with seasons, give their period.
lab-r0-day-zero = R₀ on day 0
lab-add-infected = Count { $names } as infected
lab-as-flows = Rewrite as flows
lab-as-flows-delayed = The model stays the same, and gets a diagram and a crowd.
lab-as-flows-help = The model stays the same, and gets a diagram, a crowd and random runs.
lab-as-flows-groups = These equations cannot be rewritten as flows for you. That needs one equation for each group, all with the same indices, and nobody passing between members. For a diagram and random runs, write flows yourself, as in: flow S[i] -> S[i + 1] : a * S[i].
lab-effective = Effective R
lab-effective-help = New cases from one case, if all stayed as at that moment.

## Sweeps and sensitivity

lab-sweep = Sweep
lab-result = Result
lab-against = against
lab-and = and
lab-nothing-else = nothing else
lab-gaps = Where there is a gap, the run failed or the result has no value.
lab-sensitivity = Sensitivity
lab-more-curves = Only the first { $most } curves are offered. To draw another, move its line up in the model.
lab-sensitivity-help = By how many per cent each result changes when a parameter grows by 1 %. It covers the curves that are drawn, and up to { $most } parameters other than zeros.
result-peak = Peak of { $name }
result-peak_time = Time of the peak of { $name }
result-final = { $name } at the end
result-time_on = Time with { $name } on
result-length = Length of the run
