model-sir = SIR с тремя рычагами
model-sir-by-r = SIR с заданным R
control-beta = Контакты β
control-gamma = Выбывание γ
control-immune = Привито
control-R = R
control-i0 = Первые больные i₀
forecast-r = R
forecast-needed = Нужно привить
forecast-fades = R не больше 1, поэтому число больных только убывает.
forecast-axis-time = время, в сроках болезни
forecast-axis-r = R
forecast-axis-escape = доля не болевших
forecast-axis-peak = время пика, в сроках болезни
forecast-axis-end = время окончания, в сроках болезни
forecast-r-1-5 = 1,5
forecast-r-2 = 2
forecast-r-3 = 3
forecast-r-4 = 4
forecast-r-6 = 6
forecast-r-10 = R = 10
forecast-yours = ваше R
forecast-few = i₀ = 0,001
forecast-some = i₀ = 0,01
forecast-many = i₀ = 0,1
forecast-ever-ill = Переболело
forecast-at-peak = 1/R
forecast-by-formula = Пик по формуле
forecast-by-run = Пик по расчёту
forecast-peak-formula = Пик: формула
forecast-peak-run = Пик: расчёт
forecast-end-formula = Конец: формула
forecast-end-run = Конец: расчёт
forecast-peak = пик
forecast-end = конец
forecast-influenza = грипп
forecast-smallpox = оспа
forecast-measles = корь
forecast-unchecked = заболеет без вмешательства
forecast-to-immunise = нужно привить
forecast-never-ill = не болело
forecast-axis-peak-height = доля больных на пике
forecast-axis-users = число пользователей
forecast-won = Охват
forecast-won-line = охвачено
forecast-posting = пересылают
forecast-paid = Нанято
