isCore: false
follows: [rigid]
maths: [integrals]
homework: [imperfect-vaccine, peak-day, two-levers]
