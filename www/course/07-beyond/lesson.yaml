isCore: false
follows: [next-generation]
maths: [integrals, eigenvalues]
