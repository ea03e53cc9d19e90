## The crowd

tool-crowd = Crowd
tool-crowd-help = Show the run as people, one mark each
crowd-label = The people in each state
crowd-one-each = One mark is one person
crowd-many-each = One mark is { $people } people
crowd-one-individual = One mark is one individual
crowd-many-individuals = One mark stands for { $people }
crowd-at-end = at the end, { $time }
crowd-at-peak = at the peak, { $time }
crowd-others = everyone else
crowd-state-x = susceptible
crowd-state-y = ill
crowd-state-z = recovered
crowd-state-v = vaccinated
crowd-state-V = vaccinated V
crowd-no-flows = A crowd shows people who pass along flows, and this model has none. Write its equations with “flow”.
crowd-too-large = This model has too many states and flows to be shown as a crowd.

## Its hospital

crowd-beds-taken = { $taken } of { $beds } beds taken
crowd-waiting = { $count } left outside
crowd-beds-for = Beds for
crowd-beds-nobody = no beds
crowd-beds-count = Number of beds
