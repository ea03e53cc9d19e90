isCore: false
follows: [forecast]
maths: [eigenvalues]
