shared:
  - &against-rigid
    <<: *town
    sliders: { k: 0.05 }
    notes: *outbreak
    runs:
      rigid: { model: rigid, gives: { rigid_dead: final(dead) } }
  - &rigid-dead { label: soft-dead-rigid, value: rigid_dead, inPeople: true }
  - &soft-dead { label: soft-dead-soft, value: final(dead), color: dead, inPeople: true }
  - &capacity { label: soft-capacity, color: ink, dash: dashed, place: middle }
  - &by-k { kind: sweep, over: k, range: [1.02, 3.5], x: { label: rigid-axis-k, min: 1, max: 3.5 } }
  - &rigid-line { run: rigid, label: soft-rigid, color: muted, dash: dashed }
  - &soft-line { label: soft-soft, color: dead, answer: true }

beds:
  <<: *against-rigid
  model: hospitals
  span: 25
  sliders: { capacity: 0.001 }
  slidersInPeople: [capacity]
  answers: [controls]
  numbers:
    - *peak-people
    - { <<: *rigid-dead, label: soft-dead-cared }
    - { <<: *soft-dead, label: number-dead, answer: true }
  crowd: { beds: { for: y, count: capacity } }
  guess: { marker: y, truth: final(dead), within: 0.012 }
  charts:
    - kind: time
      x: *weeks
      y: { label: axis-people, inPeople: true, min: 0, include: [0.2] }
      marks:
        - { area: ["min(y, capacity)", y], color: y, opacity: 0.2 }
        - { <<: *capacity, atY: capacity, place: start }
        - { curve: y, label: town-ill }
        - { <<: *rigid-line, curve: dead, label: soft-cared-line }
        - { curve: dead, answer: true }

survival:
  <<: *against-rigid
  model: hospitals
  sliders: { capacity: 0.001, steepness: 10, cared: 0.005, crowded: 0.005 }
  slidersInPeople: [capacity]
  numbers: [*rigid-dead, *soft-dead, *peak-people]
  charts:
    - kind: graph
      over: y
      range: [0, 0.2]
      x: { label: axis-ill, min: 0, max: 0.2 }
      y: { label: quantity-a, min: 0.68, max: 1 }
      marks:
        - { atX: capacity, drag: true, color: ink, dash: dashed }
        - { atY: a, run: rigid, label: soft-rigid, dash: dotted, weight: 1 }
        - { curve: a, label: soft-soft }
    - kind: time
      x: *weeks
      y: { <<: *ill-people, include: [0.2] }
      marks:
        - { area: ["min(y, capacity)", y], color: y, opacity: 0.2 }
        - { <<: *capacity, atY: capacity, drag: true, place: start }
        - { curve: y, ghost: false }

edit:
  <<: *against-rigid
  model: rigid
  presets: [{ set: model=rigid, label: soft-preset-rigid }, { set: model=soft, label: soft-preset-soft }]
  numbers: [*peak-people, *spared-people, *rigid-dead, { <<: *soft-dead, label: soft-dead-yours }]
  charts:
    - kind: time
      x: *weeks
      y: *share
      addedStates: true
      marks:
        - {
            curve: z,
            run: rigid,
            label: soft-rigid-z,
            dash: solid,
            weight: 0.5,
            opacity: 0.6,
            when: abs(final(dead) - rigid_dead) > 1e-3,
          }
        - {
            curve: dead,
            run: rigid,
            label: soft-rigid-dead,
            dash: solid,
            weight: 0.5,
            opacity: 0.6,
            when: abs(final(dead) - rigid_dead) > 1e-3,
          }
        - { curve: x, place: start, ghost: false }
        - { curve: z, ghost: false }
        - { curve: dead, ghost: false }
        - { curve: y, ghost: false }

area:
  <<: *against-rigid
  model: soft
  span: 20
  numbers: [*rigid-dead, *soft-dead, { label: soft-ratio, value: final(dead) / rigid_dead }]
  charts:
    - kind: time
      x: *weeks
      y: { label: soft-axis-weekly, inPeople: true, min: 0 }
      marks:
        - { <<: *capacity, atY: 0.025, color: muted, place: end }
        - { area: [a * y, y], opacity: 0.22 }
        - { area: [a * y, y], run: rigid, opacity: 0.6 }
        - {
            curve: a * y,
            run: rigid,
            label: soft-recovering-rigid,
            color: dead,
            dash: dotted,
            weight: 0.7,
            place: middle,
          }
        - { curve: a * y, label: soft-recovering-soft, color: z, dash: dashed, weight: 0.8, place: peak }
        - { curve: y, weight: 0.8 }

flatten:
  <<: *against-rigid
  model: soft
  numbers:
    - { label: soft-fell-ill, value: 1 - final(x), color: y, inPeople: true }
    - { label: soft-risk, value: final(dead / (dead + z)) }
    - *soft-dead
    - *rigid-dead
  answers: [controls]
  guess: { sketch: final(dead), y: [0, 0.2], within: 0.1 }
  charts:
    - <<: *by-k
      y: { label: soft-axis-dead-people, inPeople: true, min: 0 }
      marks:
        - { dot: [k, final(dead)], color: dead }
        - { <<: *rigid-line, curve: final(dead) }
        - { <<: *soft-line, curve: final(dead) }
    - <<: *by-k
      y: { label: soft-axis-risk, min: 0, include: [0.16] }
      marks:
        - { <<: *rigid-line, curve: final(dead / (dead + z)) }
        - { <<: *soft-line, curve: final(dead / (dead + z)) }

warning:
  model: crowded-prey
  sliders: { crowding: 0.01 }
  span: 80
  charts:
    - kind: phase
      over: x
      field: y
      x: { label: rigid-prey, min: 0, max: 1.6 }
      y: { label: rigid-predators, min: 0, max: 1.2 }
      marks: [{ curve: y, label: soft-path, weight: 0.8 }]
    - kind: time
      x: { label: rigid-axis-lifetimes, min: 0 }
      y: { label: soft-axis-animals, min: 0, include: [1.6] }
      marks:
        - { curve: x, label: rigid-prey, dash: dashed, weight: 0.8, ghost: false }
        - { curve: y, label: rigid-predators, weight: 0.8, place: end, ghost: false }
