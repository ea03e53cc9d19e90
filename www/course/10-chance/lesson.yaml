isCore: false
follows: [forecast]
maths: [probability]
homework: [next-event, imported-cases, one-in-so-many]
