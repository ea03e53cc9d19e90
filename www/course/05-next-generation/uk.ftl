model-seir = SEIR
model-seir-births = SEIR із народжуваністю
model-two-strains = Два штами
model-covid = COVID-19
model-covid-strains = COVID-19 із новим штамом
control-m = Контактів за день, m
control-mu = Народження, смерті μ
control-T2 = Штам 2 триває T₂
control-alpha2 = α₂ нового штаму
ngm-infection = Зараження β
ngm-onset = Прояв хвороби k
ngm-recovery = Одужання γ
ngm-threshold = R₀ = 1 за m
ngm-threshold-beta = R₀ = 1 за β
ngm-threshold-line = поріг
ngm-ill-at-end = Хворих на день 50
ngm-axis-contacts = контактів за день, m
ngm-axis-beta = інтенсивність зараження β
ngm-stage-f = 1. F
ngm-stage-v = 2. V
ngm-stage-times = 3. V⁻¹
ngm-stage-g = 4. G
ngm-at-start = На початку
ngm-at-rest = R₀ у рівновазі
ngm-effective-at-end = Ефективне, у кінці
ngm-total = разом
