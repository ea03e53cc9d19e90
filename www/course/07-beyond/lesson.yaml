isCore: false
follows: [next-generation]
maths: [integrals, eigenvalues]
homework: [r0-from-growth, early-isolation, school-closure]
