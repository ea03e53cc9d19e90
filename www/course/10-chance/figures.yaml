shared:
  - &seed { value: 1, hidden: true }
  - &town { model: head-counts, span: 20, labels: { R0: chance-r0 } }
  - &illnesses { label: chance-axis-time, min: 0 }
  - &ill-people { kind: time, x: *illnesses, y: { label: chance-axis-ill, min: 0 } }
  - &ill-share { kind: time, x: *illnesses, y: { label: chance-axis-ill-share, min: 0 } }
  - &smooth { label: chance-smooth, color: ink, dash: dashed, weight: 0.9, place: middle }
  - &minor { minor: if final(R) < N / 10 then 1 else 0 }
  - &died-out { label: chance-died-out, value: mean_minor }
  - &made { label: chance-runs, value: runs_made, whole: true }

events:
  <<: *town
  sliders: { R0: 0.1 }
  options: { runs: { value: 1, range: [1, 40], step: 1 }, seed: *seed }
  opens: waiting
  crowd: { follows: random }
  ensemble: { of: I, runs: runs, measures: { <<: *minor, peak: peak(I) } }
  numbers:
    - *made
    - { label: chance-epidemics, value: runs_made * (1 - mean_minor), whole: true, color: y }
    - { label: chance-smooth-peak, value: peak(I) }
  charts:
    - <<: *ill-people
      y: { label: chance-axis-ill, min: 0, include: [55] }
      marks:
        - { layer: paths, when: runs_made > 5 }
        - { layer: paths, when: runs_made <= 5, opacity: 0.95, weight: 0.8 }
        - { <<: *smooth, curve: I }

bands:
  <<: *town
  params: { R0: 1.8, I0: 10 }
  sliders: { R0: 0.1, I0: 1 }
  options: { seed: *seed }
  ensemble: { of: I, runs: 500, measures: *minor }
  numbers: [*made, *died-out]
  charts:
    - { <<: *ill-people, marks: [{ layer: quantiles }, { <<: *smooth, curve: I }] }

humps:
  <<: *town
  span: 60
  params: { I0: 8 }
  sliders: { R0: 0.1, I0: 1 }
  options: { seed: *seed }
  ensemble: { of: I, runs: 2000, measures: { <<: *minor, size: N - final(S) } }
  numbers:
    [*died-out, { label: chance-mean-size, value: mean_size }, { label: chance-smooth-size, value: N - final(S) }]
  charts:
    - kind: plain
      x: { label: chance-axis-size, min: 0, max: 200 }
      y: { label: chance-axis-share, min: 0 }
      marks:
        - { layer: tally, of: size, color: y }
        - { atX: N - final(S), label: chance-smooth, color: ink, dash: dashed }
        - { atX: mean_size, label: chance-mean, color: x, place: middle, when: mean_minor > 0.1 }

extinction:
  <<: *town
  span: 60
  params: { N: 500 }
  sliders: { R0: 0.1, I0: 1 }
  options: { seed: *seed }
  ensemble: { of: I, runs: 1000, measures: *minor }
  numbers: [{ label: chance-formula, value: "min(1, R0^-I0)", answer: true }, { <<: *died-out, color: y }]
  guess: { marker: y, truth: "min(1, R0^-I0)", within: 0.035 }
  notes: [{ label: chance-near-threshold, when: R0 > 0.75 and R0 < 1.25 }]
  charts:
    - kind: function
      over: first
      range: [0, 10]
      points: 101
      x: { label: chance-axis-first, min: 0, max: 10.3 }
      y: { label: chance-axis-dying, min: 0, max: 1.03 }
      marks:
        - {
            curve: "min(1, R0^-first)",
            label: chance-formula-line,
            color: ink,
            weight: 0.8,
            place: middle,
            answer: true,
          }
        - { dot: [I0, mean_minor], label: chance-in-runs, color: y, weight: 1.3 }

large:
  model: shares
  span: 16
  labels: { R0: chance-r0 }
  sliders: { R0: 0.1 }
  options: { zeros: { value: 3, range: [2, 7], step: 1 }, seed: *seed }
  ensemble: { of: i, runs: 60, population: 10^zeros, leap: zeros > 4, measures: { peak: peak(i) } }
  numbers:
    - { label: chance-population, value: 10^zeros, whole: true }
    - { label: chance-mean-peak, value: mean_peak, color: y }
    - { label: chance-scatter, value: deviation_peak }
  charts:
    - <<: *ill-share
      y: { label: chance-axis-ill-share, min: 0, include: [0.22] }
      marks: [{ layer: paths }, { <<: *smooth, curve: i }]

noise:
  model: weather
  span: 16
  labels: { R0: chance-r0, sigma: chance-sigma }
  sliders: { R0: 0.1, sigma: 0.05 }
  options: { log: { value: 0 }, seed: *seed }
  ensemble: { of: i, runs: 40, method: noise, measures: { peak: peak(i) } }
  numbers:
    - { label: chance-mean-peak, value: mean_peak, color: y }
    - { label: chance-scatter, value: deviation_peak }
    - { label: chance-growth, value: R0 - 1 - sigma^2 / 2, answer: true }
  charts:
    - <<: *ill-share
      y: { label: chance-axis-ill-share, min: 0, log: [0.00000001, 1] }
      marks: [{ layer: paths }, { <<: *smooth, curve: i }]

zero:
  model: weather
  span: 16
  params: { R0: 0.5, sigma: 0 }
  sliders: { jitter: 0.0005 }
  options: { seed: *seed }
  ensemble: { of: i, runs: 100, method: noise, measures: { last: final(i) } }
  people: 10000
  numbers:
    - { label: chance-mean-last, value: mean_last, color: y, inPeople: true }
    - { label: chance-smooth-last, value: final(i), inPeople: true }
  charts:
    - <<: *ill-share
      y: { label: chance-axis-ill, min: 0, inPeople: true }
      marks: [{ layer: quantiles }, { <<: *smooth, curve: i }]

additive:
  model: additive-sir
  span: 12
  labels: { R0: chance-r0, jitter: chance-g }
  sliders: { R0: 0.1, jitter: 0.0005 }
  options: { seed: *seed }
  ensemble: { of: i, runs: 200, method: noise, measures: { total: final(s + i + r) } }
  numbers:
    - { label: chance-mean-total, value: mean_total, answer: true }
    - { label: chance-scatter, value: deviation_total, answer: true }
  charts:
    - { <<: *ill-share, marks: [{ layer: quantiles }, { <<: *smooth, curve: i }] }
    - kind: plain
      x: { label: chance-axis-total, min: 0.75, max: 1.3 }
      y: { label: chance-axis-share, min: 0, include: [0.08] }
      marks: [{ layer: tally, of: total, color: k, answer: true }, { atX: 1, color: ink, dash: dashed }]

no-recovery:
  model: additive-si
  span: 12
  labels: { beta: ngm-infection, jitter: chance-g }
  sliders: { jitter: 0.0005, beta: 0.05 }
  options: { seed: *seed }
  ensemble: { of: i, runs: 60, method: noise, measures: { half: "when_on(half, t)" } }
  numbers:
    - { label: chance-mean-half, value: mean_half, color: y }
    - { label: chance-smooth-last, value: "when_on(half, t)" }
  guess: { marker: x, truth: mean_half, within: 0.9 }
  answers: [controls]
  charts:
    - kind: time
      x: { label: axis-days, min: 0 }
      y: { label: chance-axis-ill-share, min: 0, include: [1.05] }
      marks: [{ atY: 0.5 }, { layer: paths }, { <<: *smooth, curve: i }]
