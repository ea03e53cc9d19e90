shared:
  - &rigid { <<: *town, model: rigid, sliders: { k: 0.05 }, notes: *outbreak }
  - &everyone
    kind: time
    x: *weeks
    y: *share
    addedStates: true
    marks: [{ curve: x, place: start }, { curve: z, ghost: false }, { curve: dead, ghost: false }, { curve: y }]
  - &contagion { label: rigid-axis-k, min: 1, max: 6 }
  - &early { label: rigid-early, color: muted, dash: dashed, unfitted: true, place: middle, answer: true }
  - &recovered { label: number-recovered, value: final(z), color: z, inPeople: true }
  - &counts
    model: town-counts
    span: 25
    notes:
      - { label: note-no-epidemic, when: peak_time(I) <= 0 }
      - { label: note-not-over, when: ended < 1 }
  - &plane
    kind: phase
    over: x
    field: y
    x: { label: rigid-axis-x, min: 0, max: 1 }
    y: { label: axis-ill, min: 0, max: 0.6 }
  - &peak-line { atX: 1 / k, label: rigid-peak-line, color: k, weight: 0.7, when: k > 1 }
  - &path { curve: y, label: rigid-path, place: end }

town:
  <<: *rigid
  span: 25
  labels: { k: rigid-infects }
  answers: [crowd, controls]
  numbers:
    - { label: rigid-fell-ill, value: 1 - final(x), inPeople: true, answer: true }
    - { <<: *spared-people, answer: true }
    - { <<: *dead-people, answer: true }
  crowd: {}
  guess: { marker: y, truth: 1 - final(x), within: 0.06 }
  charts:
    - kind: time
      x: *weeks
      y: *people
      marks:
        - { area: [0, y], color: y, opacity: 0.14, answer: true }
        - { curve: y, label: rigid-ill-now, answer: true }
        - { curve: 1 - x, label: rigid-so-far, color: ink, place: middle, answer: true }

flows:
  <<: *counts
  panels: [diagram]
  charts:
    - kind: time
      x: *weeks
      y: { label: rigid-axis-weekly, min: 0, include: [2000] }
      marks:
        - { curve: γ * I, label: rigid-leaving, color: z, dash: dashed, place: end }
        - { curve: p * S * I, label: rigid-entering, color: y, place: peak, answer: true }

equations:
  <<: *counts
  sliders: { γ: 0.05, p: 0.00001 }
  labels: { γ: rigid-gamma, p: rigid-p }
  numbers:
    - { label: number-peak, value: peak(I), color: y, inPeople: true }
    - { label: number-peak-time, value: peak_time(I) }
    - { label: number-dead, value: final(dead), color: dead, inPeople: true }
  answers: [controls]
  guess: { sketch: I, x: [0, 30], y: [0, 6000], within: 0.2 }
  charts:
    - kind: time
      x: *weeks
      y: { label: axis-ill-people, min: 0 }
      marks: [{ area: [0, I], color: y, opacity: 0.14 }, { curve: I }]

one-number:
  <<: *rigid
  sliders: { k: 0.05, a: 0.01 }
  numbers: [*peak, *spared, { label: number-recovered, value: final(z), color: z }, *dead]
  charts: [*everyone]

predators:
  model: predators
  sliders: { births: 0.02 }
  span: 40
  numbers:
    - { label: rigid-most-predators, value: peak(y), color: y }
    - { label: rigid-prey-left, value: final(x), color: x }
  answers: [controls]
  guess: { sketch: x, y: [0, 1.5] }
  charts:
    - kind: time
      x: { label: rigid-axis-lifetimes, min: 0 }
      y: { label: rigid-axis-animals, min: 0, include: [1.5] }
      marks:
        - { curve: x, label: rigid-prey }
        - { curve: y, label: rigid-predators }

four:
  <<: *rigid
  presets: [{ set: k=5 }, { set: k=2 }, { set: k=1.5 }, { set: k=1.1 }, { set: k=0.8 }]
  numbers: [*peak-people, *recovered, *dead-people, *length]
  guess: { marker: x, truth: peak_time(y), within: 10, x: [0, 120] }
  charts:
    - kind: time
      x: *weeks
      y: *ill-people
      marks: [{ area: [0, y], color: y, opacity: 0.14 }, { curve: y }]
    - *everyone

phase:
  <<: *rigid
  numbers:
    - *peak-people
    - { label: rigid-turning-point, value: 1 / k, when: k > 1, color: k, answer: true }
    - *spared-people
  answers: [controls]
  guess: { marker: x, truth: 1 / k, within: 0.04 }
  charts:
    - <<: *plane
      marks:
        - { <<: *peak-line, answer: true }
        - *path
        - { dot: [1 / k, peak(y)], color: y, when: k > 1, answer: true }

ending:
  <<: *rigid
  numbers: [*spared-people, { label: rigid-last-case, value: k * final(x), color: k, answer: true }]
  charts:
    - <<: *plane
      marks:
        - { segment: [0, 0, 1, 0], label: rigid-rest, color: x, weight: 1.6, place: start, answer: true }
        - { segment: [1 / k, 0, 1, 1 - 1 / k], label: rigid-divergence, dash: dashed, when: k > 1, answer: true }
        - *peak-line
        - *path
        - { dot: [final(x), final(y)], color: y }

approximations:
  <<: *rigid
  options: { log: { value: 0 } }
  stacked: true
  numbers:
    - { label: rigid-slope-up, value: k - 1, answer: true }
    - { label: rigid-slope-down, value: k * final(x) - 1, answer: true }
    - *peak-people
  charts:
    - kind: time
      x: *weeks
      y: { label: axis-ill, min: 0, include: [0.2], log: [0.00001, 1] }
      marks:
        - { <<: *early, curve: y0 * exp((k - 1) * t), place: end }
        - curve: final(y) * exp((k * final(x) - 1) * (t - final(t)))
          label: rigid-late
          color: ink
          dash: dotted
          place: start
          unfitted: true
          answer: true
        - { curve: y }
    - kind: time
      x: *weeks
      y: { label: rigid-axis-x, min: 0, max: 1 }
      marks:
        - <<: *early
          curve: if abs(k - 1) < 1e-9 then exp(-y0 * t) else exp(k * y0 * (1 - exp((k - 1) * t)) / (k - 1))
        - { curve: x }

sweep:
  <<: *rigid
  numbers: [*spared-people, *peak-people, *dead-people, *peak-time]
  answers: [controls]
  guess: { sketch: final(x), within: 0.08 }
  charts:
    - kind: sweep
      over: k
      range: [1.04, 6]
      x: *contagion
      y: { label: axis-share, min: 0, max: 1 }
      marks:
        - { dot: [k, final(x)], color: x }
        - { curve: final(x), label: rigid-spared, color: x, dash: long, place: start, answer: true }
        - { curve: final(dead), label: quantity-dead, color: dead, dash: dotted, weight: 1.3, answer: true }
        - { curve: peak(y), label: rigid-peak, color: y, answer: true }
    - kind: sweep
      over: k
      range: [1.04, 6]
      x: *contagion
      y: { label: rigid-axis-peak-week, min: 0 }
      marks:
        - { band: [1, 1.5], label: rigid-drags }
        - { curve: peak_time(y) }

euler:
  <<: *rigid
  options: { h: { value: 1, range: [0.02, 2], step: 0.02 } }
  runs:
    euler: { eulerStep: h, gives: { euler_peak: peak(y), euler_x: final(x), euler_y: final(y) } }
  numbers:
    - { label: rigid-peak-adaptive, value: peak(y), color: y }
    - { label: rigid-peak-euler, value: euler_peak }
    - { label: rigid-error, value: euler_peak - peak(y) }
  notes:
    - { label: rigid-euler-negative, when: not (euler_x >= 0 and euler_y >= 0) }
    - *outbreak
  charts:
    - kind: time
      x: *weeks
      y: { label: axis-ill, include: [0, 0.2] }
      marks:
        - { curve: y, label: rigid-adaptive }
        - { curve: y, run: euler, label: rigid-euler, color: ink, dash: dashed, weight: 0.8 }
