model-sir = SIR with three levers
model-sir-by-r = SIR, given R
control-beta = Contacts β
control-gamma = Removal γ
control-immune = Immunised
control-R = R
control-i0 = First cases i₀
forecast-r = R
forecast-needed = To immunise
forecast-fades = R is not above 1, so the ill only fall.
forecast-axis-time = time, in illnesses
forecast-axis-r = R
forecast-axis-escape = share still susceptible
forecast-axis-peak = time of the peak, in illnesses
forecast-axis-end = time of the end, in illnesses
forecast-r-1-5 = 1.5
forecast-r-2 = 2
forecast-r-3 = 3
forecast-r-4 = 4
forecast-r-6 = 6
forecast-r-10 = R = 10
forecast-yours = your R
forecast-few = i₀ = 0.001
forecast-some = i₀ = 0.01
forecast-many = i₀ = 0.1
forecast-ever-ill = Ever ill
forecast-at-peak = 1/R
forecast-by-formula = Peak, by formula
forecast-by-run = Peak, by simulation
forecast-peak-formula = Peak: formula
forecast-peak-run = Peak: run
forecast-end-formula = End: formula
forecast-end-run = End: run
forecast-peak = peak
forecast-end = end
forecast-influenza = flu
forecast-smallpox = smallpox
forecast-measles = measles
forecast-unchecked = fall ill, unchecked
forecast-to-immunise = to immunise
forecast-never-ill = never ill
forecast-axis-peak-height = share ill at the peak
forecast-axis-users = users
forecast-won = Won over
forecast-won-line = won over so far
forecast-posting = passing it on
forecast-paid = Paid to post
