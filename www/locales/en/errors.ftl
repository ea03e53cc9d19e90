### One message for each of the core's error codes. Each names the cause, and what to do about it.

error-place = Line { $line }, column { $column }:
error-time = This happened at t = { $time }.
error-guess = Did you mean “{ $fix }”?
error-figure-needs = This figure shows “{ $formula }”, which it cannot work out from the changed model. Put back what that uses.
error-worker-failed = The browser stopped the computation in the background. Reload the page to try again.
error-internal = Epilab failed while computing this. That is a fault of Epilab’s, not yours, and your work is kept. Undo your last change, or reload the page.

## Reading the text

error-text-too-long = The text is too long. A model may have up to { $limit } KB.
error-too-many-states = There are too many states. A model may have up to { $limit }.
error-nested-too-deep = This expression is nested more than { $limit } deep. Give parts of it names with “let”.
error-unexpected-character = “{ $text }” has no meaning in a model.
error-number-too-large = This number is too large to compute with.
error-decimal-comma = In a model, write decimals with a point: 0.95, not 0,95.
error-missing-operator = Something is missing between “{ $left }” and “{ $right }”. To multiply, write “*”.
error-unknown-statement = A line cannot start with “{ $text }”. It starts with param, state, let, flow, infect, infected, noise, switch, move or stop, or is an equation such as x' = -x.
error-missing-keyword = Say what kind of line this is: start it with param, state, let or flow.
error-derivative-notation = Write a derivative with a prime, as in x' = -x.
error-expected-name = A name is missing here.
error-expected-value = A number, a name or a bracket is missing here.
error-expected-symbol = “{ $symbol }” is missing here.
error-unexpected-text = “{ $text }” does not belong here.
error-unclosed-bracket = This bracket is never closed.
error-equality = A moving quantity is equal to a value for an instant only. Compare with <, <=, > or >=.
error-chained-comparison = Make one comparison at a time, and join them with “and”: 0 < x and x < 1.

## Names and meanings

error-reserved-name = “{ $name }” is a word of the language. Choose another name.
error-duplicate-name = “{ $name }” is already defined on line { $first }.
error-unknown-name = Nothing is called “{ $name }”.
error-lookalike-name =
    The “{ $letter }” here is { $typed ->
        [latin] a Latin letter
        [greek] a Greek letter
        [cyrillic] a Cyrillic letter
       *[other] another character
    }, but the name was defined with { $meant ->
        [latin] a Latin one
        [greek] a Greek one
        [cyrillic] a Cyrillic one
       *[other] one
    } that looks the same.
error-unknown-function = There is no function “{ $name }”.
error-ambiguous-log = “log” means different things in different books. Write “ln” for base e, or “log10”.
error-argument-count =
    “{ $name }” takes { $count ->
        [1] one argument
       *[other] { $count } arguments
    }.
error-expected-condition = A condition belongs here, such as y > 0.05.
error-condition-as-number = A condition is not a number. Write “if … then 1 else 0”.
error-not-constant = A parameter is a fixed number, so it cannot depend on “{ $name }”. Write “let” in place of “param”, without a range.
error-empty-range = A range goes from the lower number to the higher.
error-outside-range = The value of “{ $name }” lies outside its range, { $low } to { $high }.
error-circular = These definitions go round in a circle: { $path }.
error-switch-in-start = The starting value of “{ $name }” cannot depend on a switch.
error-not-a-state = “{ $name }” is not a state.
error-not-a-switch = “{ $name }” is not a switch.
error-no-ends = A flow needs a state on at least one side of its arrow.
error-same-ends = This leads from a state to itself.
error-infects-nobody = “infect” needs a state after its arrow. For people who leave, write “flow”.
error-equation-and-flow = “{ $name }” has both an equation and a flow. Keep one or the other.
error-duplicate-equation = “{ $name }” already has an equation.
error-no-states = A model needs at least one state, such as: state x = 1

## Asking for a run

error-unknown-parameter = The model has no parameter “{ $name }”.
error-unknown-option = There is no option “{ $name }”.
error-bad-option =
    “{ $name }” has a value that cannot be used. { $needs ->
        [positive] It must be above zero.
        [time] It must be a time within the run, from 0 on.
        [times] It must be a list of rising times, from 0 on.
        [number] It must be a number of ordinary size.
        [population] It must be from 1 to 10¹² people.
       *[other] Check its form.
    }
error-varies-in-time = This changes during the run. Ask for one value of it, with final or peak.
error-nothing-feasible = The search found no run that meets the conditions.

## During a run

error-not-a-number = This has no value. Look for a division by zero, or a root or logarithm of a negative number.
error-negative-start = “{ $name }” starts below zero, but it counts people.
error-negative-state = This flow goes on draining “{ $name }” when it is empty. Make the rate proportional to what is left, or stop it with “if”.
error-negative-move = This amount is negative. To move people the other way, turn the arrow round.
error-blow-up = “{ $name }” grows beyond all bounds.
error-solver-stuck = The solution changes too abruptly to follow any further.
error-switch-flips = “{ $name }” would turn on and off without end. Leave a gap between its two conditions, as in “on y > 0.05 off y < 0.01”, or write “once” before “on”.
error-condition-flips = This condition would turn true and false without end, since each outcome undoes it. Use a switch, with a gap between “on” and “off”.
error-too-many-steps = The run needs more than { $limit } steps. Make it shorter, or the model's fastest changes slower.
error-too-many-switchings = Conditions changed more than { $limit } times. Make the run shorter, or the gap between “on” and “off” wider.
error-too-many-values = The result would hold more than { $limit } numbers. Ask for fewer times.

## Fits, random runs and the filter

error-too-many =
    That is too many { $what ->
        [runs] runs
        [free] values to fit
        [series] series
        [rows] rows
       *[states] states
    }: this tool takes up to { $limit }.
error-too-few-data = There must be more data than values to fit. Data: { $count }. Values to fit: { $free }.
error-not-counts = Poisson's likelihood is for counts, but the data for “{ $name }” hold { $value }. Use least squares.
error-no-inflow = Nobody enters “{ $name }”, so it has no new cases. Compare this column with a state that a flow leads into.
error-no-fitting-run = The model could not be run up to the last row of the data, from any first guess.
error-not-head-counts = “{ $name }” does not start at a whole number of people. If the model is in shares, give the population N.
error-no-flows = Single events need flows, and this model has only equations. Write them with “flow”, or use white noise.
error-too-many-events = This needs more than { $limit } events. Take fewer people or runs, or use leaps.

## Why there is no R0

error-no-infected-states = R0 needs to know which states carry the infection. Name them in a line such as: infected E, I
error-no-infection = R0 needs to know which flows are new infections. Start their lines with “infect” in place of “flow”.
error-infects-unlisted = This infects people into “{ $name }”, which is not in the “infected” line.
error-outside-infection = “{ $name }” fills up even when nobody is infected, so the infection comes from outside. R0 describes only a disease that must spread by itself.
error-no-recovery = Some of the infected never recover, die or leave, or they multiply without an “infect”. One case then causes no finite number of others.
error-no-rest-point = Without the disease, the other states never settle, so there is no one community in which to count new cases.
error-rates-vary-in-time = The rates depend on time, so what a case causes depends on when it comes. If they repeat, give their period.
error-not-periodic = The rates do not repeat with the period { $period }.
error-not-linear = With very few infected, some rate is not proportional to their number, as with a square root or 0 / 0. The matrices need that it is.
error-negative-infection = A rate of new infections is negative, or has no value.
error-no-threshold = No value of “{ $name }” in its range makes R0 equal to 1.

## Answers and hand-ins

error-unreadable-number = Can't read this as a number. Write it like 0.25, 25 %, 1/4 or 2.5e-1, with no units.
error-ambiguous-number = Which did you mean: { $point } or { $whole }? Write one of those.
error-answer-too-long = An answer may have up to { $limit } characters.
error-not-in-design = A rule may have only “switch”, “let” and “param” lines. The rest of the model is given.
error-model-differs = In your model “{ $name }” does not behave as the story says.
error-hand-in-damaged = This hand-in is damaged: it has been cut short or changed.
error-hand-in-newer = This hand-in was made by a newer Epilab.

## Faults of an exercise

error-exercise-heading = An exercise starts with the line: epilab exercise 1
error-exercise-newer = This exercise is written for a newer Epilab.
error-exercise-too-long = An exercise may have up to { $limit } KB.
error-exercise-unknown-key = An exercise has no key or section called “{ $name }”.
error-exercise-repeated = “{ $name }” may stand only once.
error-exercise-missing = This kind of exercise needs “{ $name }”.
error-exercise-bad-value = This “{ $name }” cannot be used as it is written.
error-no-variant = No variant was found within 60 draws and 150 runs. Loosen the “require” lines, or ask for fewer runs.
error-not-one-choice = Exactly one choice must be true, but here none is, or several are.
error-example-fails = The exercise's own answer is not marked as right.
error-wrong-answer-passes = This wrong answer is marked as right. Narrow the tolerance, or rule such values out with “require”.
