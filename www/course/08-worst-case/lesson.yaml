isCore: false
follows: [forecast]
maths: [linear-equations]
homework: [bigger-town, bad-well, peak-under-force]
