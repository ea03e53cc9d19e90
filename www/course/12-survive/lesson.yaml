isCore: false
follows: [soft, quarantine]
maths: [derivatives]
homework: [sure-to-escape, safe-quota, feedback-catch, tipping-point]
