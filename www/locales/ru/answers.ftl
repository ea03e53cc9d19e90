## The unit and precision of an answer

expected-unit =
    Дайте ответ { $unit ->
        [hours] в часах
        [days] в днях
        [weeks] в неделях
        [months] в месяцах
        [years] в годах
        [people] числом людей
        [per-hour] в расчёте на час
        [per-day] в расчёте на день
        [per-week] в расчёте на неделю
        [per-month] в расчёте на месяц
        [per-year] в расчёте на год
        [percent] в процентах
        [share] в виде доли
        [none] без единиц измерения
       *[other] в таких единицах: { $unit }
    }.
expected-share-number = Укажите долю от 0 до 1 или проценты со знаком %.
expected-share-formula = Формула должна давать долю от 0 до 1.
expected-digits =
    Оставьте не меньше { $count ->
        [1] одной значащей цифры
        [one] { $count } значащей цифры
       *[other] { $count } значащих цифр
    }.
expected-decimals =
    { $count ->
        [0] Можно округлить до целого.
        [1] Оставьте хотя бы один знак после запятой.
        [one] Оставьте не меньше { $count } знака после запятой.
       *[other] Оставьте не меньше { $count } знаков после запятой.
    }
expected-below = Округляйте только в меньшую сторону.
expected-above = Округляйте только в большую сторону.
expected-exact = Укажите точное значение.
expected-formula = Не округляйте числа в формуле.

## How an answer was read

reading-as = Прочитано как
reading-meant = Возможно, вы имели в виду:
reading-switch =
    { $action ->
        [on] «{ $name }» включается, когда
        [once] «{ $name }» включается, только один раз, когда
       *[off] «{ $name }» выключается, когда
    }

## The verdict

verdict-near = Близко, но недостаточно точно. Округляйте только в самом конце.
verdict-near-bound = Близко, но недостаточно точно или чуть за границей. Проверьте, в какую сторону вы округлили.
verdict-part = Верно отчасти.
verdict-earned = Баллы за этот ответ: { $earned } из { $points }. За то, что верно и без вашего участия, баллы не начисляются.

## Before handing in

unfinished-question = Вопрос { $number }: { $title }
unfinished-empty = — ответа нет.
unfinished-unreadable = — ответ не удаётся прочитать, и баллов он не принесёт.
unfinished-doubtful = — возможно, ответ понят не так, как вы хотели.
unfinished-unread = — ответ ещё читается.
unfinished-download = Всё равно скачать работу
unfinished-copy = Всё равно скопировать как текст
unfinished-faulty = — этот вопрос не работает, и вашей вины тут нет. Сдайте остальное и сообщите преподавателю: баллы за вопрос поставит он.
