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
path-differences = приріст «{ $name }»
path-total-drawn = «{ $name }» — наростаючий підсумок, від { $first } до { $last }. На графіку показано його приріст від рядка до рядка.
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
        [fortnights] за два тижні
        [months] на місяць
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
path-population-whole = Введіть ціле число людей, наприклад 80 000 або 1,2 млн.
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

## Values that are held

held-remedy = Указати тривалість хвороби…
held-ask-infectious = Скільки днів людина заразна?
held-ask-stay = Скільки днів людина перебуває в { $state }?
held-ask-value = Чому дорівнює { $name }?
held-examples = Візьміть значення з джерела про цю хворобу. Можна ввести 5, 2 тижні або швидкість, наприклад 1/11.
held-unreadable = Введіть тривалість, більшу за нуль, наприклад 5 днів, або швидкість, наприклад 1/11.
held-days-or-rate = Це дні чи швидкість? Введіть «{ $text } дня» або «{ $text } на день».
held-no-number = Введіть число, наприклад 0,25 або 1/4.
held-reading = { $days }, тобто { $name } = { $rate }
held-no-unit = У таблиці не вказано одиниці часу, тож вважається, що час у ній — у днях.
held-cancel = Скасувати
held-days =
    { $days ->
        [one] { $days } день
        [few] { $days } дні
        [many] { $days } днів
       *[other] { $days } дня
    }
held-rests =
    Це R₀ спирається на значення, якого не підбирали: { $kind ->
        [infectious] заразний період — { $value }
        [stay] час у { $state } — { $value }
       *[value] { $value }
    }. Якщо взяти { $one }, вийде { $oneR0 }, а якщо { $other } — { $otherR0 }.
held-outside = Щоб записати ці значення в модель, спершу розширте в ній діапазон { $names }: задане вами значення до нього не входить.
