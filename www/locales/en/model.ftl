## The editor's completions

word-param = constant
word-state = variable
word-let = named expression
word-flow = movement between states
word-infect = new infections
word-infected = the states that carry it
word-switch = on and off by a rule
word-noise = white noise
word-move = instant transfer
word-stop = the end of the run

## The diagram

diagram-label = Flow diagram.
diagram-flow = A flow from { $from } to { $to }.
diagram-infect = Infection from { $from } to { $to }.
diagram-move = An instant move from { $from } to { $to }.
diagram-in = Into { $to } from outside.
diagram-out = Out of { $from }.
diagram-none = This model has no flows to draw.
diagram-too-large = This model is too large to draw.

## The derivation of R0

derivation-F = New infections. Rows and columns: { $states }.
derivation-V = All other ways out and in
derivation-inverseV = Mean time spent in each state
derivation-G = New cases from one case
derivation-R0 = The largest eigenvalue of G
derivation-rest = Without the disease, the community rests at { $values }.
derivation-at-start = In the starting state, with the infected taken out, R₀ is { $value }.
derivation-too-large = With { $count } infected states, the matrices are too large to show.
