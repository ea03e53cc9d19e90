isCore: false
follows: [rigid]
maths: [integrals]
