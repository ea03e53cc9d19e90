## The editor's completions

word-param = constant
word-state = variable
word-let = named expression
word-index = runs over ages, towns or stages
word-flow = movement between states
word-infect = new infections
word-infected = the states that carry it
word-switch = on and off by a rule
word-noise = white noise
word-move = instant transfer
word-set = new value for a state
word-stop = the end of the run

## The diagram

diagram-label = Flow diagram.
diagram-flow = A flow from { $from } to { $to }.
diagram-infect = Infection from { $from } to { $to }.
diagram-move = An instant move from { $from } to { $to }.
diagram-set = A rule gives { $to } a new value.
diagram-when = when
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
derivation-R0-at-rest = The largest eigenvalue of G, in the long run
derivation-proportions = Without the disease, the population keeps growing or shrinking, but its proportions settle. At its starting size, they are { $values }.
derivation-recognised = Terms of the equations that are taken for new infections
derivation-day-zero = The rates depend on time. The steps below are for the rates of day 0 alone, as if they never changed. There, later pulses, such as a repeated vaccination, are left out.
derivation-rest-of-day = With those rates and no disease, the community would rest at { $values }.
population-one = R₀ is { $value }, both in the population at the start and in the long run without the disease.
population-one-textbook = If everyone is susceptible, R₀ is { $value }. This model's own population gives about the same.
population-everyone = If everyone is susceptible: the textbook's R₀
population-everyone-of-day = If everyone is susceptible, with the rates of day 0
population-start = In the population at the start, without its first cases
population-rest = In the long run without the disease, if the first cases infect nobody. This R₀ decides whether a new case can start an epidemic there.
population-one-of-day = With the rates of day 0, R₀ is { $value }.
population-rest-of-day = In the long run without the disease, if the rates of day 0 held for ever
derivation-too-large = With { $count } infected states, the matrices are too large to show.
