isCore: false
follows: [chance]
maths: [eigenvalues, variance]
