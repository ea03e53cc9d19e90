isCore: false
follows: [next-generation]
maths: [eigenvalues]
homework: [news-threshold, why-not-epsilon]
