start:
  model: rigid
  sliders: { k: 0.05 }
  numbers: [*peak, *peak-time, *spared, *dead]
  notes: *outbreak
  charts:
    - kind: time
      x: *weeks
      y: *share
      addedStates: true
      marks:
        - { area: [0, y], color: y, opacity: 0.14 }
        - { curve: x, place: start }
        - { curve: z }
        - { curve: dead }
        - { curve: y }
