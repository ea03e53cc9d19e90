isCore: false
follows: [next-generation]
maths: [eigenvalues]
