isCore: true
follows: [rigid, soft]
maths: []
homework: [lockdown-length, safe-to-open, keep-the-beds]
