## The steps from a table to a fit

path-table = Table
path-period = Place and period
path-counts = What the numbers count
path-population = Population
path-fit = Fit
path-change = Change
path-next = Next
path-done = Done

## The table

path-drop = Drop a table to fit the model to it
path-samples = No file to hand? Take a sample:
path-keep-earlier = Go back to “{ $name }”

## The place and the period

path-column = Column
path-columns = columns: { $count }
path-counted-by = Count the cases by
path-find = Find among { $count }…
path-find-in = Find in “{ $name }”
path-not-found = No such name.
path-several = Several columns
path-add-columns = Add the ticked columns up
path-add-all = Add them all up
path-notes = What was skipped or assumed ({ $count })
path-drag = Drag across one wave, from its first rise to its end.
path-differences = rise in “{ $name }”
path-total-drawn = “{ $name }” is a running total, from { $first } to { $last }. The chart shows its rise from each row to the next.
path-from = From
path-to = to
period-from = Start of the period
period-to = End of the period
path-zoom = Zoom in
path-zoom-out = Show all
path-reopened = A draft or a link keeps only the rows that were chosen. For other rows, open the file again.

## What the numbers count

path-counting = Each number in “{ $name }” is:
path-counting-now = those who are ill at that time
path-counting-new = the new cases of that day or week
path-counting-total = all the cases so far (a running total)
path-to-new = Turn the total into new cases
path-weekly = Sum the days into weeks
path-of = In the model, these people are in
path-rates = The model’s rates are
path-rates-question = The model’s rates are per what unit of time?
path-rates-per =
    { $unit ->
        [weeks] per week
        [fortnights] per fortnight
        [months] per month
        [years] per year
       *[days] per day
    }
path-rates-other = per { $days } of a day
path-rates-line = rates { path-rates-per }
path-scale-line = the table’s unit of time is { $scale } of the model’s
path-line-now = those in { $name } at the time
path-line-new = new cases in { $name }
path-line-total = all cases so far in { $name }

## The population

path-population-question = The model is in shares, and the table counts people. How many people live there? If the table is in shares too, type 1.
path-population-in-model = The model counts people, and starts with { $count } of them. If that is not this table’s population, change it in the model.
path-population-missing = Type the population, or have it fitted.
path-population-whole = Type a whole number of people, such as 80,000 or 1.2 million.
path-population-unknown = I do not know: fit it too
path-population-fitted = found by the fit
path-population-shares = none: the table is taken to be in shares
path-population-own = { $count }, as in the model
path-reported-fit = Some cases go unreported: fit the reported share
path-reported = Reported, %
path-reported-fitted = reported share found by the fit
path-reported-line = { $share } of cases reported
path-start-fit = Fit

## The fit

path-interval = 95 % interval: { $low } to { $high }
path-more-doubts = Lesser doubts ({ $count })
path-too-few = Choose a longer period, give the population and the reported share, or untick a value below.
path-axis-new = new cases
path-held = Not fitted:
path-details = Fitted values, residuals and the misfit map
path-settings = What is fitted, and how ({ $loss })
filter-needs-scale = The filter needs the table’s population and reported share. Under “Fit to data”, give them, or let the fit find them.

## Values that are held

held-remedy = Say how long the infection lasts…
held-ask-infectious = How many days is a person infectious?
held-ask-stay = How many days does a person stay in { $state }?
held-ask-value = What is the value of { $name }?
held-examples = Take it from a source on this disease. You can type 5, 2 weeks, or a rate such as 1/11.
held-unreadable = Type a length of time above zero, such as 5 days, or a rate such as 1/11.
held-days-or-rate = Is that days or a rate? Type “{ $text } days” or “{ $text } per day”.
held-no-number = Type a number, such as 0.25 or 1/4.
held-reading = { $days }, so { $name } = { $rate }
held-no-unit = The table names no unit of time, so its times are taken to be days.
held-cancel = Cancel
held-days =
    { $days ->
        [1] 1 day
       *[other] { $days } days
    }
held-rests =
    This R₀ rests on { $kind ->
        [infectious] an infectious period of { $value }
        [stay] a stay in { $state } of { $value }
       *[value] { $value }
    }, which was not fitted. With { $one } it would be { $oneR0 }, and with { $other }, { $otherR0 }.
held-outside = To write these values into the model, first widen the range of { $names } there: the value that you gave lies outside it.
