isCore: true
follows: []
maths: [derivatives]
homework: [crowd-limit, after-the-peak, doubling-time, fading-immunity]
