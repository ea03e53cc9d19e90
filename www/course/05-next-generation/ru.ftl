model-seir = SEIR
model-seir-births = SEIR с рождаемостью
model-two-strains = Два штамма
model-covid = COVID-19
model-covid-strains = COVID-19 с новым штаммом
control-m = Контактов в день, m
control-mu = Рождения, смерти μ
control-T2 = Срок штамма 2, T₂
control-alpha2 = α₂ нового штамма
ngm-infection = Заражение β
ngm-onset = Начало болезни k
ngm-recovery = Выздоровление γ
ngm-threshold = R₀ = 1 при m
ngm-threshold-beta = R₀ = 1 при β
ngm-threshold-line = порог
ngm-ill-at-end = Больных, день 50
ngm-axis-contacts = контактов в день, m
ngm-axis-beta = интенсивность заражения β
ngm-stage-f = 1. F
ngm-stage-v = 2. V
ngm-stage-times = 3. V⁻¹
ngm-stage-g = 4. G
ngm-at-start = В начале
ngm-at-rest = R₀ в покое
ngm-effective-at-end = Эффективное в конце
ngm-total = оба
