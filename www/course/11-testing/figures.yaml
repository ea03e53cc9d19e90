shared:
  - &seed { value: 1, hidden: true }
  - &survey { of: I, error: error, start: { S: 0.75, I: 0.02 }, spread: { S: 0.1, I: 0.01 } }
  - &tracked
    kind: time
    x: *days
    y: { label: testing-axis-ill, include: [0] }
    marks: [{ layer: estimate-band }, { layer: tests }, { layer: estimate }, { layer: truth, place: end }]
  - &miss-i { label: testing-miss-i, value: miss_I, color: y }
  - &cover-i { label: testing-within, value: 100 * coverage_I }
  - &time { label: testing-axis-time, min: 0 }
  - &grey { color: muted, weight: 0.55 }
  - &other { run: other, label: testing-other, color: ink, dash: dashed, weight: 0.8, place: end }

seen:
  model: three-states
  span: 50
  labels: { immune: testing-immune }
  sliders: { susceptible: 10, immune: 10 }
  options: { counted: { value: 0, hidden: true } }
  presets: [{ set: counted=0, label: testing-count-ill }, { set: counted=1, label: testing-count-recovered }]
  runs: { other: { params: { susceptible: 900, immune: 100 } } }
  observer: { measured: [{ of: I, when: counted < 1 }, { of: R, when: counted > 0 }] }
  numbers:
    - { label: testing-rank, value: rank, whole: true, answer: true }
    - { label: testing-states, value: states, whole: true, answer: true }
  answers: [notes]
  charts:
    - kind: time
      x: *days
      y: { label: testing-axis-counted, min: 0 }
      marks:
        - { curve: I, label: testing-yours-ill, when: counted < 1 }
        - { curve: R, label: testing-yours-recovered, dash: solid, place: middle, when: counted > 0 }
        - { <<: *other, curve: I, when: counted < 1 }
        - { <<: *other, curve: R, when: counted > 0 }

gain:
  model: two-states
  span: 40
  options:
    gain_I: { value: 0.3, range: [0, 2], step: 0.05 }
    gain_S: { value: 0, range: [0, 2], step: 0.05 }
  observer: { measured: [{ of: I, gain: { S: gain_S, I: gain_I } }], at: 15, error: { S: 0.1, I: 0.03 } }
  numbers:
    - { label: testing-slowest, value: slowest, color: k }
    - { label: testing-tenfold, value: -ln(10) / slowest, when: slowest < 0 }
  charts:
    - { kind: plain, x: *days, y: { label: testing-axis-error, include: [-0.03, 0.11] }, marks: [{ layer: errors }] }
    - kind: plain
      x: { label: testing-axis-real, include: [-1, 0.2] }
      y: { label: observer-imaginary, include: [-0.4, 0.4] }
      marks: [{ layer: eigenvalues }]

filter:
  model: town
  span: 60
  labels: { sigma: testing-sigma }
  sliders: { sigma: 0.01 }
  options: { error: { value: 0.1, range: [0.005, 0.15], step: 0.005 }, seed: { <<: *seed, value: 2 } }
  filter: *survey
  numbers: [*miss-i, { label: testing-doubt-s, value: deviation_S, color: x }, *cover-i]
  stacked: true
  charts:
    - *tracked
    - <<: *tracked
      y: { label: testing-axis-susceptible, min: 0, max: 1 }
      marks:
        [
          { layer: estimate-band, of: S },
          { layer: estimate, of: S, place: start },
          { layer: truth, of: S, place: middle },
        ]

between:
  model: town
  span: 60
  params: { sigma: 0.2 }
  options:
    every: { value: 6, range: [0.5, 12], step: 0.5 }
    error: { value: 0.01, range: [0.005, 0.05], step: 0.005 }
    continuous: { value: 0 }
    seed: { <<: *seed, value: 7 }
  filter: { <<: *survey, every: every, continuous: continuous }
  numbers: [*miss-i, *cover-i]
  charts: [*tracked]

rate:
  model: wandering-rate
  span: 100
  labels: { sigma: testing-wander }
  sliders: { sigma: 0.001 }
  options: { error: { value: 0.01, range: [0.001, 0.03], step: 0.001 }, seed: *seed }
  filter: { of: I, error: error, spread: { I: 0.003, beta: 0.1 } }
  numbers:
    - { label: testing-miss-beta, value: miss_beta, color: k }
    - { label: testing-within, value: 100 * coverage_beta }
  stacked: true
  charts:
    - *tracked
    - <<: *tracked
      y: { label: testing-axis-beta, min: 0, max: 0.7 }
      marks:
        [
          { layer: estimate-band, of: beta, color: k, answer: true },
          { layer: estimate, of: beta, color: k, place: middle, answer: true },
          { layer: truth, of: beta, place: end },
        ]

benchmark:
  model: si
  span: 2
  labels: { beta: ngm-infection }
  sliders: { beta: 0.05 }
  options: { simplified: { value: 1 } }
  filter: { of: i, error: 1, signal: t + offset, spread: { i: sqrt(10) }, simplified: simplified }
  numbers:
    - { label: testing-last-estimate, value: estimate_i, color: y }
    - { label: testing-last-v, value: deviation_i^2 }
  charts:
    - kind: time
      x: *time
      y: { label: testing-axis-level, min: 0, max: 2.2 }
      marks:
        - { <<: *grey, curve: t + offset, label: testing-reading, dash: dashed, weight: 0.9 }
        - { layer: estimate, place: middle }
    - kind: time
      x: *time
      y: { label: testing-axis-deviation, min: 0 }
      marks:
        - { layer: deviation, label: testing-by-filter, color: k, place: start }
        - { curve: sqrt(10 / (10 * t + 1)), label: chance-formula-line, color: ink, dash: dashed, weight: 0.7 }

pseudo:
  model: pseudo-epidemic
  span: 3
  params: { fault: 0 }
  labels: { V0: testing-first-doubt }
  sliders: { fault: 0.05, drift: 0.1, V0: 1 }
  guess: { sketch: estimate, within: 0.12 }
  numbers: [{ label: testing-end-estimate, value: final(estimate), color: y }]
  notes: [{ label: testing-turn, value: peak_time(fall), when: &turns peak(fall) > 0 and peak_time(fall) < 3 }]
  charts:
    - kind: time
      x: *time
      y: { label: testing-axis-level, min: -0.1, max: 2 }
      marks:
        - { curve: truth, label: filter-truth, color: ink, dash: dashed, weight: 0.7, place: middle }
        - { <<: *grey, curve: reading, label: testing-reading, dash: dotted, weight: 1.1, place: middle }
        - { curve: estimate, label: filter-estimate, color: y, weight: 1.2 }
        - { dot: [peak_time(fall), 1 - peak(fall)], color: y, when: *turns }

phase:
  model: pseudo-epidemic
  span: 10
  options: { now: { value: 0.3, range: [0, 10], step: 0.1 }, published: { value: 0, hidden: true } }
  guess: { marker: y, chart: 1, truth: 0.5 - 10.5 / (10 * now + 1)^2, within: 0.2 }
  answers: [controls]
  numbers:
    - { label: testing-estimate, value: (5 * now^2 + 1) / (10 * now + 1), color: y }
    - { label: testing-pace, value: 0.5 - 10.5 / (10 * now + 1)^2 }
  charts:
    - kind: function
      over: level
      range: [0, 6]
      x: { label: testing-axis-estimate, min: 0, max: 6 }
      y: { label: testing-axis-pace, min: -3, max: 1.5 }
      marks:
        - { atY: 0, color: ink }
        - { <<: *grey, curve: -10 * level, label: testing-t-0, place: middle }
        - { <<: *grey, curve: 10 * (1 - level) / 11, label: testing-t-1, place: end }
        - { <<: *grey, curve: 10 * (10 - level) / 101, label: testing-t-10, place: middle }
        - {
            curve: 1 - level / (10 * now + 1),
            label: testing-published-line,
            color: v,
            dash: dashed,
            place: middle,
            when: published > 0,
          }
        - { curve: 10 * (now - level) / (10 * now + 1), label: front-now, color: y, place: middle }
        - { dot: [(5 * now^2 + 1) / (10 * now + 1), 0.5 - 10.5 / (10 * now + 1)^2], color: y }
    - kind: time
      x: *time
      y: { label: testing-axis-pace, min: -3, max: 1.5 }
      marks:
        - { atY: 0, color: ink }
        - { atX: sqrt(0.4), label: testing-published-turn, dash: dashed, answer: true }
        - { curve: pace, color: y, answer: true }
        - { dot: [now, 0.5 - 10.5 / (10 * now + 1)^2], color: y }
