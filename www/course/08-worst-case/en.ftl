model-proportional = Proportional mixing
model-mass-action = Mass action
model-constant-force = A constant force of infection
model-full-force = A force that starts at 1
control-N = Town's size N
control-S0 = S₀, of 1000
control-lambda = Force λ
control-cutoff = Well closed, day
worst-axis-people = people
worst-axis-gamma = recovery γ, per day
worst-axis-time = time of the peak, days
worst-axis-beta = infection β, per day
worst-axis-fade = time to fade T, days
worst-beta-1 = β = 0.4
worst-beta-2 = β = 0.26
worst-beta-3 = β = 0.17
worst-beta-4 = β = 0.13
worst-r0-proportional = R₀, proportional
worst-r0-mass = R₀, mass action
worst-peak-day = Peak on day
worst-peak-day-mass = Peak day, mass action
worst-mass = ill, mass action
worst-left = Susceptible at the end
worst-c = C
worst-law = Published law
worst-gamma = Lowest at γ
worst-c-332 = C = 997/3
worst-c-40 = C = 40
worst-c-4 = C = 4
worst-c-1 = C = 1
worst-yours = your C
worst-minima = lowest points
worst-minimax-time = t
worst-beta = β
worst-beyond-half = The minimax law holds only up to γ = 0.5.
worst-s-997 = S₀ = 997
worst-s-900 = S₀ = 900
worst-s-800 = S₀ = 800
worst-exact = Exact formula
worst-run = A run
worst-full = Full model
worst-law-line = published law
worst-exact-line = exact
worst-full-line = full model
worst-tenfold = Days to fall tenfold
worst-hundredfold = A hundredfold
worst-thousandfold = A thousandfold
worst-closed = closed
worst-by-10 = ÷ 10
worst-by-100 = ÷ 100
worst-by-1000 = ÷ 1000
