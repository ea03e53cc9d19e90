model-sir = SIR із трьома важелями
model-sir-by-r = SIR із заданим R
control-beta = Контакти β
control-gamma = Вилучення γ
control-immune = Вакциновано
control-R = R
control-i0 = Перші хворі i₀
forecast-r = R
forecast-needed = Треба вакцинувати
forecast-fades = R не перевищує 1, тож хворих лише меншає.
forecast-axis-time = час, у тривалостях хвороби
forecast-axis-r = R
forecast-axis-escape = частка ще сприйнятливих
forecast-axis-peak = час піку, у тривалостях хвороби
forecast-axis-end = час завершення, у тривалостях хвороби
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
forecast-ever-ill = Перехворіли
forecast-at-peak = 1/R
forecast-by-formula = Пік за формулою
forecast-by-run = Пік за розрахунком
forecast-peak-formula = Пік: формула
forecast-peak-run = Пік: розрахунок
forecast-end-formula = Кінець: формула
forecast-end-run = Кінець: розрахунок
forecast-peak = пік
forecast-end = кінець
forecast-influenza = грип
forecast-smallpox = віспа
forecast-measles = кір
forecast-unchecked = захворіють без втручання
forecast-to-immunise = треба вакцинувати
forecast-never-ill = не хворіли
forecast-axis-peak-height = частка хворих на піку
forecast-axis-users = кількість користувачів
forecast-won = Охоплення
forecast-won-line = охоплено
forecast-posting = поширюють
forecast-paid = Найнято
