shared:
  # Every figure opens on the rigid model, which costs nothing, and the answer to its prediction softens it.
  - &softened
    options:
      size: { value: 0, range: [0, 0.6], step: 0.05 }
      seed: { value: 1, hidden: true }
    answers: [controls, notes]
    notes: [{ label: survive-all-rigid, when: size <= 0 }]
    numbers:
      - &held { label: survive-held, value: held, whole: true, color: x, answer: true }
      - { label: survive-broken, value: broken, whole: true, color: v, answer: true }
  - &rigid { label: soften-rigid, color: ink, dash: solid, weight: 1, place: apart, ghost: false }
  - &count
    kind: plain
    x: { label: survive-axis-tried, min: 0, max: 200 }
    y: { label: survive-axis-held, min: 0, max: 200 }
    marks:
      - { segment: [0, 0, 200, 200], label: survive-every-one, dash: dotted, place: middle }
      - { layer: count, color: x, weight: 1.2 }
  - &guess-count { marker: y, truth: held, within: 20 }
  - &years { label: survive-axis-years, min: 0 }
  - &stock { label: survive-axis-stock, min: 0, max: 1 }
  - &stock-fan { kind: time, x: *years, y: *stock, marks: [{ layer: fan }, { <<: *rigid, curve: x }] }
  - &stock-lasts { param: a, size: size, of: x, claim: final(x) > 0.1 }
  - &ill-at-end { label: survive-ill-at-end, value: final(y), color: y, inPeople: true }
  - &clinic { <<: *town, labels: { R0: number-r0 }, slidersInPeople: [first, clinic] }

functions:
  <<: [*softened, *town]
  model: rigid
  span: 25
  soften: { param: k, size: size, of: y, measures: { peak: peak(y) } }
  numbers:
    - { <<: *peak-people, label: survive-rigid-peak }
    - { label: survive-lowest-peak, value: least_peak, inPeople: true, answer: true }
    - { label: survive-highest-peak, value: greatest_peak, inPeople: true, answer: true }
  guess: { marker: y, truth: greatest_peak, within: 0.02 }
  charts:
    - kind: time
      x: { <<: *weeks, max: 25 }
      y: { <<: *ill-people, include: [0.3] }
      marks: [{ layer: fan }, { <<: *rigid, curve: y }]

claim:
  <<: [*softened, *town]
  model: rigid
  soften: { param: k, size: size, of: x, claim: final(x) > 0.1, measures: { spared: final(x) } }
  numbers:
    - *held
    - { <<: *spared-people, label: survive-rigid-spared }
    - { label: survive-fewest-spared, value: least_spared, inPeople: true, answer: true }
  charts:
    - kind: time
      x: { <<: *weeks, max: 30 }
      y: { <<: *people, label: survive-axis-susceptible }
      marks:
        - { atY: 0.1, label: survive-tenth, dash: dotted, place: start }
        - { layer: fan }
        - { <<: *rigid, curve: x }
    - kind: time
      x: { <<: *weeks, max: 30 }
      y: { label: rigid-axis-k, min: 0.5, max: 3.5 }
      marks:
        - { layer: fan, of: k }
        - { atY: k, label: soften-rigid, color: ink, weight: 1 }

peak:
  <<: *softened
  model: turning-point
  soften: { param: k, size: size, of: y, claim: abs(peak(x_falling) - 0.5) < 0.02 }
  guess: *guess-count
  charts:
    - *count
    - kind: phase
      over: x
      field: y
      x: { label: rigid-axis-x, min: 0, max: 1 }
      y: { <<: *ill, max: 0.25 }
      marks: [{ band: [0.48, 0.52], opacity: 0.2 }, { layer: fan }, { <<: *rigid, curve: y }]

lockdown:
  <<: [*softened, *town]
  model: one-lockdown
  span: 45
  soften:
    param: k
    size: size
    of: dead
    claim: final(dead) > 0.85 * with(lock_at, 1, final(dead))
    measures: { dead: final(dead) }
  runs: { free: { params: { lock_at: 1 }, gives: { free_dead: final(dead) } } }
  numbers:
    - *held
    - { label: survive-fewest-dead, value: least_dead, color: dead, inPeople: true, answer: true }
    - { label: survive-most-dead, value: greatest_dead, color: dead, inPeople: true, answer: true }
  charts:
    - kind: time
      x: { <<: *weeks, max: 45 }
      y: { label: soft-axis-dead-people, inPeople: true, min: 0, include: [0.05] }
      marks:
        - { layer: fan }
        - { curve: dead, run: free, label: survive-no-lockdown, color: ink, dash: dotted, place: middle }
        - { <<: *rigid, curve: dead }

predators:
  <<: *softened
  model: prey-waves
  span: 100
  soften:
    param: births
    size: size
    of: x
    claim: abs(peak(late) / peak(early) - 1) < 0.01
    measures: { last: peak(late) }
  stacked: true
  charts:
    - kind: time
      x: { label: rigid-axis-lifetimes, min: 0 }
      y: { label: rigid-prey, min: 0, include: [2] }
      marks:
        - { <<: *rigid, curve: x, color: muted, weight: 0.6, place: start }
        - { layer: greatest, label: survive-waves-grow, color: v, weight: 0.9, place: peak }
        - { layer: least, label: survive-waves-fade, color: z, weight: 1.2 }
    - kind: time
      x: { label: rigid-axis-lifetimes, min: 0 }
      y: { label: survive-axis-wave, min: 0, max: 3 }
      marks: [{ layer: fan, of: wave }, { <<: *rigid, curve: wave }]

fishery:
  model: fishery-quota
  params: { quota: 0.24 }
  sliders: { quota: 0.005 }
  span: 50
  answers: [controls]
  numbers:
    - { label: survive-stock-left, value: "max(0, final(x))", color: x, answer: true }
    - { label: survive-last-catch, value: final(catch), answer: true }
  guess: { sketch: x, y: [0, 1], within: 0.05 }
  charts:
    - { kind: time, x: *years, y: *stock, marks: [{ curve: x, label: survive-stock, dash: solid }] }

fold:
  model: fishery-quota
  params: { quota: 0.26, start: 0.1 }
  sliders: { quota: 0.005, start: 0.01 }
  span: 30
  answers: [controls]
  numbers: [{ label: survive-stock-left, value: "max(0, final(x))", color: x, answer: true }]
  guess: { marker: x, truth: a * start * (1 - start), within: 0.02, works: below, sets: quota }
  charts:
    - kind: bifurcation
      over: quota
      range: [0, 0.35]
      x: { label: survive-axis-quota, min: 0, max: 0.35 }
      y: *stock
      marks:
        - { atY: start, label: survive-what-is-left, dash: dotted, place: end }
        - { branches: x, answer: true }
    - { kind: time, x: *years, y: *stock, marks: [{ curve: x, label: survive-stock, dash: solid, ghost: false }] }

quota:
  <<: *softened
  model: fishery-quota
  sliders: { quota: 0.005 }
  span: 100
  soften: *stock-lasts
  # A guess of half has the right idea.
  guess: { <<: *guess-count, within: 25 }
  charts: [*count, *stock-fan]

feedback:
  <<: *softened
  model: fishery-feedback
  span: 100
  soften: { <<: *stock-lasts, measures: { catch: final(catch) } }
  numbers:
    - *held
    - { label: survive-least-catch, value: least_catch, answer: true }
    - { label: survive-greatest-catch, value: greatest_catch, answer: true }
  charts:
    - kind: function
      over: stock
      range: [0, 1]
      x: *stock
      y: { label: survive-axis-yearly, min: 0, max: 0.4 }
      marks:
        - { curve: a * stock * (1 - stock), label: survive-growth, color: z, place: end }
        - { atY: 0.25, label: survive-by-quota, dash: dotted, place: start }
        - { curve: effort * stock, label: survive-by-feedback, color: ink, dash: dashed, place: start, unfitted: true }
    - *stock-fan

evidence:
  <<: [*softened, *clinic]
  model: ample-treatment
  span: 40
  soften: { param: cure, size: size, of: y, claim: final(y) < 0.001 }
  charts:
    - kind: time
      x: { <<: *weeks, max: 15 }
      y: { <<: *ill-people, include: [0.15] }
      marks: [{ layer: fan }, { <<: *rigid, curve: y }]

scarce:
  <<: *clinic
  model: scarce-treatment
  span: 25
  sliders: { first: 0.002, clinic: 0.01 }
  answers: [controls]
  runs: { ample: { model: ample-treatment } }
  numbers: [*r0, { <<: *ill-at-end, answer: true }]
  guess: { sketch: y, y: [0, 0.7], within: 0.3, judged: end }
  charts:
    - kind: time
      x: *weeks
      y: *ill-people
      marks:
        - { curve: y, run: ample, label: survive-ample, color: muted, dash: dashed, place: middle }
        - { curve: y, label: survive-scarce, answer: true }
    - kind: graph
      over: y
      range: [0, 0.2]
      x: { label: axis-ill-people, inPeople: true, min: 0, max: 0.2 }
      y: { label: survive-axis-cured, inPeople: true, min: 0, max: 0.25 }
      marks:
        - {
            curve: treated,
            run: ample,
            label: survive-ample,
            color: muted,
            dash: dashed,
            unfitted: true,
            place: middle,
          }
        - { curve: treated, label: survive-scarce, color: z }

backward:
  <<: *clinic
  model: scarce-treatment
  params: { first: 0.5 }
  span: 60
  sliders: { R0: 0.01, clinic: 0.01 }
  answers: [controls]
  numbers: [*r0, *ill-at-end]
  # The fold is where the quadratic for the equilibria has a double root.
  guess: { marker: x, truth: 4 / (3 * clinic * (sqrt(6 + 4 / clinic) - 2)^2), within: 0.06, works: below, sets: R0 }
  charts:
    - kind: bifurcation
      over: R0
      range: [0.3, 1.3]
      x: { label: number-r0, min: 0.3, max: 1.3 }
      y: { <<: *ill-people, max: 0.8 }
      marks: [{ branches: y, answer: true }, { dot: [R0, final(y)], color: y }]
    - kind: time
      x: *weeks
      y: { <<: *ill-people, max: 0.8 }
      marks: [{ curve: y, ghost: false }]
