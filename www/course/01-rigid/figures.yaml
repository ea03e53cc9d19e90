shared:
  - &rigid { model: rigid, sliders: { k: 0.05 }, notes: *outbreak }
  - &everyone
    kind: time
    x: *weeks
    y: *share
    addedStates: true
    marks: [{ curve: x, place: start }, { curve: z }, { curve: dead }, { curve: y }]
  - &contagion { label: rigid-axis-k, min: 1, max: 6 }
  - &early { label: rigid-early, color: muted, dash: dashed, unfitted: true, place: middle }

predators:
  model: predators
  sliders: { births: 0.02 }
  span: 40
  numbers:
    - { label: rigid-most-predators, value: peak(y), color: y }
    - { label: rigid-prey-left, value: final(x), color: x }
  charts:
    - kind: time
      x: { label: axis-time, min: 0 }
      y: { label: rigid-axis-animals, min: 0, include: [1.5] }
      marks:
        - { curve: x, label: rigid-prey }
        - { curve: y, label: rigid-predators }

one-number:
  <<: *rigid
  sliders: { k: 0.05, a: 0.01 }
  numbers: [*peak, *spared, { label: number-recovered, value: final(z), color: z }, *dead]
  charts: [*everyone]

four:
  <<: *rigid
  presets: [{ set: k=5 }, { set: k=2 }, { set: k=1.5 }, { set: k=1.1 }, { set: k=0.8 }]
  numbers: [*peak, { label: number-recovered, value: final(z), color: z }, *dead, *length]
  charts:
    - *everyone
    - kind: time
      x: *weeks
      y: *ill
      marks: [{ area: [0, y], color: y, opacity: 0.14 }, { curve: y }]

phase:
  <<: *rigid
  numbers:
    - *peak
    - { label: rigid-turning-point, value: 1 / k, when: k > 1, color: k }
    - *spared
  charts:
    - kind: phase
      over: x
      field: y
      x: { label: rigid-axis-x, min: 0, max: 1 }
      y: { label: axis-ill, min: 0, max: 0.6 }
      marks:
        - { segment: [0, 0, 1, 0], label: rigid-rest, color: x, weight: 1.6, place: start }
        - { segment: [1 / k, 0, 1, 1 - 1 / k], label: rigid-divergence, dash: dashed, when: k > 1 }
        - { atX: 1 / k, label: rigid-peak-line, color: k, weight: 0.7, when: k > 1 }
        - { curve: y, label: rigid-path, place: end }
        - { dot: [1 / k, peak(y)], color: y, when: k > 1 }

approximations:
  <<: *rigid
  options: { log: { value: 0 } }
  stacked: true
  numbers:
    - { label: rigid-slope-up, value: k - 1 }
    - { label: rigid-slope-down, value: k * final(x) - 1 }
    - *peak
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
  numbers: [*spared, *peak, *dead, *peak-time]
  charts:
    - kind: sweep
      over: k
      range: [1.04, 6]
      x: *contagion
      y: { label: axis-share, min: 0, max: 1 }
      marks:
        - { curve: final(x), label: rigid-spared, color: x, dash: long, place: start }
        - { curve: final(dead), label: quantity-dead, color: dead, dash: dotted, weight: 1.3 }
        - { curve: peak(y), label: rigid-peak, color: y }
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
