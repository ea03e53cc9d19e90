isCore: false
follows: [next-generation]
maths: [derivatives, eigenvalues]
homework: [buy-some-time, school-and-town, busy-minority]
