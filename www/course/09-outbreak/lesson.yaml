isCore: false
follows: [forecast]
maths: [variance]
