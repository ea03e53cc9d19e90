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
      param first_day = 15 in 0 .. 100
      param days = 30 in 1 .. 100
      switch lockdown on t >= first_day off t >= first_day + days
      let contacts = if lockdown then 0.3 else 1
  lockdown-level:
    errors: [switch-flips, too-many-switchings, same-levels, unused]
    example: |
      param alarm = 0.05 in 0.01 .. 0.3
      let ill_share = I / ALL
      switch lockdown on ill_share > alarm off ill_share < alarm / 5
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
    errors: [other-notation/repeat, unsupported/remainder, rates-vary-in-time, not-periodic]
    example: |
      param swing = 0.2 in 0 .. 1
      let season = 1 + swing * cos(2 * pi * t / 365)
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
    errors: [not-a-state, switch-in-start, negative-start, too-many-states, unsupported/index]
    example: state H = 0
  let:
    form: let NAME = EXPR
    words: [let]
    errors: [circular, nested-too-deep, unsupported/function]
    example: let ill_share = I / ALL
  flow:
    form: "flow A -> B : RATE"
    words: [flow]
    errors: [missing-keyword, no-ends, same-ends, negative-state, unsupported/ends, unsupported/delay]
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
    errors: [equation-and-flow, duplicate-equation, blow-up, solver-stuck, unsupported/order, unsupported/rate]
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
    words: [move, when]
    errors: [negative-move, other-notation/event, unsupported/pulse]
    example: "move S -> I : 0.01 * S when t >= 30"
  stop:
    form: stop when COND
    words: [stop]
    example: stop when t >= 60
  noise:
    form: "noise A -> B : STRENGTH"
    words: [noise]
    errors: [unsupported/random]
    example: "noise S -> I : 0.1 * S * I / ALL"

expressions:
  arithmetic:
    words: ["+", "-", "*", "/", "^"]
    errors: [expected-value, unclosed-bracket, not-a-number, other-notation/round]
    example: let doubling = 2^(t / 7)
  choice:
    words: [if, then, else]
    errors:
      [
        condition-as-number,
        other-notation/conditional,
        unsupported/assignment,
        unsupported/bare-if,
        unsupported/rounding,
      ]
    example: let contacts = if t < 30 then 1 else 0.5
  conditions:
    words: ["<", "<=", ">", ">=", and, or, not]
    errors: [expected-condition, equality, chained-comparison]
    example: let holiday = if t >= 20 and t < 34 then 1 else 0
  time:
    words: [t, pi]
    errors: [unsupported/moment, other-notation/units]
    example: let weeks = t / 7
  exp:
    words: [exp, sqrt]
    errors: [unknown-function, eulers-number, other-notation/function, other-notation/brackets]
    example: let fading = exp(-t / 30)
  logarithms:
    words: [ln, log10, lg]
    errors: [ambiguous-log]
    example: let digits = log10(1 + I)
  waves:
    words: [sin, cos, atan, arctan, arctg, tanh]
    example: let weekly = 1 + 0.2 * sin(2 * pi * t / 7)
  extremes:
    words: [min, max, abs]
    errors: [argument-count]
    example: let treated = min(I, 0.05 * ALL)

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
    errors: [varies-in-time, nothing-feasible, unreadable-number, ambiguous-number]
