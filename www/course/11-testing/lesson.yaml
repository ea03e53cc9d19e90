isCore: false
follows: [chance]
maths: [eigenvalues, variance]
homework: [one-test, choose-the-gain, steady-doubt]
