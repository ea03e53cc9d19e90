# The help on the model language, by group. Each entry's words are in LANGUAGE.md, under the same id.
#
#   example       Lines to add to the reader's model. S and I stand for its susceptible and its ill, and ALL for the sum
#                 of its states. A line with EACH is repeated for every state.
#   forEquations  Stands in where the example's flows would clash with a model's equations.
#   isWhole       The example is a whole model.
#   words         The words and signs of the language that the entry explains.
#   errors        The codes that lead to it. CODE/WHAT is a code with that argument `what`.
#   form          A statement's general form, for docs/language.md.

recipes:
  textbook:
    isWhole: true
    errors:
      [
        no-states,
        other-notation/program,
        other-notation/setting,
        other-notation/times,
        other-notation/latex,
        unsupported/steps,
        unsupported/step,
      ]
    example: |
      beta = 0.3
      gamma = 0.1
      N = S + I + R
      S(0) = 990
      I(0) = 10
      R(0) = 0
      dS/dt = -beta S I / N
      dI/dt = beta S I / N - gamma I
      dR/dt = gamma I
      infected I
  compartments:
    isWhole: true
    errors: [no-flows, unsupported/reaction]
    example: |
      param beta = 0.3 in 0 .. 1
      param gamma = 0.1 in 0.05 .. 1
      state S = 990
      state I = 10
      state R = 0
      let N = S + I + R
      infected I
      infect S -> I : beta * S * I / N
      flow I -> R : gamma * I
  drive:
    example: |
      param drive_day = 10 in 0 .. 100
      param coverage = 0.3 in 0 .. 1
      state V = 0
      move S -> V : coverage * S when t >= drive_day
  pulses:
    errors: [other-notation/repeat, too-many-jumps]
    example: |
      param interval = 30 in 1 .. 365
      param coverage = 0.1 in 0 .. 1
      state V = 0
      move S -> V : coverage * S every interval
  campaign:
    example: |
      param uptake = 0.01 in 0 .. 0.1
      state V = 0
      flow S -> V : uptake * S
    forEquations: |
      param uptake = 0.01 in 0 .. 0.1
      V(0) = 0
      dV/dt = uptake * S
  lockdown-dates:
    example: |
      param first_day = 15 in 1 .. 100
      param days = 30 in 1 .. 100
      let contacts = steps(t, [0, first_day, first_day + days], [1, 0.3, 1])
  lockdown-level:
    errors: [switch-flips, too-many-switchings, same-levels, unused]
    example: |
      param alarm = 0.05 in 0.01 .. 0.3
      let ill_share = I / ALL
      switch lockdown on ill_share > alarm off ill_share < alarm / 5
      let contacts = if lockdown then 0.2 else 1
  lockdown-late:
    example: |
      param delay = 10 in 0 .. 30
      param days = 30 in 1 .. 100
      switch alarm on I > 0.02 * ALL
      switch lockdown on since(alarm) > delay off since(alarm) > delay + days
      let contacts = if lockdown then 0.2 else 1
  hold:
    errors: [condition-flips, levels-conflict, held-in-random-run]
    example: |
      param beds = 0.05 in 0.01 .. 0.3
      let contacts = if I > beds * ALL then 0 else 1
  births:
    errors: [other-notation/nobody]
    example: |
      param turnover = 0.002 in 0 .. 0.02
      flow -> S : turnover * ALL
      flow EACH -> : turnover * EACH
    forEquations: |
      param turnover = 0.002 in 0 .. 0.02
      let births = turnover * ALL
  seasons:
    errors: [rates-vary-in-time, not-periodic]
    example: |
      param swing = 0.2 in 0 .. 1
      let day = mod(t, 365)
      let in_term = steps(day, [0, 6, 100, 115, 200, 251, 300, 307, 356], [0, 1, 0, 1, 0, 1, 0, 1, 0])
      let season = 1 + swing * (2 * in_term - 1)
  ages:
    isWhole: true
    errors: [list-shape, other-notation/matrix, other-notation/unindexed]
    example: |
      index i, j in child, adult, old
      param N[i] = [2000, 5500, 2500]
      param C[i, j] = [[12, 5, 1], [2, 8, 1.5], [1, 3, 3]]
      param q = 0.04 in 0 .. 0.1
      state S[i] = N[i] - I[i]
      state I[i] = 0
      state I[adult] = 1
      state R[i] = 0
      infected I
      let force[i] = q * sum(j, C[i, j] * I[j] / N[j])
      infect S[i] -> I[i] : force[i] * S[i]
      flow I[i] -> R[i] : 0.2 * I[i]
  towns:
    isWhole: true
    errors: [too-many-terms]
    example: |
      index i in 1 .. 20
      param beta = 1.2 in 0 .. 3
      param link = 0.02 in 0 .. 0.1
      state S[i] = 1 - I[i]
      state I[i] = 0
      state I[1] = 0.001
      state R[i] = 0
      infected I
      infect S[i] -> I[i] : beta * S[i] * (I[i] + link * (I[i - 1] + I[i + 1]))
      flow I[i] -> R[i] : 0.4 * I[i]
  stages:
    isWhole: true
    errors: [fixed-parameter, index-not-constant, cannot-delay/random, cannot-delay/filter, cannot-delay/periodic]
    example: |
      param n = 5
      param beta = 0.4 in 0 .. 1
      param days = 5 in 1 .. 20
      index k in 1 .. n
      state S = 0.999
      state I[k] = 0
      state I[1] = 0.001
      state R = 0
      infected I
      infect S -> I[1] : beta * S * sum(k, I[k])
      flow I[k] -> I[k + 1] : n / days * I[k]
      flow I[n] -> R : n / days * I[n]
  fixed-length:
    isWhole: true
    errors: [cannot-delay/loss, cannot-delay/share, negative-state/start, negative-state/delay, below-zero]
    example: |
      param beta = 0.5 in 0 .. 2
      param tau = 4 in 1 .. 14
      param first = 0.01 in 0 .. 0.1
      state S = 1 - first
      state I = first
      state R = 0
      infected I
      let cases = beta * S * I
      infect S -> I : cases
      flow I -> R : if t > tau then cases(t - tau) else 0
      move I -> R : first when t >= tau
  incubation:
    isWhole: true
    example: |
      param bites = 0.3 in 0 .. 1
      param mosquitoes = 2 in 0 .. 10
      param mu = 0.1 in 0.02 .. 0.5
      param tau = 10 in 1 .. 30
      state x = 0.01
      state s = 1
      state z = 0
      infected x, z
      let caught = 0.5 * bites * x * s
      infect -> x : 0.5 * bites * mosquitoes * z * (1 - x)
      flow x -> : 0.01 * x
      flow -> s : mu
      flow s -> : caught + mu * s
      flow -> z : if t > tau then caught(t - tau) * exp(-mu * tau) else 0
      flow z -> : mu * z
  r0:
    errors:
      [
        no-infected-states,
        no-infection,
        outside-infection,
        no-recovery,
        no-rest-point,
        not-linear,
        negative-infection,
        no-threshold,
      ]
    example: infected I
  ending:
    errors: [too-many-steps, too-many-values, too-small-to-follow]
    example: stop when I < 1e-4 * ALL

statements:
  param:
    form: param NAME = NUMBER [in LOW .. HIGH]
    words: [param, in]
    errors: [not-constant, empty-range, outside-range, unknown-parameter, other-notation/range]
    example: param waning = 1 / 14 in 0 .. 1
  state:
    form: state NAME = EXPR
    words: [state]
    errors: [not-a-state, switch-in-start, negative-start, too-many-states]
    example: state H = 0
  let:
    form: let NAME = EXPR
    words: [let]
    errors: [circular, nested-too-deep]
    example: let ill_share = I / ALL
  flow:
    form: "flow A -> B : RATE"
    words: [flow]
    errors: [missing-keyword, no-ends, same-ends, negative-state, unsupported/ends]
    example: |
      state Q = 0
      flow I -> Q : 0.05 * I
  infect:
    form: "infect A -> B : RATE"
    words: [infect]
    errors: [infects-nobody]
    example: "infect S -> I : 0.05 * S * I / ALL"
  infected:
    form: infected A, B
    words: [infected]
    errors: [infects-unlisted, unlisted-carrier, no-infection-term]
    example: infected I
  equation:
    form: NAME' = EXPR
    errors:
      [equation-and-flow, duplicate-equation, blow-up, solver-stuck, too-stiff, unsupported/order, unsupported/rate]
    example: |
      state sick_days = 0
      sick_days' = I
  switch:
    form: switch NAME [once] on COND [off COND]
    words: [switch, once, "on", "off"]
    errors: [not-a-switch, other-notation/switch]
    example: switch alert once on t >= 10 off t >= 40
  move:
    form: "move A -> B : AMOUNT when COND"
    words: [move, when, every]
    errors: [negative-move, other-notation/event, unsupported/pulse]
    example: "move S -> I : 0.01 * S when t >= 30"
  set:
    form: set NAME = EXPR when COND
    words: [set]
    errors: [set-not-a-state, negative-set]
    example: set I = 0 when I < 1e-4 * ALL
  stop:
    form: stop when COND
    words: [stop]
    example: stop when t >= 60
  noise:
    form: "noise A -> B : STRENGTH"
    words: [noise]
    errors: [unsupported/random]
    example: "noise S -> I : 0.1 * S * I / ALL"
  index:
    form: index i, j in MEMBERS
    words: [index]
    errors: [no-index, index-range, missing-member, replaces-flow, other-notation/members, other-notation/loop]
    example: |
      index age in young, old
      param risk[age] = [0.01, 0.1] in 0 .. 1
      let severe[age] = risk[age] * I
  function:
    form: let NAME(A, B) = EXPR
    errors: [calls-itself, other-notation/own-function]
    example: |
      let sat(load, limit) = load / (1 + load / limit)
      let in_care = sat(I, 0.05 * ALL)

expressions:
  arithmetic:
    words: ["+", "-", "*", "/", "^"]
    errors: [expected-value, unclosed-bracket, not-a-number, other-notation/round]
    example: let doubling = 2^(t / 7)
  choice:
    words: [if, then, else]
    errors: [condition-as-number, other-notation/conditional, unsupported/assignment, unsupported/bare-if]
    example: let contacts = if t < 30 then 1 else 0.5
  conditions:
    words: ["<", "<=", ">", ">=", and, or, not]
    errors: [expected-condition, equality, chained-comparison]
    example: let holiday = if t >= 20 and t < 34 then 1 else 0
  time:
    words: [t, pi]
    errors: [unsupported/moment, other-notation/units]
    example: let weeks = t / 7
  delay:
    errors: [bad-delay, cannot-delay, unsupported/delay]
    example: let reported = I(t - 5)
  exp:
    words: [exp, sqrt]
    errors: [unknown-function, eulers-number, other-notation/function, other-notation/brackets]
    example: let fading = exp(-t / 30)
  logarithms:
    words: [ln, log10, lg]
    errors: [ambiguous-log]
    example: let digits = log10(1 + I)
  waves:
    words: [sin, cos, tan, atan, arctan, arctg, tanh]
    example: let weekly = 1 + 0.2 * sin(2 * pi * t / 7)
  extremes:
    words: [min, max, abs]
    errors: [argument-count]
    example: let treated = min(I, 0.05 * ALL)
  remainder:
    words: [mod]
    errors: [bad-period, other-notation/remainder]
    example: let weekend = if mod(t, 7) >= 5 then 1 else 0
  rounding:
    words: [floor, ceil, round, sign]
    errors: [other-notation/rounding]
    example: let week = floor(t / 7) + 1
  since:
    words: [since]
    errors: [other-notation/since]
    example: |
      switch alert on t >= 10
      let care = 1 - exp(-since(alert) / 5)
  tables:
    words: [linear, steps]
    errors: [bad-table]
    example: let contacts = linear(t, [0, 20, 30, 60], [1, 1, 0.4, 0.7])
  members:
    words: [sum]
    errors:
      [
        missing-index,
        free-index,
        unknown-member,
        index-count,
        index-not-number,
        sum-index,
        summed-flow,
        left-out-flow,
        other-notation/subscript,
        other-notation/slice,
      ]
    example: |
      index wave in 1 .. 3
      param height[wave] = [0.2, 0.1, 0.05]
      let forcing = 1 + sum(wave, height[wave] * cos(2 * pi * wave * t / 365))

notation:
  definitions:
    errors: [unknown-statement, expected-name, unsupported, other-notation/list]
    example: |
      period = 5
      rate = 1 / period
  derivatives:
    errors: [derivative-notation, no-start, unsupported/start]
    example: |
      W(0) = 1
      dW/dt = -0.1 W
  products:
    errors: [missing-operator, two-readings, doubled-name]
    example: meetings = 2 S I
  numbers:
    errors: [decimal-comma, digit-groups, number-too-large, name-in-number]
    example: fatality = 0.5%
  names:
    errors: [unknown-name, lookalike-name, reserved-name, duplicate-name, other-notation/dot, other-notation/space]
    example: τ_2 = 14
  signs:
    errors: [unexpected-character, other-notation]
    example: square = I² ÷ 2
  lines:
    errors: [expected-symbol, unexpected-text, text-too-long, other-notation/comment]
    example: "low = 1; high = 2 # …"

exercises:
  answers:
    errors:
      [not-in-design, model-differs, answer-too-long, unreadable-answer, other-unit, not-a-share, name-not-allowed]
  exercise-file:
    errors:
      - exercise-heading
      - exercise-newer
      - exercise-too-long
      - exercise-unknown-key
      - exercise-repeated
      - exercise-missing
      - exercise-bad-value
      - no-variant
      - not-one-choice
      - example-fails
      - wrong-answer-passes
      - almost-zero
  run-formulas:
    errors:
      - varies-in-time
      - nothing-feasible
      - cannot-soften
      - unreadable-number
      - ambiguous-number
      - other-notation/equal-results
      - unsupported/after-end
      - unsupported/in-random-run
