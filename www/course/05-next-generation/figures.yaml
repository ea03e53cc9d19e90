shared:
  - &labels { k: ngm-onset, gamma: ngm-recovery, beta: ngm-infection }
  - &threshold { label: ngm-threshold, value: threshold(m) }
  - &contacts
    kind: sweep
    over: m
    range: [0, 20]
    points: 41
    x: { label: ngm-axis-contacts, min: 0, max: 20 }
    y: *r0-axis
    marks:
      - *one
      - { atX: threshold(m), label: ngm-threshold-line, color: k, weight: 0.7 }
      - { curve: r0() }
  - &threshold-line { atX: threshold(m), label: ngm-threshold-line, color: k, weight: 0.7, answer: true }
  - &seir-run
    kind: time
    x: *days
    y: *share
    addedStates: true
    marks: [{ curve: S, place: start }, { curve: R }, { curve: E }, { curve: I }]
  - &two
    kind: time
    x: *days
    y: { label: axis-share, min: 0 }
    marks: [{ curve: I2, place: end }, { curve: I1, place: start }]

seir:
  model: seir
  span: 50
  labels: *labels
  sliders: { beta: 0.002, k: 0.001 }
  numbers:
    [*r0, { label: ngm-threshold-beta, value: threshold(beta) }, { label: ngm-ill-at-end, value: final(I), color: y }]
  charts:
    - <<: *seir-run
      y: { label: axis-share, min: 0, include: [0.1] }
      marks: [{ curve: R }, { curve: E }, { curve: I, place: end }]
    - <<: *contacts
      over: beta
      range: [0, 0.3]
      x: { label: ngm-axis-beta, min: 0, max: 0.3 }
      marks: [*one, { atX: threshold(beta), label: ngm-threshold-line, color: k, weight: 0.7 }, { curve: r0() }]

recipe:
  model: seir
  span: 50
  labels: *labels
  sliders: { beta: 0.002, k: 0.001, gamma: 0.002 }
  options: { stage: { value: 0, hidden: true } }
  presets:
    - { set: stage=1, label: ngm-stage-f }
    - { set: stage=2, label: ngm-stage-v }
    - { set: stage=3, label: ngm-stage-times }
    - { set: stage=4, label: ngm-stage-g }
  panels: [diagram, derivation]
  answers: [derivation, controls]

births:
  model: seir-births
  params: { mu: 0 }
  span: 1200
  stacked: true
  labels: *labels
  sliders: { beta: 0.002, mu: 0.001 }
  guess: { sketch: I, y: [0, 0.1], within: 0.25 }
  answers: [controls]
  numbers:
    - { label: ngm-at-start, value: r0_at_start() }
    - { label: ngm-at-rest, value: r0() }
    - { label: ngm-effective-at-end, value: final(r_effective()), color: k }
  charts:
    - kind: time
      x: *days
      y: { label: axis-share, min: 0 }
      marks: [{ curve: E }, { curve: I }]
    - kind: time
      x: *days
      y: { label: axis-effective, min: 0, include: [2] }
      marks: [*one, { atY: r0(), label: number-r0 }, { curve: r_effective(), color: k }]

strains:
  model: two-strains
  span: 50
  sliders: { m: 0.1, T2: 0.5 }
  numbers: [*r0, *threshold]
  panels: [diagram]
  charts: [*two, *contacts]

covid:
  model: covid
  params: { m: 15 }
  span: 50
  sliders: { m: 0.1 }
  numbers: [*r0, { <<: *threshold, answer: true }, { label: number-peak, value: peak(I), color: y }]
  guess: { marker: x, chart: 1, truth: threshold(m), within: 0.7, works: below, sets: m, y: [0, 5.5] }
  answers: [controls]
  charts:
    - *seir-run
    - <<: *contacts
      marks: [*one, *threshold-line, { curve: r0(), answer: true }, { dot: [m, r0()] }]

variant:
  model: covid-strains
  params: { m: 3.7 }
  span: 50
  sliders: { m: 0.1, alpha2: 0.001 }
  numbers: [{ <<: *r0, answer: true }, { <<: *threshold, answer: true }]
  charts:
    - <<: *two
      marks:
        [{ curve: I1 + I2, label: ngm-total, color: muted, dash: dotted }, { curve: I2 }, { curve: I1, place: end }]
    - <<: *contacts
      y: { <<: *r0-axis, include: [8] }
      marks:
        - *one
        - *threshold-line
        - { curve: alpha1 * m * 0.9 / gamma, label: ngm-old-alone, color: y, dash: dashed, weight: 0.7 }
        - { curve: r0(), answer: true }

two-years:
  <<: *town
  model: covid-few-cases
  span: 730
  sliders: { m: 0.1, alpha2: 0.001 }
  numbers:
    - { <<: *r0, answer: true }
    - { label: ngm-new-peak, value: peak(I2), color: v, inPeople: true, answer: true }
  guess: { sketch: I1 + I2, from: 90, y: [0, 0.02], within: 0.25 }
  charts:
    - kind: time
      x: { <<: *days, max: 730 }
      y: *ill-people
      marks:
        - { curve: I1 + I2, label: ngm-all-ill, color: ink, place: peak, answer: true }
        - { curve: I2, label: ngm-new, dash: dashed, place: middle, answer: true }
        - { curve: I1, label: ngm-old, dash: dashed, place: start, answer: true }
