## The steps from a table to a fit

path-table = Таблица
path-period = Место и период
path-counts = Что означают числа
path-population = Население
path-fit = Подгонка
path-change = Изменить
path-next = Далее
path-done = Готово

## The table

path-drop = Отпустите таблицу, чтобы подогнать к ней модель
path-samples = Нет своего файла? Возьмите пример:
path-keep-earlier = Вернуться к таблице «{ $name }»

## The place and the period

path-column = Столбец
path-columns = столбцов: { $count }
path-counted-by = Считать случаи по столбцу
path-find = Найти среди { $count }…
path-find-in = Найти в списке «{ $name }»
path-not-found = Такого названия нет.
path-several = Несколько столбцов
path-add-columns = Сложить отмеченные столбцы
path-add-all = Сложить все
path-notes = Что пропущено или принято на веру ({ $count })
path-drag = Выделите на графике одну волну, от начала подъёма до конца.
path-differences = прирост «{ $name }»
path-total-drawn = «{ $name }» — нарастающий итог, от { $first } до { $last }. На графике показан его прирост от строки к строке.
path-from = С
path-to = по
period-from = Начало периода
period-to = Конец периода
path-zoom = Приблизить
path-zoom-out = Показать всё
path-reopened = Черновик и ссылка хранят только выбранные строки. Чтобы взять другие, откройте файл заново.

## What the numbers count

path-counting = Каждое число в столбце «{ $name }» — это:
path-counting-now = те, кто болеет в этот момент
path-counting-new = новые случаи за этот день или неделю
path-counting-total = все случаи с начала (нарастающий итог)
path-to-new = Перевести итог в новые случаи
path-weekly = Сложить дни в недели
path-of = В модели эти люди находятся в
path-rates = Скорости в модели заданы
path-rates-question = В каких единицах заданы скорости в модели?
path-rates-per =
    { $unit ->
        [weeks] в неделю
        [fortnights] за две недели
        [months] в месяц
        [years] в год
       *[days] в день
    }
path-rates-other = за { $days } сут.
path-rates-line = скорости { path-rates-per }
path-scale-line = единица времени таблицы равна { $scale } модельных
path-line-now = находящиеся в { $name }
path-line-new = новые случаи в { $name }
path-line-total = нарастающий итог по { $name }

## The population

path-population-question = Модель записана в долях, а таблица считает людей. Сколько человек там живёт? Если и в таблице доли, введите 1.
path-population-in-model = Модель считает людей, и вначале их { $count }. Если у этой таблицы население другое, измените его в модели.
path-population-missing = Введите численность населения или поручите её подгонке.
path-population-whole = Введите целое число людей, например 80 000 или 1,2 млн.
path-population-unknown = Не знаю: подобрать и её
path-population-fitted = подбирается
path-population-shares = не задано: считается, что в таблице доли
path-population-own = { $count }, как в модели
path-reported-fit = Учтены не все случаи: подобрать долю учтённых
path-reported = Учтено, %
path-reported-fitted = доля учтённых подбирается
path-reported-line = учтено { $share } случаев
path-start-fit = Подогнать

## The fit

path-interval = 95-процентный интервал: от { $low } до { $high }
path-more-doubts = Менее важные сомнения ({ $count })
path-too-few = Выберите период подлиннее, задайте население и долю учтённых или снимите ниже отметку с какой-нибудь величины.
path-axis-new = новые случаи
path-held = Не подбирается:
path-details = Найденные значения, остатки и карта невязки
path-settings = Что и как подбирается ({ $loss })
filter-needs-scale = Фильтру нужны население и доля учтённых случаев. Задайте их в разделе «Подгонка к данным» или дождитесь подгонки.

## Values that are held

held-remedy = Указать длительность болезни…
held-ask-infectious = Сколько дней человек заразен?
held-ask-stay = Сколько дней человек проводит в { $state }?
held-ask-value = Чему равно { $name }?
held-examples = Возьмите значение из источника об этой болезни. Можно ввести 5, 2 недели или скорость, например 1/11.
held-unreadable = Введите длительность больше нуля, например 5 дней, или скорость, например 1/11.
held-days-or-rate = Это дни или скорость? Введите «{ $text } дня» или «{ $text } в день».
held-no-number = Введите число, например 0,25 или 1/4.
held-reading = { $days }, то есть { $name } = { $rate }
held-no-unit = В таблице не указана единица времени, поэтому считается, что время в ней — в днях.
held-cancel = Отмена
held-days =
    { $days ->
        [one] { $days } день
        [many] { $days } дней
       *[other] { $days } дня
    }
held-rests =
    Это R₀ опирается на значение, которое не подбиралось: { $kind ->
        [infectious] заразный период — { $value }
        [stay] время в { $state } — { $value }
       *[value] { $value }
    }. Если взять { $one }, получится { $oneR0 }, а если { $other } — { $otherR0 }.
held-outside = Чтобы записать эти значения в модель, сначала расширьте в ней диапазон { $names }: заданное вами значение в него не входит.
