isCore: true
follows: [rigid]
maths: [integrals]
