isCore: false
follows: [forecast]
maths: [probability]
