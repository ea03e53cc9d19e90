## The series that is made of a table

table-progress-reading = Reading { $name }…
table-progress-counting = Counting the rows of { $name }…
table-group-sum = All, added up
table-column-sum = sum
table-column-count = count
table-column-cases = cases
table-moment =
    { $unit ->
        [days] day { $time }
        [weeks] week { $time }
       *[other] time { $time }
    }
table-unit-years = years
table-unit-fortnights = fortnights
table-unit-months = months

## Questions

error-table-weeks-or-months = Is “{ $text }” under “{ $name }” a week or a month?
error-table-repeated-time = The time { $time } comes more than once, in { $first } and in { $second }. What does each row stand for?
error-table-absent-times =
    { $count ->
        [1] There is no row for { $time }. What became of its new cases?
       *[other] The table skips { $count } rows, the first of them for { $time }. What became of their new cases?
    }
error-table-negative =
    { $count ->
        [1] The number of new cases for { $time } is { $value }. An agency writes that to correct earlier counts.
       *[other] The number of new cases is below zero in { $count } rows, first for { $time } ({ $value }). An agency writes that to correct earlier counts.
    }
error-table-far-times = The cases run from { $from } ({ $first }) to { $to } ({ $second }). Correct the mistyped year in the file, or choose another column of dates.
error-table-no-whole-week = This period has no whole week. Choose a longer one, or keep the days.
error-table-no-rows = This choice leaves no numbers. Choose another period, group or column.
error-table-side-by-side = “{ $name }” and “{ $other }” hold different times, as in two tables side by side. Which column goes with “{ $name }”?
error-table-too-much = A link can carry { $most } numbers, and this choice has { $count } numbers. Choose a shorter period or fewer columns.
error-table-none-kept = Choose at least one column.
error-table-many-kept = Choose at most { $most } columns, or add them up.

## Answers

table-question-rows = Each row is
table-answer-rows =
    { $value ->
        [cases] One case: count the rows
       *[parts] Part of a count: add the rows up
    }
table-question-absent = New cases at times with no row
table-answer-absent =
    { $value ->
        [zero] There were none
        [next] They are in the next row
       *[unknown] They are not known
    }
table-question-negatives = Negative counts
table-answer-negatives =
    { $value ->
        [keep] Keep as written
       *[skip] Leave out of the fit
    }
table-question-weeks = The number after the year counts
table-answer-weeks =
    { $value ->
        [iso] Weeks from Monday (ISO)
        [cdc] Weeks from Sunday (CDC)
       *[none] Months
    }
table-answer-days = Keep the days

## Why the numbers seem to count what they do

table-note-guess-heading = This is a guess from the name “{ $name }”.
table-note-guess-rising = This is a guess: the numbers hardly ever fall, as in a running total.
table-note-guess-dated = This is a guess: whole numbers by date are most often new cases.
table-note-guess-unknown = This is only a guess: the table does not say. Check its source.
table-note-guess-line-list = Each row of the file is one new case.

## Notes

table-note-line-list = Each row was taken for one case, and counted by “{ $name }”. Cases in all: { $count }.
table-note-summed = The groups of “{ $name }” were added up.
table-note-summed-rates = “{ $name }” seems to be a rate, and the sum of the groups’ rates is not their rate. Choose one group, or a column of counts.
table-note-added = Rows with the same time were added up.
table-note-total-group = In “{ $name }”, “{ $group }” is the total of the other groups, so it is never added to them.
table-note-total-column = “{ $name }” is a total, so it was not added to the other columns.
table-note-overlapping = The groups of “{ $name }” add up to more than “{ $group }”, so this sum counts some cases twice. Choose “{ $group }” instead.
table-note-partial-sums = Sums that lack the value of some group: { $count }, from { $time }.
table-note-decimal-years = The decimal years in “{ $name }” were turned into dates.
table-note-differences = The running total was turned into new cases: each row minus the one before.
table-note-weekly = Whole weeks: { $count }, each dated by its last day. Days outside them are left out.
table-note-absent-unknown = Times with no row: { $count }, from { $time }. Their new cases count as unknown.
table-note-absent-zero = Times with no row: { $count }, from { $time }. They are taken to have had no new cases.
table-note-absent-next = Times with no row: { $count }, from { $time }. Their new cases are taken to be in the next row.
table-note-negatives-skip = Negative counts left out: { $count }, from { $time } ({ $value }).
table-note-negatives-keep = Negative counts kept: { $count }, from { $time } ({ $value }). Only least squares can fit them.
