isCore: false
follows: [forecast]
maths: [linear-equations]
