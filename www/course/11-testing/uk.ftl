model-three-states = SIR у місті невідомого розміру
model-two-states = SIR без тих, хто одужав
model-town = SIR із шумом у контактах
model-wandering-rate = SIR із випадковим блуканням β
model-si = SI: ніхто не одужує
model-pseudo-epidemic = Псевдоепідемія
control-susceptible = Сприйнятливі
control-gain_I = Підсилення, I
control-gain_S = Підсилення, S
control-error = Похибка тесту
control-every = Інтервал, днів
control-continuous = Неперервна форма
control-simplified = V як у статті
control-drift = Дрейф
control-fault = Зсув показів
control-now = Час t
testing-immune = З імунітетом
testing-sigma = Шум σ
testing-wander = Блукання β
testing-count-ill = Рахувати хворих
testing-count-recovered = Рахувати тих, хто одужав
testing-rank = Ранг
testing-states = Станів
testing-other = інше місто
testing-yours-ill = хворі у вашому місті
testing-yours-recovered = одужали у вашому місті
testing-axis-counted = підраховано, осіб
testing-axis-error = похибка, частка населення
testing-axis-real = власне значення: дійсна частина, за день
testing-axis-ill = частка хворих
testing-axis-susceptible = частка сприйнятливих
testing-axis-beta = зараження β, за день
testing-axis-time = час t
testing-axis-level = рівень інфекції
testing-axis-estimate = оцінка î
testing-axis-pace = швидкість î′
testing-slowest = Старше власне значення
testing-tenfold = Спад удесятеро, днів
testing-miss-i = Типова похибка I
testing-doubt-s = Відхилення S у кінці
testing-by-filter = фільтр
testing-axis-deviation = невизначеність, √V
testing-miss-beta = Типова похибка β
testing-within = Істина у смузі, %
testing-last-estimate = Оцінка за t = 2
testing-last-v = V за t = 2
testing-reading = покази тестів
testing-turn = Оцінка повертає вгору за t = { $value }.
testing-estimate = Оцінка î
testing-pace = Її швидкість î′
testing-t-0 = t = 0
testing-t-1 = t = 1
testing-t-10 = t = 10
testing-published-turn = екстремум за статтею
comment-pseudo-epidemic-1 = Заражень немає: істинне значення весь час дорівнює 1. Покази тестів дрейфують, а фільтр іде за ними.
comment-si-1 = Модель SI зі статті: ніхто не одужує.
comment-three-states-1 = SIR у чисельностях, для міста, розміру якого ми точно не знаємо. Час у днях.
comment-town-1 = SIR у частках; інтенсивність контактів безладно коливається. Час у днях.
comment-two-states-1 = SIR без тих, хто одужав: від них нічого не залежить. Час у днях.
comment-wandering-rate-1 = Інтенсивність зараження — це стан, який випадково блукає.
testing-first-doubt = Дисперсія V₀
testing-published-line = пряма зі статті
testing-end-estimate = Оцінка за t = 3
