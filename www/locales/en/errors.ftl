### One message for each of the core's error codes. Each names the cause, and what to do about it.

error-place = Line { $line }, column { $column }:
error-time = This happened at t = { $time }.
error-guess = Did you mean “{ $fix }”?
error-guess-either = Did you mean “{ $first }” or “{ $second }”?
error-write = Write “{ $fix }”.
error-example = For example: { $example }
error-figure-needs = This figure shows “{ $formula }”, which it cannot work out from the changed model. Put back what that uses.
error-core-incomplete = { part-failed }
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
error-unknown-statement = Epilab cannot read a line that starts with “{ $text }”. Write a definition such as k = 2, an equation such as dx/dt = -k x, or a line that starts with param, state, let, index, flow, infect, infected, noise, switch, move or stop. A comment starts with “#”.
error-missing-keyword = A line with an arrow starts with “flow”, or with “infect” if it is new infections, or with “move” if people move all at once.
error-derivative-notation = This looks like a derivative. Derivatives are by the time t, and are written dx/dt = … or x' = ….
error-digit-groups = Write a number with nothing between its digits but a decimal point: 1000000, 1e6 or 0.95.
error-two-readings = This can be read in two ways.
error-other-notation =
    { $what ->
        [range] A slider's range is written as in: k = 2 in 0 .. 6.
        [units] Numbers have no units here. Bring them all to one unit of time, such as days, and put the unit in a comment after “#”.
        [function] There is no function “{ $name }”, but the same can be said without it.
        [brackets] A function's argument goes in brackets straight after its name: sin(t), exp(-k t), sqrt(x).
        [round] Use round brackets.
        [conditional] A choice is written as in: if t > 30 then 0.1 else 0.3.
        [event] The moment of an event is given by a condition, such as t >= 30.
        [equal-results] Computed results are hardly ever exactly equal. Ask whether they differ by less than a small number of your choice.
        [repeat] To repeat a “move” or a “set”, write “every” in place of “when”, as in: move S -> V : 0.1 * S every 365 from 100. It acts at t = 100, 465 and so on. With no “from”, it starts at t = 365. To skip some of those times, put an “if” in the amount.
        [every-first] “every” goes at the end of a “move” or a “set”. To move people, write: move S -> V : p * S every 30. To give a state a new value, write: set S = S - p * S every 30.
        [remainder] A remainder is written as in: mod(t, 7).
        [rounding] To divide and round down, write as in: floor(t / 7).
        [since] “since” takes the name of a switch. Define one, as in “switch alarm on I > 50”, and write since(alarm).
        [switch] A switch turns on by one condition, and stays on unless another turns it off: switch lockdown on I > 50 off I < 10.
        [comment] A comment starts with “#”.
        [dot] A name cannot have a dot in it. Join its parts with “_”, or multiply with “*”.
        [space] A name cannot have a space in it.
        [nobody] For births or deaths, leave that side of the arrow empty, as in: flow I -> : mu * I.
        [program] This line belongs to a program. Epilab solves and draws the model by itself, and needs only its numbers, starting values and equations, such as dx/dt = -k x.
        [setting] This is a setting of another program. Epilab starts at t = 0 and chooses its own steps. A “stop” line can end the run.
        [times] Epilab needs no list of times. The length of the run is set by “Until t =” in the laboratory, or by a line such as: stop when t > 50.
        [members] An index runs over names or over whole numbers: “index i in child, adult, old” or “index i in 1 .. 20”. A name starts with a letter, as in under5. Each set of members has a line of its own.
        [matrix] A list is the whole value of a name with an index, and has commas between its items: N[i] = [10, 20]. A matrix is a list of rows: C[i, j] = [[1, 2], [3, 4]]. A table's lists go straight into its brackets: linear(t, [0, 20], [4, 1]).
        [sum] To add over a group, name its index first, as in: sum(j, C[i, j] * I[j]). To leave some members out, put an “if” in the term.
        [subscript] An index goes in square brackets straight after the name, as in S[i] or C[i, j].
        [unindexed] A name that holds a list needs an index: N[i] = [10, 20].
        [unindexed-start] A list of starting values needs the state's index: { $name }(0) = […].
        [slice] Square brackets name one member. For several, use an index that runs over them, as in “index k in 2 .. 3” and sum(k, I[k]).
        [loop] No “for” is needed. After “index i in 1 .. 20”, a line with i holds for each of its values. To leave some out, put an “if” in the formula.
        [own-function] A function of your own has names as its arguments, as in: let sat(x, K) = x / (1 + x / K). One written as b(t) = … is a quantity that changes in time, and is used as b.
        [list] Values need no list round them.
        [latex] This is LaTeX. A model is plain text, such as dS/dt = -β S I / N.
       *[sign] Epilab writes this differently.
    }
error-bad-delay =
    { $what ->
        [zero] This delay is 0, and a delay must be more than that. Raise it, or write the name alone for the present value.
        [future] This looks into the future. Take a time above 0 away from t, as in I(t - 5).
        [switch] A switch cannot be delayed. Give it a name, as in “let closed = if lockdown then 1 else 0”, and write closed(t - 5). To multiply, write “*”.
        [constant] A bracket that starts with t is a delay, but this is not a state or a “let” that changes. To multiply, write “*” before the bracket.
        [many] The model has more than { $limit } delayed values. Use fewer, or delay one “let” that adds them up.
       *[varies] A delay must stay the same through a run. Write t minus a number or a formula of parameters, as in I(t - tau), with no state, switch or second t in it. To multiply, write “*”.
    }
error-advice-stages = Use a few stages in its place, as in “flow I[k] -> I[k + 1] : n / tau * I[k]”. “An illness in stages”, under “How to write a model”, is a whole example.
error-cannot-delay =
    { $what ->
        [random] Random runs cannot take a delay: they do not remember when each person entered a state. { error-advice-stages }
        [filter] The filter and the observer cannot take a delay: they estimate only the present states. { error-advice-stages }
        [periodic] R0 for rates that repeat cannot be found with a delay. { error-advice-stages }
        [long] This delay is too long beside the model’s rates for Epilab to tell which equilibria are stable. Shorten it, or run the model from a point nearby.
        [family] The people who wait out this delay are part of a conserved total, so the rest points form a family, and Epilab cannot tell which one this start leads to. Put the condition right around the delayed term, as in “if t > tau then gamma * I(t - tau) else 0”.
        [level] A condition holds an equilibrium at its level, and with a delay Epilab cannot tell whether that is stable. Let the rate change gradually, as with “tanh”.
        [loss] R0 cannot be found, since this delayed rate takes the infected away but does not repeat what came in. For a stay of fixed length, name the inflow, as in “let cases = beta * S * I”, and let people out by cases(t - tau). To keep the state from going below zero, start that flow with “if t > tau”, as the help’s illness of fixed length does.
        [share] R0 cannot be found, since this delayed flow does not let out just those who are still there. With no other way out, it must repeat the whole inflow. If people also leave at a rate mu, multiply it by exp(-mu * tau).
        [rest] R0 cannot be found: with this delay, the population without the disease does not come to the rest that it would have without the delay. It may cycle, or be very slow. Try a shorter delay, or start it at rest.
        [stiff] The model has very fast rates, which need the stiff method, and that cannot take a step longer than the shortest delay. Lengthen that delay or leave it out, or shorten the run.
        [script] A script goes one delay at a time, and this run is more than { $limit } delays long. Shorten the run, or lengthen this delay.
       *[history] There is too much of the past to remember. Shorten the longest delay, or delay fewer quantities.
    }
error-unsupported =
    { $what ->
        [delay] Write a delay as I(t - 5), which is the value of I five days ago.
        [start] Only another starting value can use { $name }(0). Give the number a name, as in “start = 990” and “{ $name }(0) = start”, and use that name here.
        [after-end] This time is after the end of the run. Give an earlier one, or make the run longer.
        [in-random-run] A random run keeps only its peaks and its last values. Use peak or final, or end the run at the time that you need.
        [moment] A value at another time, or by its number in a list, cannot be used. For the present value, write the name alone. To multiply, write “*”.
        [steps] Steps and loops are not supported: time here is continuous. Write the change per unit of time as an equation, such as dS/dt = -beta S I.
        [step] Epilab takes rates, not steps. Write how fast the quantity changes per unit of time, and Epilab makes the steps itself.
        [random] A formula cannot draw random numbers. Random runs add chance to a model's flows, and to lines such as: noise S -> I : 0.1 * S * I.
        [pulse] There is no such function. To move people all at once, write a line such as: move S -> R : 100 when t >= 10. To repeat it, write “every 10” in place of “when t >= 10”.
        [rate] A derivative can stand only on the left of an equation. Here, write out the expression that it equals.
        [order] Second derivatives are not supported. Add a state for the speed, and write two equations, such as x' = v and v' = -x.
        [reaction] Reactions are not supported. Say who moves and give the whole rate, as in: infect S -> I : beta * S * I.
        [ends] An arrow has at most one state at each end. Write a line for each, such as: flow S -> : mu * S.
        [assignment] A parameter or a “let” cannot be given a new value during the run. Put the condition into its one definition, as in: beta = if t > 30 then 0.1 else 0.3. A state can be given one, as in: set I = 0 when I < 1.
        [bare-if] An “if” is a value, so it needs a name: let NAME = if … then … else …. Use that name in a rate, and define it only once, as in: let beta = if t > 30 then 0.1 else 0.3.
       *[several] A definition has one name on the left, and one “=”. Write each on a line of its own, such as S(0) = 990 or N = S + I + R.
    }
error-name-in-number = “{ $text }” is read as one number with a power of ten, though the model also has “{ $name }”.
error-doubled-name = “{ $text }” is read as a product that has “{ $name }” twice. If you meant a square, write { $name }^2.
error-eulers-number = “e” is read as the number 2.718…. If it is a parameter, give it a value, such as e = 0.9.
error-unused = “{ $name }” is defined, but nothing uses it, so it does not change the run. Use it in a rate, a move or a stop, or delete its line.
error-same-levels = “{ $name }” turns on and off at the same level. If it pushes the quantity back, it turns off the moment it turns on. Leave a gap, as in “on y > 0.05 off y < 0.01”.
error-expected-name = A name is missing here.
error-expected-value = A number, a name or a bracket is missing here.
error-expected-symbol = “{ $symbol }” is missing here.
error-unexpected-text = “{ $text }” does not belong here.
error-unclosed-bracket = This bracket is never closed.
error-equality = A moving quantity is equal to a value for an instant only. Compare with <, <=, > or >=, as in: t >= 5 and t < 6.
error-chained-comparison = Make one comparison at a time, and join them with “and”: 0 < x and x < 1.

## Names and meanings

error-reserved-name = “{ $name }” is a word of the language. Choose another name.
error-duplicate-name = “{ $name }” is already defined on line { $first }. Keep one of the two definitions, or choose another name.
error-no-start = “{ $name }” has no starting value. Add a line such as { $name }(0) = 1.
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
error-no-states = A model needs at least one state, with its start and its equation, such as x(0) = 1 and dx/dt = -x.

## Groups and functions

error-no-index = Lists and square brackets need an index. Add a line such as “index i in 1 .. 3”, and then write N[i] = [10, 20, 30] or dS[i]/dt = …. Or give each quantity a name of its own, such as S1 and S2. A table's lists go straight into its brackets: linear(t, [0, 20], [4, 1]).
error-index-range = An index runs from a lower whole number to a higher one, and may have up to { $limit } values.
error-index-not-constant = This must be a whole number that is known before the run. Make it from indices, numbers and parameters, as in I[i - 1] or 1 .. n.
error-index-not-number = “{ $name }” stands for a member's name, which is no number. Put it in square brackets, as in N[{ $name }], or compare it, as in: if i == old then … else ….
error-index-count =
    { $count ->
        [0] “{ $name }” is defined without an index, so it takes no square brackets. To multiply, use round ones.
        [1] “{ $name }” is defined with one index, and needs just one here too.
       *[other] “{ $name }” is defined with { $count } indices, and needs as many here, with commas between them.
    }
error-missing-index = “{ $name }” is a whole group. Say in square brackets which member you mean, or add them up with “sum”.
error-free-index = Nothing here says which “{ $name }” is meant. Put it on the left too, as in x[{ $name }] = …, or add up over it: sum({ $name }, …).
error-unknown-member = “{ $name }” has no member “{ $member }”. Its members are { $members }.
error-missing-member = “{ $name }” has no value. Add a line for it, or one for all the other members, such as { $line }.
error-list-shape =
    { $what ->
        [length] This list of “{ $name }” needs one item for each value of “{ $index }”. Items needed: { $count }. Items found: { $found }.
        [flat] “{ $name }” needs a list here, with an item for each value of “{ $index }”: { $count } in all. A matrix is a list of rows, such as [[1, 2], [3, 4]].
       *[deep] “{ $name }” needs one number here, and not a list. It has one level of brackets for each index on the left.
    }
error-sum-index = A sum starts with the index that it runs over, as in: sum(j, C[i, j] * I[j]). To add a few values, write “+” between them.
error-calls-itself = “{ $name }” calls itself, so it would never end: { $path }. Write its formula without that call.
error-too-many-terms = Written out for every member and every call, this would have more than { $limit } terms. Use smaller groups, or give a sum or a value that is repeated a name of its own with “let”.
error-fixed-parameter = “{ $name }” sets the size of a group or picks a member, so it can be changed only in the model's text.
error-replaces-flow = For “{ $name }”, this flow takes the place of the one on line { $first }, and is not added to it. If you want both, add the two rates here.
error-left-out-flow = “{ $name }” has a rate for this flow but no next member, so nobody leaves it this way. If they should leave, add the line: flow { $name } -> : { $rate }. If not, make that rate 0.
error-summed-flow = “{ $name }” is at neither end of the arrow, so there is a flow for each of its values, and they add up. If you meant that, write sum({ $name }, …). If not, use the index of the arrow.

## Asking for a run

error-unknown-parameter = The model has no parameter “{ $name }”.
error-unknown-option = There is no option “{ $name }”.
error-bad-option =
    “{ $name }” has a value that cannot be used. { $needs ->
        [positive] It must be above zero.
        [time] It must be a time within the run, from 0 on.
        [times] It must be a list of rising times, from 0 on.
        [number] It must be a number of ordinary size.
        [share] It must be above 0 and at most 1.
        [size] It must be from 0 to 1.
        [population] It must be from 1 to 10¹² people.
       *[other] Check its form.
    }
error-varies-in-time = This changes during the run. Ask for one value of it, with final, peak, lowest or value_at.
error-cannot-soften = “{ $name }” stands where only a constant may, such as the length of a delay, so it cannot become a function of the states. Soften another parameter.
error-nothing-feasible = The search found no run that meets the conditions.

## During a run

error-not-a-number = This has no value. Look for a division by zero, or a root or logarithm of a negative number.
error-negative-start = “{ $name }” starts below zero, but it counts people.
error-advice-wait = Before t = 0 every state has its starting value, so the term acts from the first moment, on people who were never there. Make it wait for the delay: “if t > tau then … else 0”.
error-advice-share = It must let out only those who came in one delay ago and are still there. If people also leave at a rate mu, multiply it by exp(-mu * tau).
error-negative-state =
    { $what ->
        [start] This delayed flow takes more from “{ $name }” than ever came in. { error-advice-wait }
        [delay] This delayed flow goes on draining “{ $name }” when it is empty. { error-advice-share }
       *[flow] This flow goes on draining “{ $name }” when it is empty. Make the rate proportional to what is left, or stop it with “if”.
    }
error-below-zero =
    “{ $name }” falls below zero in this run. If it counts people, check the delayed term in its equation. { $what ->
        [start] { error-advice-wait }
       *[delay] { error-advice-share }
    }
error-due-to-delay =
    { $delay ->
        [start] The likely cause is a delayed term that takes a state below zero. { error-advice-wait }
       *[overshoot] The likely cause is the delay, since the model runs without it: a late response can overshoot more each time. Try a shorter delay.
    }
error-negative-move = This amount is negative. To move people the other way, turn the arrow round.
error-blow-up =
    { $direction ->
        [down] “{ $name }” falls without bound.
       *[up] “{ $name }” grows beyond all bounds.
    }
error-solver-stuck = The solution changes too abruptly to follow any further.
error-too-stiff = Some changes in this model are far faster than the rest, and the method for such models takes at most { $limit } states. Make the fastest rates slower, the run shorter, or the groups fewer.
error-switch-flips = “{ $name }” would turn on and off without end. To hold the level, delete the switch’s line, and put its condition where the name “{ $name }” was used, as in “if y > 0.05 then 0 else k”. Or keep the switch and leave a gap between its two conditions, as in “on y > 0.05 off y < 0.01”.
error-condition-flips = This condition would turn true and false ever faster, without end. Use a switch with a gap between “on” and “off”, or let the rate change gradually, as with “tanh”.
error-levels-conflict = This condition and another would hold their levels at the same time, and Epilab finds no way to keep both. Make one of them a switch, with a gap between “on” and “off”.
error-held-in-random-run = This condition holds an equation at its level, which a random run by events cannot follow. Write the equation as flows, or use a switch with a gap between “on” and “off”.
error-too-small-to-follow = “{ $name }” fell below 1e-200, which is too small to follow, but by now it would be growing back. Make the run shorter, or add a tiny inflow, such as “flow -> { $name } : 1e-30”.
error-too-many-steps = The run needs more than { $limit } steps. Make it shorter, or the model's fastest changes slower.
error-too-many-switchings = Conditions changed more than { $limit } times. Make the run shorter, or the gap between “on” and “off” wider.
error-too-many-jumps = This would jump more than { $limit } times in the run. Make the run shorter or the period longer, or do without the rounding.
error-bad-period =
    { $what ->
        [varies] The period after “every” must stay the same during a run. Use a number or a parameter.
        [from] The time after “from” must be 0 or more, and stay the same during a run. Use a number or a parameter.
        [mod] The second argument of “mod” must be greater than 0, as in mod(t, 365).
       *[every] The period after “every” must be greater than 0.
    }
error-bad-table =
    { $what ->
        [lengths] A table needs one value for each point. Its first list has { $first }, but its second has { $second }. Put commas between the numbers, and write decimals with a point.
        [order] A table's points must rise, but this one is not greater than the one before it.
        [varies] A table's points must stay the same during a run. Use numbers or parameters.
       *[form] A table has an argument, a list of points and a list of values, as in: { $name }(t, [0, 20, 30], [0.4, 0.4, 0.15]).
    }
error-set-not-a-state = “set” can change only a state. Define it as in “state { $name } = 1”, or put the condition into its definition, as in “let { $name } = if t > 30 then 0 else 1”.
error-negative-set = This would make “{ $name }” negative, which a state with flows cannot be. Use max(…, 0).
error-too-many-values = The result would hold more than { $limit } numbers. Ask for fewer times.

## Fits, random runs and the filter

error-too-many =
    That is too many { $what ->
        [runs] runs
        [free] values to fit
        [series] series
        [infected] infected states
        [flows] flows
        [rows] rows
        [delays] delayed terms
        [levels] conditions on the states
       *[states] states
    }: this tool takes up to { $limit }.
error-too-few-data = There must be more data than values to fit. Data: { $count }. Values to fit: { $free }.
error-not-counts = This likelihood is for counts, but the data for “{ $name }” hold { $value }. Use least squares.
error-no-inflow = Nobody enters “{ $name }”, so it has no new cases. Compare this column with a state that a flow leads into.
error-no-fitting-run = The model could not be run up to the last row of the data, from any first guess.
error-not-head-counts = “{ $name }” does not start at a whole number of people. If the model is in shares, give the population N.
error-no-flows = Single events need flows, and this model has only equations. Write them with “flow”, or use white noise.
error-too-many-events = This needs more than { $limit } events. Take fewer people or runs, or use leaps.

## Why there is no R0

error-no-infected-states = R0 needs to know which states carry the infection. Name them in a line such as: infected E, I
error-no-infection = R0 needs to know which flows are new infections. Start their lines with “infect” in place of “flow”.
error-infects-unlisted = This infects people into “{ $name }”, which is not in the “infected” line.
error-no-infection-term = No term in the equations of the infected states looks like new infections, such as beta * S * I. Check the “infected” line, or write the model as flows and start the new infections with “infect”.
error-unlisted-carrier = The infection also passes through “{ $name }”, and R0 would miss that. Add “{ $name }” to the “infected” line.
error-outside-infection = “{ $name }” fills up even when nobody is infected, so the infection comes from outside. R0 describes only a disease that must spread by itself. If “{ $name }” does not carry the disease, take it off the line “infected”.
error-no-recovery = Some of the infected never recover, die or leave, or they multiply without an “infect”. One case then causes no finite number of others. If a state such as R is listed after “infected”, take it off that line. If infection and recovery share one term, as in (β − γ) I, write them as two.
error-no-rest-point = Without the disease, the other states never settle, so there is no one community in which to count new cases.
error-keeps-changing = “{ $name }” keeps changing.
error-rates-vary-in-time = The rates depend on time, so what a case causes depends on when it comes. If they repeat, R0 can be found over their period.
error-not-periodic = The rates do not repeat with the period { $period }. A change that happens only once, such as a lockdown, has no period.
error-not-linear = With very few infected, some rate is not proportional to their number, as with a square root or 0 / 0. The matrices need that it is.
error-negative-infection = A rate of new infections is negative, or has no value.
error-no-threshold = No value of “{ $name }” in its range makes R0 equal to 1.
error-not-autonomous =
    { $what ->
        [switch] A switch changes this model's rates, so its states alone do not say where it rests. To see the equilibria, put a parameter in the switch's place.
        [move] This model's states jump at certain moments. To see the equilibria, take out the lines that make them jump.
       *[time] This model's rates change with time, so it has no fixed equilibria. To see those of one moment, put a parameter in the place of t.
    }
error-beyond-total = This point has more people than the model does, so “{ $name }” would be negative. Choose one nearer to 0.

## Answers and hand-ins

error-unreadable-number = Can't read this as a number. Write it like 0.25, 25 %, 1/4 or 2.5e-1, with no units.
error-ambiguous-number = Which did you mean: { $point } or { $whole }? Write one of those.
error-unreadable-answer = Can't read this as a number. Write it like 0.25, 25 %, 1/4, 2.5e-1 or ln(25).
error-other-unit = That is not this question's unit. { expected-unit }
error-not-a-share = A share lies between 0 and 1.
error-name-not-allowed = “{ $name }” cannot be used here. Write the formula with numbers and these names only: { $names }.
error-almost-zero = This answer is almost 0, so a tolerance in per cent means nothing. Give an absolute one, such as “tolerance: 0.001”.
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
