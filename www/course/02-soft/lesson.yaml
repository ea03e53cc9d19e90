isCore: true
follows: [rigid]
maths: [integrals]
homework: [beds-needed, price-of-overflow, soft-contacts]
