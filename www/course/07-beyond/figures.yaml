shared:
  - &profile
    kind: time
    x: { label: beyond-axis-age, min: 0, max: 10 }
    y: { label: beyond-axis-profile, min: 0, include: [1] }
    marks: [{ area: [0, A], label: beyond-area, color: y, opacity: 0.2 }, { curve: A, color: y }]
  - &numbers
    - { label: beyond-r0-area, value: final(total), color: y }
    - { label: beyond-growth, value: growth_rate(A) }
    - { label: number-spared, value: "final(renewal(A, 1e-4))", color: x }
  - &unfinished { label: note-not-over, when: "final(renewal_rate(A, 1e-4)) > 1e-5" }

profile:
  model: profile
  span: 100
  sliders: { R0: 0.05, delay: 0.05, rise: 0.02, fall: 0.05 }
  numbers: *numbers
  notes: [*unfinished]
  charts:
    - *profile
    - kind: time
      x: *weeks
      y: *share
      marks:
        - atY: "never_infected(R0 * (1 - 1e-4), 1e-4)"
          label: beyond-final-size
          dash: dashed
          place: start
          answer: true
        - { curve: "renewal(A, 1e-4)", label: quantity-S, color: x, place: middle }

renewal:
  <<: *town
  model: profile
  params: { delay: 1.5 }
  span: 15
  sliders: { R0: 0.05, delay: 0.05, rise: 0.02, fall: 0.05 }
  charts:
    - *profile
    - kind: time
      x: *weeks
      y: { label: beyond-axis-new-people, inPeople: true, min: 0 }
      marks:
        - { area: [0, "renewal_rate(A, 1e-4)"], color: y, opacity: 0.14 }
        - { curve: "renewal_rate(A, 1e-4)", color: y }

sir:
  model: profile
  span: 50
  sliders: { R0: 0.05, fall: 0.05 }
  runs: { sir: { model: plain-sir } }
  presets:
    - { set: model=profile, label: beyond-hump }
    - { set: model=box-profile, label: beyond-box }
    - { set: model=exponential-profile, label: beyond-exponential }
  answers: [controls]
  numbers: *numbers
  notes: [*unfinished]
  charts:
    - *profile
    - kind: time
      x: *weeks
      y: { label: beyond-axis-new, min: 0 }
      marks:
        - { curve: "renewal_rate(A, 1e-4)", label: beyond-renewal, color: y, place: peak }
        - { curve: R0 / fall * S * I, run: sir, label: beyond-sir, dash: dashed, place: peak }

age:
  model: age-kernel
  span: 1
  sliders: { strength: 0.05, width: 0.01, school: 0.1 }
  numbers: [{ label: number-r0, value: "operator_r0(K, a, b)" }]
  guess: { sketch: "operator_mode(K, a, b, age)", chart: 1, y: [0, 4] }
  answers: [controls]
  charts:
    - kind: map
      over: b
      field: a
      value: K
      x: { label: beyond-axis-b, min: 0, max: 1 }
      y: { label: beyond-axis-a, min: 0, max: 1 }
    - kind: function
      over: age
      range: [0, 1]
      points: 65
      x: { label: beyond-axis-person, min: 0, max: 1 }
      y: { label: beyond-axis-cases, min: 0, include: [2] }
      marks:
        - { area: [0, "operator_mode(K, a, b, age)"], color: y, opacity: 0.14 }
        - { curve: "operator_mode(K, a, b, age)", color: y }

seasons:
  model: seasons
  span: 20
  params: { mean: 1.54, amplitude: 0 }
  labels: { k: ngm-onset }
  sliders: { amplitude: 0.05, mean: 0.01, k: 0.5 }
  numbers:
    - { label: beyond-floquet, value: r0_periodic(1) }
    - { label: beyond-of-mean, value: mean / gamma, color: v }
  guess: { marker: y, truth: final(E + I) * 1e9, within: 0.3, y: [0, 3] }
  charts:
    - kind: time
      x: { label: beyond-axis-cycles, min: 0 }
      y: { label: beyond-axis-small, min: 0, include: [2] }
      marks: [{ curve: (E + I) * 1e9, label: beyond-infected, color: y }]
    - kind: sweep
      over: amplitude
      range: [0, 1]
      points: 21
      x: { label: beyond-axis-amplitude, min: 0, max: 1 }
      y: { label: beyond-axis-excess, include: [-0.04, 0.04] }
      marks:
        - { atY: 0, color: ink, dash: dashed }
        - { curve: mean / gamma - 1, label: beyond-of-mean-line, color: v, dash: dashed }
        - { curve: r0_periodic(1) - 1, label: beyond-floquet-line, answer: true }
