shared:
  - &force { model: constant-force, span: 12, labels: { gamma: ngm-recovery }, sliders: { gamma: 0.01, S0: 1 } }
  - &people { label: worst-axis-people, min: 0 }
  - &by-gamma { kind: function, over: gamma, range: [0.02, 0.98], points: 97 }
  - &gamma-axis { label: worst-axis-gamma, min: 0, max: 1 }
  - &grey { color: muted, weight: 0.55, place: middle, answer: true }
  - &one-start { weight: 0.6, answer: true }
  - &law { label: worst-law, value: "published_peak_time(final(C), gamma)", color: v }

mixing:
  model: proportional
  span: 150
  labels: { beta: ngm-infection }
  sliders: { beta: 0.01, N: 50 }
  runs: { mass: { model: mass-action, gives: { mass_r0: r0(), mass_time: peak_time(I) } } }
  presets:
    [
      { set: beta=0.4, label: worst-beta-1 },
      { set: beta=0.26, label: worst-beta-2 },
      { set: beta=0.17, label: worst-beta-3 },
      { set: beta=0.13, label: worst-beta-4 },
    ]
  numbers:
    - { label: worst-r0-proportional, value: r0() }
    - { label: worst-peak-day, value: peak_time(I), color: y }
    - { label: worst-r0-mass, value: mass_r0 }
    - { label: worst-peak-day-mass, value: mass_time }
  charts:
    - kind: time
      x: *days
      y: *people
      addedStates: true
      marks:
        - { curve: S, place: start }
        - { curve: R }
        - { curve: I, run: mass, label: worst-mass, color: ink, dash: dotted, weight: 1, when: abs(N - 1000) > 0.5 }
        - { curve: I }

constant:
  <<: *force
  sliders: { gamma: 0.01, lambda: 0.05, S0: 1 }
  numbers:
    - { label: number-peak, value: peak(I), color: y, answer: true }
    - { label: worst-peak-day, value: peak_time(I), answer: true }
    - { label: worst-left, value: final(S), color: x, inPeople: true }
  guess: { sketch: I, within: 0.12 }
  charts:
    - kind: time
      x: *days
      y: *people
      marks:
        - { area: [0, I], color: y, opacity: 0.14, answer: true }
        - { curve: S, place: start }
        - { curve: R, answer: true }
        - { curve: I, answer: true }

law:
  <<: *force
  numbers:
    - { label: worst-c, value: final(C) }
    - *law
    - { label: worst-gamma, value: minimax_gamma(final(C)) }
  charts:
    - <<: *by-gamma
      x: *gamma-axis
      y: { label: worst-axis-time, min: 0, max: 16 }
      marks:
        - { <<: *grey, curve: "published_peak_time(997 / 3, gamma)", label: worst-c-332 }
        - { <<: *grey, curve: "published_peak_time(40, gamma)", label: worst-c-40 }
        - { <<: *grey, curve: "published_peak_time(4, gamma)", label: worst-c-4 }
        - { <<: *grey, curve: "published_peak_time(1, gamma)", label: worst-c-1 }
        - {
            <<: *grey,
            curve: minimax_time(gamma),
            label: worst-minima,
            color: ink,
            dash: dashed,
            weight: 0.8,
            place: start,
          }
        - { curve: "published_peak_time(S0 / (1000 - S0), gamma)", label: worst-yours, color: v, place: middle }
        - { dot: [minimax_gamma(final(C)), minimax_time(minimax_gamma(final(C)))] }
        - { dot: [gamma, "published_peak_time(final(C), gamma)"], color: v }

rate:
  <<: *force
  options: { log: { value: 1 } }
  numbers:
    - { label: worst-minimax-time, value: minimax_time(gamma) }
    - { label: worst-beta, value: 1000 / S0 * exp(minimax_time(gamma)), color: v }
  notes: [{ label: worst-beyond-half, when: gamma > 0.5 }]
  guess: { marker: y, truth: 1000 / S0 * exp(minimax_time(gamma)), within: 33 }
  answers: [controls]
  charts:
    - <<: *by-gamma
      range: [0.1, 0.5]
      points: 81
      x: { <<: *gamma-axis, min: 0.1, max: 0.5 }
      y: { label: worst-axis-beta, min: 0, max: 12, log: [1, 10000] }
      marks:
        - { <<: *one-start, curve: 1000 / 997 * exp(minimax_time(gamma)), label: worst-s-997, color: x, place: start }
        - {
            <<: *one-start,
            curve: 1000 / 900 * exp(minimax_time(gamma)),
            label: worst-s-900,
            color: v,
            dash: dashed,
            place: middle,
          }
        - { <<: *one-start, curve: 1000 / 800 * exp(minimax_time(gamma)), label: worst-s-800, color: z, dash: mixed }
        - { dot: [gamma, 1000 / S0 * exp(minimax_time(gamma))], color: v }

exact:
  <<: *force
  runs: { full: { model: full-force, gives: { full_time: peak_time(I) } } }
  numbers:
    - *law
    - { label: worst-exact, value: "exact_peak_time(final(C), gamma)", color: y }
    - { label: worst-run, value: peak_time(I) }
    - { label: worst-full, value: full_time, color: x }
  charts:
    - kind: sweep
      over: gamma
      range: [0.02, 0.98]
      points: 49
      x: *gamma-axis
      y: { label: worst-axis-time, min: 0, max: 16 }
      marks:
        - {
            curve: "published_peak_time(final(C), gamma)",
            label: worst-law-line,
            color: v,
            dash: dashed,
            place: middle,
          }
        - { curve: peak_time(I), run: full, label: worst-full-line, color: x, dash: long, place: start }
        - { curve: "exact_peak_time(final(C), gamma)", label: worst-exact-line, color: y, place: middle }

fade:
  <<: *force
  span: 40
  params: { cutoff: 2 }
  sliders: { gamma: 0.01, cutoff: 0.1 }
  options: { log: { value: 0 } }
  numbers:
    - { label: worst-tenfold, value: ln(10) / gamma }
    - { label: worst-hundredfold, value: ln(100) / gamma, answer: true }
    - { label: worst-thousandfold, value: ln(1000) / gamma, answer: true }
  charts:
    - kind: time
      x: *days
      y: { <<: *people, log: [0.1, 1000] }
      marks: [{ atX: cutoff, drag: true, label: worst-closed, color: ink, place: start }, { curve: I }]
    - <<: *by-gamma
      x: *gamma-axis
      y: { label: worst-axis-fade, min: 0, max: 60 }
      marks:
        - { curve: ln(1000) / gamma, label: worst-by-1000, dash: dotted, place: middle, answer: true }
        - { curve: ln(100) / gamma, label: worst-by-100, dash: dashed, place: middle, answer: true }
        - { curve: ln(10) / gamma, label: worst-by-10, place: middle }
        - { dot: [gamma, ln(10) / gamma] }
