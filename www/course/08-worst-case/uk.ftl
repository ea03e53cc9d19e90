model-proportional = Пропорційне перемішування
model-mass-action = Закон дії мас
model-constant-force = Стала сила інфекції
model-full-force = Сила інфекції, що спочатку дорівнює 1
control-N = Населення N
control-S0 = S₀, із 1000
control-lambda = Сила λ
control-cutoff = День закриття
worst-axis-people = кількість людей
worst-axis-gamma = одужання γ, за день
worst-axis-time = час піку, дні
worst-axis-beta = зараження β, за день
worst-axis-fade = час згасання T, дні
worst-beta-1 = β = 0,4
worst-beta-2 = β = 0,26
worst-beta-3 = β = 0,17
worst-beta-4 = β = 0,13
worst-r0-proportional = R₀, пропорційне
worst-r0-mass = R₀, дія мас
worst-peak-day = День піку
worst-peak-day-mass = День піку, дія мас
worst-mass = хворі, дія мас
worst-left = Сприйнятливих у кінці
worst-c = C
worst-law = За статтею
worst-gamma = Мінімум за γ
worst-c-332 = C = 997/3
worst-c-40 = C = 40
worst-c-4 = C = 4
worst-c-1 = C = 1
worst-yours = ваше C
worst-minima = мінімуми
worst-minimax-time = t
worst-beta = β
worst-beyond-half = Мінімаксний закон справджується лише до γ = 0,5.
worst-s-997 = S₀ = 997
worst-s-900 = S₀ = 900
worst-s-800 = S₀ = 800
worst-exact = Точна формула
worst-run = Розрахунок
worst-full = Повна модель
worst-law-line = за статтею
worst-exact-line = точна формула
worst-full-line = повна модель
worst-tenfold = Спад удесятеро, днів
worst-hundredfold = У сто разів
worst-thousandfold = У тисячу разів
worst-closed = закрито
worst-by-10 = ÷ 10
worst-by-100 = ÷ 100
worst-by-1000 = ÷ 1000
comment-constant-force-1 = коли припиняють зараження
comment-full-force-1 = Сила інфекції спочатку дорівнює 1, а далі змінюється разом із кількістю хворих.
comment-mass-action-1 = Інтенсивність для однієї пари: за N = 1000 виходить те саме, що й за пропорційного перемішування.
