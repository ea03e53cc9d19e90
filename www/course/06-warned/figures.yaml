shared:
  - &labels { k: warned-news, gamma: warned-waning }
  - &runs
    model: swirs
    span: 50
    labels: *labels
    numbers:
      - { label: warned-most, value: peak(W), color: k }
      - { label: warned-ill, value: final(I1 + I2), color: y }
      - { label: warned-immune, value: final(R), color: z }
    charts:
      - &all-states
        kind: time
        x: *days
        y: { label: warned-axis-people, min: 0 }
        addedStates: true
        marks: [{ curve: S, place: middle }, { curve: R }, { curve: W, weight: 1 }, { curve: I2 }, { curve: I1 }]
  - &near { model: swirs-contacts, span: 200, sliders: { m: 0.1, epsilon: 0.001 } }
  - &both [{ label: warned-recipe, value: r0() }, { label: warned-form, value: final(published), color: v }]
  - &compared
    - *one
    - { curve: final(published), label: warned-form-line, color: v, dash: dashed }
    - { curve: r0(), label: warned-recipe-line }

news:
  <<: *runs
  sliders: { k: 0.01, sigma3: 0.005 }
  charts: [{ <<: *all-states, y: { label: axis-share, min: 0 } }]

units:
  <<: *runs
  sliders: { gamma: 0.005, epsilon: 0.001 }
  presets:
    - { set: N=1, label: warned-shares }
    - { set: N=100, label: warned-heads }
    - { set: "gamma=0.04,epsilon=0.005", label: warned-run-1 }
    - { set: "gamma=0,epsilon=0.005", label: warned-run-2 }
    - { set: "gamma=0,epsilon=0.05", label: warned-run-3 }

takeover:
  <<: *runs
  params: { N: 100, gamma: 0 }
  sliders: { epsilon: 0.001 }
  numbers:
    - { label: warned-peak-1, value: peak(I1), color: y }
    - { label: warned-peak-2, value: peak(I2), color: v }
  guess: { marker: y, truth: peak(I2), within: 10 }
  answers: [controls]
  charts:
    - kind: time
      x: *days
      y: { label: axis-ill-people, min: 0, max: 100 }
      marks: [{ curve: I2, place: peak }, { curve: I1, place: peak }]

recipe:
  <<: *near
  sliders: { m: 0.1, epsilon: 0.001, W0: 0.01 }
  panels: [diagram, derivation]
  answers: [derivation]

published:
  <<: *near
  numbers: *both
  charts:
    - kind: sweep
      over: m
      range: [0, 15]
      points: 31
      x: { label: ngm-axis-contacts, min: 0, max: 15 }
      y: *r0-axis
      marks: *compared
    - kind: sweep
      over: epsilon
      range: [0, 0.05]
      points: 51
      x: { label: warned-axis-epsilon, min: 0, max: 0.05 }
      y: { <<: *r0-axis, include: [1.1] }
      marks: *compared

decide:
  <<: *near
  params: { m: 4.8 }
  options: { log: { value: 1, hidden: true } }
  numbers:
    - { label: warned-recipe, value: r0() }
    - { label: warned-form, value: final(published), color: v }
    - &growth { label: warned-growth, value: final(I2) / 1e-6 }
  charts:
    - &rare
      kind: time
      x: *days
      y: { label: axis-share, log: [0.00000001, 0.0001] }
      marks: [{ atY: 0.000001, label: warned-start }, { curve: I1, place: middle }, { curve: I2 }]

choices:
  model: swirs-waning
  params: { gamma: 0 }
  span: 200
  labels: *labels
  sliders: { m: 0.1, epsilon: 0.001, gamma: 0.005, W0: 0.01 }
  options: { log: { value: 1, hidden: true } }
  numbers: [*r0, { label: ngm-threshold, value: threshold(m) }, *growth]
  guess: { marker: x, chart: 1, truth: threshold(m), within: 0.4 }
  answers: [controls]
  charts:
    - *rare
    - kind: sweep
      over: m
      range: [0, 8]
      points: 17
      x: { label: ngm-axis-contacts, min: 0, max: 8 }
      y: { <<: *r0-axis, max: 2 }
      marks: [*one, { curve: r0() }]
