isCore: true
follows: [rigid, soft]
maths: []
homework: [judge-the-mayor, lockdown-length, hold-the-line, keep-the-beds]
