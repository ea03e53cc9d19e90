start:
  <<: *town
  model: rigid
  # Not lesson 1's k = 2, whose outcome is that lesson's first question.
  params: { k: 3 }
  span: 20
  opens: playing
  sliders: { k: 0.05 }
  numbers: [*peak-people, *peak-time, *spared-people, *dead-people]
  notes:
    - *outbreak
    # The final size x solves ln x = k (x - 1).
    - { label: town-half-spared, when: final(x) >= 0.5, value: 2 * ln(2) }
  crowd: {}
  charts:
    - kind: time
      x: *weeks
      y: *people
      addedStates: true
      marks:
        - { area: [0, y], color: y, opacity: 0.14 }
        - { curve: x, label: town-susceptible, place: start }
        - { curve: z, label: town-recovered }
        - { curve: dead }
        - { curve: y, label: town-ill }
