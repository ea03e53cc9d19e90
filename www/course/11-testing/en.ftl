model-three-states = SIR in a town of unknown size
model-two-states = SIR without the recovered
model-town = SIR with a jittering contact rate
model-wandering-rate = SIR with a wandering β
model-si = SI: nobody recovers
model-pseudo-epidemic = The pseudo-epidemic
control-susceptible = Susceptible
control-gain_I = Gain on I
control-gain_S = Gain on S
control-error = Error of a test
control-every = Test every, days
control-continuous = Continuous form
control-simplified = V as published
control-drift = Its drift
control-fault = Fault of the tests
control-now = Time t
testing-immune = Immune
testing-sigma = Jitter σ
testing-wander = Wandering of β
testing-count-ill = Count the ill
testing-count-recovered = Count the recovered
testing-rank = Rank
testing-states = States
testing-other = the other town
testing-yours-ill = ill in your town
testing-yours-recovered = recovered in your town
testing-axis-counted = people counted
testing-axis-error = error, share of the town
testing-axis-real = eigenvalue: real part, per day
testing-axis-ill = share ill
testing-axis-susceptible = share susceptible
testing-axis-beta = infection β, per day
testing-axis-time = time t
testing-axis-level = level of infection
testing-axis-estimate = estimate î
testing-axis-pace = rate î′
testing-slowest = Slowest eigenvalue
testing-tenfold = Days to a tenth
testing-miss-i = Typical error in I
testing-doubt-s = Last doubt of S
testing-by-filter = filter
testing-axis-deviation = doubt, √V
testing-miss-beta = Typical error in β
testing-within = Truth within band, %
testing-last-estimate = Estimate at t = 2
testing-last-v = V at t = 2
testing-reading = reading
testing-turn = The estimate turns upwards at t = { $value }.
testing-estimate = Estimate î
testing-pace = Its rate î′
testing-t-0 = t = 0
testing-t-1 = t = 1
testing-t-10 = t = 10
testing-published-turn = published turning point
testing-first-doubt = First doubt V₀
testing-published-line = published line
testing-end-estimate = Estimate at t = 3
