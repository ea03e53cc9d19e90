## The steps from a table to a fit

path-table = Таблиця
path-period = Місце і період
path-counts = Що означають числа
path-population = Населення
path-fit = Підгонка
path-change = Змінити
path-next = Далі
path-done = Готово

## The table

path-drop = Відпустіть таблицю, щоб підігнати до неї модель
path-samples = Немає свого файлу? Візьміть приклад:
path-keep-earlier = Повернутися до таблиці «{ $name }»

## The place and the period

path-column = Стовпець
path-columns = стовпців: { $count }
path-counted-by = Рахувати випадки за стовпцем
path-find = Знайти серед { $count }…
path-find-in = Знайти в списку «{ $name }»
path-not-found = Такої назви немає.
path-several = Кілька стовпців
path-add-columns = Додати позначені стовпці
path-add-all = Додати всі
path-notes = Що пропущено або припущено ({ $count })
path-drag = Виділіть на графіку одну хвилю, від початку підйому до кінця.
path-differences = { $name } (приріст від попереднього рядка)
path-from = Від
path-to = до
period-from = Початок періоду
period-to = Кінець періоду
path-zoom = Наблизити
path-zoom-out = Показати все
path-reopened = Чернетка й посилання зберігають лише вибрані рядки. Щоб узяти інші, відкрийте файл знову.

## What the numbers count

path-counting = Кожне число у стовпці «{ $name }» — це:
path-counting-now = ті, хто хворіє в цей момент
path-counting-new = нові випадки за цей день або тиждень
path-counting-total = усі випадки від початку (наростаючий підсумок)
path-to-new = Перевести підсумок у нові випадки
path-weekly = Скласти дні в тижні
path-of = У моделі ці люди перебувають у
path-rates = Швидкості в моделі задано
path-rates-question = У яких одиницях задано швидкості в моделі?
path-rates-per =
    { $unit ->
        [weeks] на тиждень
        [years] на рік
       *[days] на день
    }
path-rates-other = за { $days } доби
path-rates-line = швидкості { path-rates-per }
path-scale-line = одиниця часу таблиці дорівнює { $scale } модельних
path-line-now = ті, хто перебуває в { $name }
path-line-new = нові випадки в { $name }
path-line-total = наростаючий підсумок за { $name }

## The population

path-population-question = Модель записано в частках, а таблиця рахує людей. Скільки людей там живе? Якщо й у таблиці частки, введіть 1.
path-population-in-model = Модель рахує людей, і на початку їх { $count }. Якщо в цієї таблиці населення інше, змініть його в моделі.
path-population-missing = Введіть чисельність населення або доручіть її підгонці.
path-population-unknown = Не знаю: підібрати і її
path-population-fitted = підбирається
path-population-shares = не задано: вважається, що в таблиці частки
path-population-own = { $count }, як у моделі
path-reported-fit = Враховано не всі випадки: підібрати частку врахованих
path-reported = Враховано, %
path-reported-fitted = частка врахованих підбирається
path-reported-line = враховано { $share } випадків
path-start-fit = Підігнати

## The fit

path-interval = 95-відсотковий інтервал: від { $low } до { $high }
path-more-doubts = Менш важливі сумніви ({ $count })
path-too-few = Виберіть довший період, задайте населення й частку врахованих або зніміть нижче позначку з якоїсь величини.
path-axis-new = нові випадки
path-held = Не підбирається:
path-details = Знайдені значення, залишки й карта нев’язки
path-settings = Що і як підбирається ({ $loss })
filter-needs-scale = Фільтрові потрібні населення й частка врахованих випадків. Задайте їх у розділі «Підгонка до даних» або дочекайтеся підгонки.
