## The series that is made of a table

table-progress-reading = Читаем { $name }…
table-progress-counting = Подсчитываем строки: { $name }…
table-group-sum = Все вместе
table-column-sum = сумма
table-column-count = число
table-column-cases = случаи
table-moment =
    { $unit ->
        [days] день { $time }
        [weeks] неделя { $time }
       *[other] момент { $time }
    }
table-unit-years = годы
table-unit-fortnights = двухнедельные периоды
table-unit-months = месяцы

## Questions

error-table-weeks-or-months = «{ $text }» в столбце «{ $name }» — это неделя или месяц?
error-table-repeated-time = Время { $time } повторяется: { $first } и { $second }. Что означает каждая строка?
error-table-absent-times =
    { $count ->
        [1] В таблице пропущена строка: { $time }. Что известно о новых случаях за это время?
       *[other] В таблице пропущены строки (всего { $count }, первая — { $time }). Что известно о новых случаях за это время?
    }
error-table-negative =
    { $count ->
        [1] Число новых случаев отрицательно: { $value } ({ $time }). Так ведомства исправляют прежние данные.
       *[other] Строк с отрицательным числом новых случаев: { $count }, первая — { $time } ({ $value }). Так ведомства исправляют прежние данные.
    }
error-table-far-times = Случаи охватывают время от { $from } ({ $first }) до { $to } ({ $second }). Исправьте опечатку в годе или выберите другой столбец дат.
error-table-no-whole-week = В этом периоде нет ни одной полной недели. Выберите период длиннее или оставьте дни.
error-table-no-rows = При таком выборе не остаётся чисел. Выберите другой период, группу или столбец.
error-table-side-by-side = В столбцах «{ $name }» и «{ $other }» разное время, как будто рядом стоят две таблицы. Какой столбец относится к «{ $name }»?
error-table-too-much = В ссылке помещается до { $most } чисел, а выбрано { $count }. Сократите период или оставьте меньше столбцов.
error-table-none-kept = Выберите хотя бы один столбец.
error-table-many-kept = Выберите не больше { $most } столбцов или сложите их.

## Answers

table-question-rows = Каждая строка —
table-answer-rows =
    { $value ->
        [cases] Один случай: посчитать строки
       *[parts] Часть общего числа: сложить строки
    }
table-question-absent = Новые случаи там, где нет строки
table-answer-absent =
    { $value ->
        [zero] Их не было
        [next] Они учтены в следующей строке
       *[unknown] Они неизвестны
    }
table-question-negatives = Отрицательные числа
table-answer-negatives =
    { $value ->
        [keep] Оставить как есть
       *[skip] Не учитывать при подгонке
    }
table-question-weeks = Число после года обозначает
table-answer-weeks =
    { $value ->
        [iso] Недели с понедельника (ISO)
        [cdc] Недели с воскресенья (CDC)
       *[none] Месяцы
    }
table-answer-days = Оставить дни

## Why the numbers seem to count what they do

table-note-guess-heading = Это догадка по названию «{ $name }».
table-note-guess-rising = Это догадка: числа почти не убывают, как у нарастающего итога.
table-note-guess-dated = Это догадка: целые числа по датам — чаще всего новые случаи.
table-note-guess-unknown = Это лишь догадка: в таблице об этом не сказано. Сверьтесь с источником.
table-note-guess-line-list = Каждая строка файла — один новый случай.

## Notes

table-note-line-list = Каждая строка принята за один случай, подсчёт — по столбцу «{ $name }». Всего случаев: { $count }.
table-note-summed = Группы из столбца «{ $name }» сложены.
table-note-summed-rates = Похоже, «{ $name }» — относительный показатель, а такие показатели нельзя складывать. Выберите одну группу или столбец с числом случаев.
table-note-added = Строки с одинаковым временем сложены.
table-note-total-group = В столбце «{ $name }» группа «{ $group }» — итог остальных, поэтому с ними она не складывается.
table-note-total-column = Столбец «{ $name }» — итог, поэтому к остальным он не прибавлен.
table-note-overlapping = Группы из столбца «{ $name }» в сумме больше, чем «{ $group }»: часть случаев учтена дважды. Лучше выберите «{ $group }».
table-note-partial-sums = Сумм, в которых не хватает данных какой-то группы: { $count }, первая — { $time }.
table-note-decimal-years = Дробные годы в столбце «{ $name }» переведены в даты.
table-note-differences = Нарастающий итог переведён в новые случаи: из каждой строки вычтена предыдущая.
table-note-weekly = Полных недель: { $count }, каждая датирована последним днём. Остальные дни отброшены.
table-note-absent-unknown = Пропущенных строк: { $count }, первая — { $time }. Новые случаи за это время считаются неизвестными.
table-note-absent-zero = Пропущенных строк: { $count }, первая — { $time }. Считается, что новых случаев за это время не было.
table-note-absent-next = Пропущенных строк: { $count }, первая — { $time }. Считается, что их случаи учтены в следующей строке.
table-note-negatives-skip = Отброшено отрицательных чисел: { $count }, первое — { $time } ({ $value }).
table-note-negatives-keep = Оставлено отрицательных чисел: { $count }, первое — { $time } ({ $value }). С ними работает только метод наименьших квадратов.
