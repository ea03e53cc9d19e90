# Anchors that every lesson's figures.yaml may use.

- &weeks { label: axis-weeks, min: 0 }
- &share { label: axis-share, min: 0, max: 1 }
- &ill { label: axis-ill, min: 0 }

- &town { people: 10000 }
- &people { label: axis-people, inPeople: true, min: 0, max: 1 }
- &ill-people { label: axis-ill-people, inPeople: true, min: 0 }

- &peak { label: number-peak, value: peak(y), color: y }
- &peak-time { label: number-peak-time, value: peak_time(y) }
- &dead { label: number-dead, value: final(dead), color: dead }
- &spared { label: number-spared, value: final(x), color: x }
- &peak-people { <<: *peak, inPeople: true }
- &dead-people { <<: *dead, inPeople: true }
- &spared-people { <<: *spared, inPeople: true }
- &length { label: number-weeks, value: final(t), when: ended > 0 }

# Why a curve is flat, only falls, or has no end. The first note that applies is shown.
- &outbreak
  - { label: note-nobody-ill, when: peak(y) <= 0 }
  - { label: note-no-contact, when: k <= 0 and peak_time(y) <= 0 }
  - { label: note-no-epidemic, when: peak_time(y) <= 0 and final(y) < peak(y) }
  - { label: note-no-recovery, when: final(z + dead) <= 0 }
  - { label: note-not-over, when: ended < 1 }

- &days { label: axis-days, min: 0 }
- &r0 { label: number-r0, value: r0() }
- &r0-axis { label: number-r0, min: 0 }
- &one { atY: 1, color: ink, dash: dashed }
