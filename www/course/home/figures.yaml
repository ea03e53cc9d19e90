start:
  <<: *town
  model: rigid
  opens: playing
  sliders: { k: 0.05 }
  numbers: [*peak-people, *peak-time, *spared-people, *dead-people]
  notes: *outbreak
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
