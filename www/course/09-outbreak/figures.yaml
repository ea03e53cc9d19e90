shared:
  - &school
    model: school
    span: 16
    labels: { beta: ngm-infection, gamma: ngm-recovery }
  - &rates { beta: 0.00001, gamma: 0.005 }
  - &fit { table: school-1978, of: I, free: [beta, gamma] }
  - &boys { kind: time, x: *days, y: { label: outbreak-axis-ill, min: 0, include: [320] } }
  - &fitted [{ layer: fit-band }, { layer: fit, ghost: true }, { layer: data }]
  - &beta { label: outbreak-beta, value: fit_beta }
  - &gamma { label: outbreak-gamma, value: fit_gamma }
  - &fit-r0 { label: number-r0, value: fit_r0 }
  - &least { label: outbreak-misfit, value: least_misfit }
  - &island { model: island, span: 21 }
  - &zika { table: yap-2007, of: reported, free: [k, I0, share], newCases: "1", poisson: "1" }
  - &season { label: axis-weeks, min: 0, max: 22 }
  - &weekly { kind: time, x: *season, y: { label: outbreak-axis-new, min: 0, include: [32] } }

eye:
  <<: *school
  sliders: *rates
  fit: { <<: *fit, free: [] }
  numbers: [{ label: outbreak-misfit, value: misfit }, *r0, { label: outbreak-illness, value: 1 / gamma }]
  notes: [{ label: outbreak-close, when: misfit < 20 }]
  charts:
    - { <<: *boys, marks: [{ layer: gaps }, { curve: I, label: outbreak-yours }, { layer: data }] }

squares:
  <<: *school
  sliders: *rates
  fit: { <<: *fit, fromSliders: true }
  numbers: [*beta, *gamma, *fit-r0, *least]
  stacked: true
  charts:
    - <<: *boys
      marks:
        - { curve: I, label: outbreak-guess, color: muted, dash: dashed, weight: 0.7, place: end, unfitted: true }
        - { layer: fit-band }
        - { layer: fit }
        - { layer: data }
    - { kind: time, x: *days, y: { label: outbreak-axis-residual }, marks: [{ layer: residuals }] }

map:
  <<: *school
  params: { beta: 0.00218, gamma: 0.447 }
  answers: [controls]
  sliders: { beta: 0.00001, gamma: 0.001 }
  fit: *fit
  numbers: [{ label: outbreak-your-misfit, value: misfit }, { label: outbreak-least, value: least_misfit }]
  charts:
    - kind: plain
      x: { label: outbreak-axis-beta, min: 0.0015, max: 0.003 }
      y: { label: outbreak-axis-gamma, min: 0.2, max: 0.7 }
      marks:
        - { layer: misfit, answer: true }
        - { atX: beta, drag: true, color: ink }
        - { atY: gamma, drag: true, color: ink }
    - { <<: *boys, marks: [{ layer: gaps }, { curve: I, label: outbreak-yours }, { layer: data }] }

early:
  <<: *school
  options: { days: { value: 5, range: [4, 14], step: 1 } }
  fit: { <<: *fit, rows: days }
  runs: { best: { fitted: true, gives: { best_peak: peak(I) } } }
  numbers:
    - { label: outbreak-forecast-peak, value: best_peak, color: y, answer: true }
    - { <<: *gamma, answer: true }
    - { <<: *fit-r0, answer: true }
  answers: [controls, notes]
  guess: { marker: y, truth: best_peak, within: 150, y: [0, 800] }
  charts:
    - <<: *boys
      marks:
        - { band: [0, days + 0.3], label: outbreak-seen }
        - { layer: fit-band, answer: true }
        - { layer: table, label: outbreak-later, opacity: 0.55, place: end, answer: true }
        - { layer: fit, label: outbreak-forecast, answer: true }
        - { layer: data }

twins:
  <<: *school
  model: school-contacts
  sliders: { contacts: 1, chance: 0.01 }
  fit: { <<: *fit, free: [contacts, chance, gamma], fromSliders: true }
  numbers:
    - { label: outbreak-contacts, value: fit_contacts }
    - { label: outbreak-chance, value: fit_chance }
    - { label: outbreak-product, value: fit_contacts * fit_chance, answer: true }
    - *least
  answers: [notes]
  charts:
    - kind: plain
      x: { label: outbreak-axis-contacts, min: 0, max: 60 }
      y: { label: outbreak-axis-chance, min: 0, max: 0.3 }
      marks:
        - { layer: misfit, answer: true }
        - { dot: [fit_contacts, fit_chance], color: y, ghost: true }
    - { <<: *boys, marks: *fitted }

counts:
  <<: *school
  options: { poisson: { value: 0 }, log: { value: 1 } }
  fit: { <<: *fit, poisson: poisson }
  numbers: [*beta, *gamma, *fit-r0, { label: outbreak-error-r0, value: error_r0 }]
  charts:
    - { <<: *boys, y: { label: outbreak-axis-ill, min: 0, log: [1, 1000] }, marks: *fitted }

total:
  <<: *school
  model: school-immune
  labels: { beta: ngm-infection, gamma: ngm-recovery, immune: outbreak-immune }
  sliders: { beta: 0.00001, gamma: 0.001, immune: 1 }
  fit: { <<: *fit, free: [] }
  numbers:
    - { label: outbreak-cases, value: final(cases), color: z, answer: true }
    - { label: outbreak-misfit, value: misfit }
    - *r0
  guess: { marker: y, truth: final(cases), within: 45 }
  crowd: {}
  answers: [crowd]
  charts:
    - kind: time
      x: *days
      y: { label: outbreak-axis-boys, min: 0, max: 800 }
      marks:
        - { atY: 512, label: outbreak-reported, color: ink, dash: dashed, place: start }
        - { curve: cases, label: outbreak-cases-line, color: z, answer: true }
        - { curve: I, label: outbreak-in-bed }
        - { layer: data }

own:
  <<: *school
  options: { daily: { value: 0 } }
  fit: { <<: *fit, newCases: daily }
  numbers: [*beta, *gamma, *least]
  charts:
    - { <<: *boys, y: { label: outbreak-axis-boys, min: 0, include: [320] }, marks: *fitted }

island:
  <<: *island
  fit: { <<: *zika, free: [k, generation, I0] }
  numbers:
    - { <<: *fit-r0, answer: true }
    - { label: outbreak-generation-hours, value: 24 * fit_generation, answer: true }
  notes: [{ label: outbreak-no-virus, when: fit_generation < 1, answer: true }]
  answers: [notes]
  charts:
    - { <<: *weekly, marks: [{ layer: fit, color: y, answer: true }, { layer: data }] }

unseen:
  <<: *island
  sliders: { generation: 1 }
  fit: *zika
  runs: { best: { fitted: true, gives: { infected: 7391 - final(S) } } }
  numbers:
    - { label: outbreak-infected, value: infected, inPeople: true, color: z, answer: true }
    - { label: outbreak-share, value: 100 * fit_share, answer: true }
    - { <<: *fit-r0, answer: true }
  notes: [{ label: outbreak-one-in, value: 1 / fit_share, when: fit_share > 0, answer: true }]
  answers: [controls, notes]
  guess: { chart: 1, marker: y, truth: infected, within: 1200 }
  charts:
    - { <<: *weekly, marks: [{ layer: fit, color: y, ghost: true }, { layer: data }] }
    - kind: time
      x: *season
      y: { label: outbreak-axis-infected, min: 0, max: 8000 }
      marks:
        - { atY: 7391, label: outbreak-islanders, color: muted, dash: dashed, place: start, answer: true }
        - { atY: 0.73 * 7391, label: outbreak-survey, color: ink, dash: dashed, place: start, answer: true }
        - { curve: I + R, run: best, label: outbreak-cases-line, color: z, answer: true }

scatter:
  <<: *island
  options: { overdispersed: { value: 0 } }
  fit: { <<: *zika, negativeBinomial: overdispersed }
  numbers:
    - *fit-r0
    - { label: outbreak-r0-from, value: low_r0 }
    - { label: outbreak-r0-to, value: high_r0 }
  notes:
    - { label: outbreak-dispersion, value: dispersion, when: overdispersed > 0 }
    - { label: outbreak-too-wide, when: overdispersed < 1 }
  charts:
    - { <<: *weekly, marks: [{ layer: fit-band, color: y }, { layer: fit, color: y }, { layer: data }] }
