model-three-states = SIR в городе неизвестного размера
model-two-states = SIR без выздоровевших
model-town = SIR с шумом в частоте контактов
model-wandering-rate = SIR с блуждающим β
model-si = SI: никто не выздоравливает
model-pseudo-epidemic = Псевдоэпидемия
control-susceptible = Восприимчивые
control-gain_I = Усиление по I
control-gain_S = Усиление по S
control-error = Погрешность
control-every = Шаг тестов, дни
control-continuous = Непрерывная форма
control-simplified = V как в статье
control-drift = Дрейф
control-fault = Сдвиг показаний
control-now = Время t
testing-immune = С иммунитетом
testing-sigma = Шум σ
testing-wander = Блуждание β
testing-count-ill = Считать больных
testing-count-recovered = Считать выздоровевших
testing-rank = Ранг
testing-states = Состояний
testing-other = другой город
testing-yours-ill = больные в вашем городе
testing-yours-recovered = выздоровевшие у вас
testing-axis-counted = подсчитано, чел.
testing-axis-error = ошибка, в долях населения
testing-axis-real = собств. значение: веществ. часть, в день
testing-axis-ill = доля больных
testing-axis-susceptible = доля восприимчивых
testing-axis-beta = заражение β, в день
testing-axis-time = время t
testing-axis-level = уровень инфекции
testing-axis-estimate = оценка î
testing-axis-pace = скорость î′
testing-slowest = Старшее собств. значение
testing-tenfold = Спад вдесятеро, дни
testing-miss-i = Типичная ошибка I
testing-doubt-s = Разброс S в конце
testing-by-filter = фильтр
testing-axis-deviation = неопределённость, √V
testing-miss-beta = Типичная ошибка β
testing-within = Истина в полосе, %
testing-last-estimate = Оценка при t = 2
testing-last-v = V при t = 2
testing-reading = показание
testing-turn = Оценка поворачивает вверх при t = { $value }.
testing-estimate = Оценка î
testing-pace = Её скорость î′
testing-t-0 = t = 0
testing-t-1 = t = 1
testing-t-10 = t = 10
testing-published-turn = экстремум по статье
comment-pseudo-epidemic-1 = Заражений нет: истинное значение равно 1. Тесты дрейфуют, и фильтр следует за ними.
comment-si-1 = Модель SI из статьи: никто не выздоравливает.
comment-three-states-1 = SIR в численностях, для города, размер которого точно не известен. Время — в днях.
comment-town-1 = SIR в долях, с шумом в частоте контактов. Время — в днях.
comment-two-states-1 = SIR без выздоровевших: от них ничего не зависит. Время — в днях.
comment-wandering-rate-1 = Интенсивность заражения — состояние, которое случайно блуждает.
testing-first-doubt = Дисперсия V₀
testing-published-line = прямая из статьи
testing-end-estimate = Оценка при t = 3
