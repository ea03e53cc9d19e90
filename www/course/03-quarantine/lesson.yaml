isCore: true
follows: [rigid, soft]
maths: []
