model-proportional = Пропорциональное перемешивание
model-mass-action = Закон действующих масс
model-constant-force = Постоянная сила инфекции
model-full-force = Сила инфекции, вначале равная 1
control-N = Жителей N
control-S0 = S₀ из 1000
control-lambda = Сила λ
control-cutoff = День закрытия
worst-axis-people = число людей
worst-axis-gamma = выздоровление γ, в день
worst-axis-time = время пика, дни
worst-axis-beta = заражение β, в день
worst-axis-fade = время затухания T, дни
worst-beta-1 = β = 0,4
worst-beta-2 = β = 0,26
worst-beta-3 = β = 0,17
worst-beta-4 = β = 0,13
worst-r0-proportional = R₀, пропорц.
worst-r0-mass = R₀, закон масс
worst-peak-day = День пика
worst-peak-day-mass = День пика, закон масс
worst-mass = больные, закон масс
worst-left = Восприимчивых в конце
worst-c = C
worst-law = По статье
worst-gamma = Минимум при γ
worst-c-332 = C = 997/3
worst-c-40 = C = 40
worst-c-4 = C = 4
worst-c-1 = C = 1
worst-yours = ваше C
worst-minima = минимумы
worst-minimax-time = t
worst-beta = β
worst-beyond-half = Минимаксный закон верен лишь до γ = 0,5.
worst-s-997 = S₀ = 997
worst-s-900 = S₀ = 900
worst-s-800 = S₀ = 800
worst-exact = Точная формула
worst-run = Расчёт
worst-full = Полная модель
worst-law-line = по статье
worst-exact-line = точная формула
worst-full-line = полная модель
worst-tenfold = Спад в десять раз, дни
worst-hundredfold = В сто раз
worst-thousandfold = В тысячу раз
worst-closed = закрыт
worst-by-10 = в 10 раз
worst-by-100 = в 100 раз
worst-by-1000 = в 1000 раз
comment-constant-force-1 = когда заражение прекращается
comment-full-force-1 = Сила инфекции вначале равна 1, а затем меняется вместе с числом больных.
comment-mass-action-1 = Интенсивность для одной пары: при N = 1000 всё как при пропорциональном перемешивании.
