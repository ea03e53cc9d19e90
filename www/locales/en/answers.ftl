## The unit and precision of an answer

expected-unit =
    Answer { $unit ->
        [hours] in hours
        [days] in days
        [weeks] in weeks
        [months] in months
        [years] in years
        [people] as a number of people
        [per-hour] as a rate per hour
        [per-day] as a rate per day
        [per-week] as a rate per week
        [per-month] as a rate per month
        [per-year] as a rate per year
        [percent] in per cent
        [share] as a share
        [none] without a unit
       *[other] in { $unit }
    }.
expected-share-number = Answer with a share from 0 to 1, or in per cent with the sign %.
expected-share-formula = The formula should give a share from 0 to 1.
expected-digits =
    Keep at least { $count ->
        [1] one significant digit
       *[other] { $count } significant digits
    }.
expected-decimals =
    { $count ->
        [0] You may round to a whole number.
        [1] Keep at least one decimal place.
       *[other] Keep at least { $count } decimal places.
    }
expected-below = Round down, never up.
expected-above = Round up, never down.
expected-exact = Give the exact value.
expected-formula = Do not round the numbers in the formula.

## How an answer was read

reading-as = Read as
reading-meant = You may have meant:
reading-switch =
    { $action ->
        [on] “{ $name }” turns on when
        [once] “{ $name }” turns on, once only, when
       *[off] “{ $name }” turns off when
    }

## The verdict

verdict-near = Close, but not precise enough. Round only at the very end.
verdict-near-bound = Close, but not precise enough, or just beyond the limit. Mind which way you round.
verdict-part = Partly right.
verdict-earned = Points for this answer: { $earned } of { $points }. What is right even if you do nothing earns none.

## Before handing in

unfinished-question = Question { $number }: { $title }
unfinished-empty = — no answer yet.
unfinished-unreadable = — the answer cannot be read, and would earn no points.
unfinished-doubtful = — the answer may not say what you meant.
unfinished-unread = — still being read.
unfinished-download = Download the hand-in anyway
unfinished-copy = Copy it as text anyway
unfinished-faulty = — this question has failed, through no fault of yours. Hand in the rest, and tell your teacher, who decides its points.
