model-seir = SEIR
model-seir-births = SEIR with births
model-two-strains = Two strains
model-covid = COVID-19
model-covid-strains = COVID-19 with a new strain
control-m = Contacts a day, m
control-mu = Births, deaths μ
control-T2 = Strain 2 lasts T₂
control-alpha2 = New strain's α₂
ngm-infection = Infection β
ngm-onset = Onset k
ngm-recovery = Recovery γ
ngm-threshold = R₀ = 1 at m
ngm-threshold-beta = R₀ = 1 at β
ngm-threshold-line = threshold
ngm-ill-at-end = Ill on day 50
ngm-axis-contacts = contacts a day, m
ngm-axis-beta = infection rate β
ngm-stage-f = 1. F
ngm-stage-v = 2. V
ngm-stage-times = 3. V⁻¹
ngm-stage-g = 4. G
ngm-at-start = At the start
ngm-at-rest = R₀, at rest
ngm-effective-at-end = Effective, at the end
ngm-total = both
