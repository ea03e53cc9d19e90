isCore: true
follows: []
maths: [derivatives]
