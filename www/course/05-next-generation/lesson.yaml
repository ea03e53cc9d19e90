isCore: false
follows: [forecast]
maths: [eigenvalues]
homework: [quarantine-r0, early-infectious, which-strain]
