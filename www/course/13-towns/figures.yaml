shared:
  - &row { model: row-of-towns, span: 320, crowd: {} }
  - &row-days { <<: *days, max: 320 }
  - &row-ever-ill { label: towns-ever-ill, value: 20 * N - final(S), inPeople: true }
  - &dead-count { label: number-dead, value: final(dead), color: dead, inPeople: true }
  - &cases { label: towns-ever-ill, value: final(R) + final(dead), color: y, inPeople: true }
  - &doses
    model: ages-and-doses
    span: 400
    sliders: { young: 0.05, chance: 0.002 }
    labels: { chance: towns-chance }
    answers: [controls]
    numbers: [*dead-count, *cases, *r0]
    crowd: {}
    runs: { old: { params: { young: 0 } }, children: { params: { young: 1 } } }
  - &toll { label: towns-axis-dead, inPeople: true, min: 0 }
  - &toll-in-time
    kind: time
    x: { <<: *days, max: 400 }
    y: { <<: *toll, include: [20] }
    marks:
      - {
          curve: dead,
          color: dead,
          dash: solid,
          weight: 2.4,
          opacity: 0.3,
          ghost: false,
          label: towns-dead,
          place: start,
        }
      - { curve: dead, run: old, label: towns-for-old, color: ink, dash: dashed, weight: 0.7 }
      - { curve: dead, run: children, label: towns-for-children, color: v, dash: long, weight: 0.7, answer: true }

row:
  <<: *row
  answers: [crowd]
  runs: { city: { model: one-city, gives: { city_peak: peak(I), city_spared: final(S) } } }
  numbers:
    - { label: towns-city-peak, value: city_peak, inPeople: true }
    - { label: towns-row-peak, value: peak(I), color: y, inPeople: true, answer: true }
  guess: { marker: y, truth: peak(I), within: 3000 }
  charts:
    - kind: time
      x: { <<: *days, max: 250 }
      y: { <<: *ill-people, max: 80000 }
      marks:
        - { curve: I, run: city, label: towns-city, color: ink, dash: dashed, place: peak }
        - { curve: I, label: towns-row, color: y, answer: true }

wave:
  <<: *row
  opens: playing
  sliders: { link: 0.001, far: 1 }
  answers: [controls]
  numbers: [{ label: towns-last-peak, value: "peak_time(I[20])", inPeople: true }, *row-ever-ill]
  charts:
    - kind: time
      x: *row-days
      y: { <<: *ill-people, include: [3000] }
      marks: [{ curve: I, apart: true, label: towns-town, color: y, ghost: false }]

ages:
  model: three-ages
  span: 150
  crowd: {}
  sliders: { chance: 0.002 }
  labels: { chance: towns-chance }
  answers: [controls]
  numbers: [{ <<: *r0, answer: true }, { <<: *cases, value: final(R) }]
  charts:
    - kind: time
      x: { <<: *days, max: 150 }
      y: { label: towns-axis-reached, min: 0, max: 1 }
      marks: [{ curve: reached, apart: true, color: y }]

doses:
  <<: *doses
  charts: [*toll-in-time]

contagious:
  <<: *doses
  guess: { marker: y, truth: final(dead), within: 15, y: [0, 120] }
  params: { chance: 0.052 }
  charts: [*toll-in-time]
