## The series that is made of a table

table-progress-reading = Читаємо { $name }…
table-progress-counting = Підраховуємо рядки: { $name }…
table-group-sum = Усі разом
table-column-sum = сума
table-column-count = кількість
table-column-cases = випадки
table-moment =
    { $unit ->
        [days] день { $time }
        [weeks] тиждень { $time }
       *[other] момент { $time }
    }
table-unit-years = роки
table-unit-fortnights = двотижневі періоди
table-unit-months = місяці

## Questions

error-table-weeks-or-months = «{ $text }» у стовпці «{ $name }» — це тиждень чи місяць?
error-table-repeated-time = Час { $time } повторюється: { $first } і { $second }. Що означає кожен рядок?
error-table-absent-times =
    { $count ->
        [1] У таблиці пропущено рядок: { $time }. Що відомо про нові випадки за цей час?
       *[other] У таблиці пропущено рядки (усього { $count }, перший — { $time }). Що відомо про нові випадки за цей час?
    }
error-table-negative =
    { $count ->
        [1] Кількість нових випадків від’ємна: { $value } ({ $time }). Так відомства виправляють попередні дані.
       *[other] Рядків із від’ємною кількістю нових випадків: { $count }, перший — { $time } ({ $value }). Так відомства виправляють попередні дані.
    }
error-table-far-times = Випадки охоплюють час від { $from } ({ $first }) до { $to } ({ $second }). Виправте помилку в році або виберіть інший стовпець дат.
error-table-no-whole-week = У цьому періоді немає жодного повного тижня. Виберіть довший період або залиште дні.
error-table-no-rows = За такого вибору не лишається чисел. Виберіть інший період, групу чи стовпець.
error-table-side-by-side = «{ $name }» і «{ $other }» містять різний час, наче дві таблиці стоять поруч. Який стовпець стосується «{ $name }»?
error-table-too-much = Посилання вміщує до { $most } чисел, а вибрано { $count }. Скоротіть період або залиште менше стовпців.
error-table-none-kept = Виберіть принаймні один стовпець.
error-table-many-kept = Виберіть щонайбільше { $most } стовпців або підсумуйте їх.

## Answers

table-question-rows = Кожен рядок —
table-answer-rows =
    { $value ->
        [cases] Один випадок: порахувати рядки
       *[parts] Частина загальної кількості: підсумувати рядки
    }
table-question-absent = Нові випадки там, де немає рядка
table-answer-absent =
    { $value ->
        [zero] Їх не було
        [next] Їх враховано в наступному рядку
       *[unknown] Вони невідомі
    }
table-question-negatives = Від’ємні числа
table-answer-negatives =
    { $value ->
        [keep] Залишити як є
       *[skip] Не враховувати в підгонці
    }
table-question-weeks = Число після року позначає
table-answer-weeks =
    { $value ->
        [iso] Тижні з понеділка (ISO)
        [cdc] Тижні з неділі (CDC)
       *[none] Місяці
    }
table-answer-days = Залишити дні

## Why the numbers seem to count what they do

table-note-guess-heading = Це здогад за назвою «{ $name }».
table-note-guess-rising = Це здогад: числа майже не спадають, як у накопиченого підсумку.
table-note-guess-dated = Це здогад: цілі числа за датами — найчастіше нові випадки.
table-note-guess-unknown = Це лише здогад: у таблиці про це не сказано. Звіртеся з джерелом.
table-note-guess-line-list = Кожен рядок файлу — один новий випадок.

## Notes

table-note-line-list = Кожен рядок прийнято за один випадок, підрахунок — за стовпцем «{ $name }». Усього випадків: { $count }.
table-note-summed = Групи зі стовпця «{ $name }» підсумовано.
table-note-summed-rates = Схоже, «{ $name }» — відносний показник, а такі показники не можна додавати. Виберіть одну групу або стовпець із кількістю випадків.
table-note-added = Рядки з однаковим часом підсумовано.
table-note-total-group = У стовпці «{ $name }» група «{ $group }» — підсумок решти, тому до них її не додано.
table-note-total-column = Стовпець «{ $name }» — підсумок, тому до решти його не додано.
table-note-overlapping = Групи зі стовпця «{ $name }» разом перевищують «{ $group }»: частину випадків враховано двічі. Краще виберіть «{ $group }».
table-note-partial-sums = Сум, у яких бракує даних якоїсь групи: { $count }, перша — { $time }.
table-note-decimal-years = Дробові роки у стовпці «{ $name }» переведено в дати.
table-note-differences = Накопичений підсумок переведено в нові випадки: від кожного рядка віднято попередній.
table-note-weekly = Повних тижнів: { $count }, кожен датовано останнім днем. Решту днів відкинуто.
table-note-absent-unknown = Пропущених рядків: { $count }, перший — { $time }. Нові випадки за цей час вважаються невідомими.
table-note-absent-zero = Пропущених рядків: { $count }, перший — { $time }. Вважається, що нових випадків за цей час не було.
table-note-absent-next = Пропущених рядків: { $count }, перший — { $time }. Вважається, що їхні випадки враховано в наступному рядку.
table-note-negatives-skip = Відкинуто від’ємних чисел: { $count }, перше — { $time } ({ $value }).
table-note-negatives-keep = Залишено від’ємних чисел: { $count }, перше — { $time } ({ $value }). З ними працює лише метод найменших квадратів.
