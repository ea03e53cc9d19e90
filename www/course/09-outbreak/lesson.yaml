isCore: false
follows: [forecast]
maths: [variance]
homework: [misfit-by-hand, another-school, reported-cases]
