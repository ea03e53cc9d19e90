## The unit and precision of an answer

expected-unit =
    Дайте відповідь { $unit ->
        [hours] у годинах
        [days] у днях
        [weeks] у тижнях
        [months] у місяцях
        [years] у роках
        [people] як кількість людей
        [per-hour] у розрахунку на годину
        [per-day] у розрахунку на день
        [per-week] у розрахунку на тиждень
        [per-month] у розрахунку на місяць
        [per-year] у розрахунку на рік
        [percent] у відсотках
        [share] як частку
        [none] без одиниць вимірювання
       *[other] у таких одиницях: { $unit }
    }.
expected-share-number = Укажіть частку від 0 до 1 або відсотки зі знаком %.
expected-share-formula = Формула має давати частку від 0 до 1.
expected-digits =
    Залиште щонайменше { $count ->
        [1] одну значущу цифру
        [one] { $count } значущу цифру
        [few] { $count } значущі цифри
       *[other] { $count } значущих цифр
    }.
expected-decimals =
    { $count ->
        [0] Можна округлити до цілого.
        [1] Залиште щонайменше один знак після коми.
        [one] Залиште щонайменше { $count } знак після коми.
        [few] Залиште щонайменше { $count } знаки після коми.
       *[other] Залиште щонайменше { $count } знаків після коми.
    }
expected-below = Округлюйте лише в менший бік.
expected-above = Округлюйте лише в більший бік.
expected-exact = Укажіть точне значення.
expected-formula = Не округлюйте числа у формулі.

## How an answer was read

reading-as = Прочитано як
reading-meant = Можливо, ви мали на увазі:
reading-switch =
    { $action ->
        [on] «{ $name }» вмикається, коли
        [once] «{ $name }» вмикається, лише один раз, коли
       *[off] «{ $name }» вимикається, коли
    }

## The verdict

verdict-near = Близько, але не досить точно. Округлюйте лише наприкінці.
verdict-near-bound = Близько, але не досить точно або трохи за межею. Перевірте, в який бік ви округлили.
verdict-part = Частково правильно.
verdict-earned = Бали за цю відповідь: { $earned } з { $points }. За те, що правильне й без вашої участі, бали не нараховуються.

## Before handing in

unfinished-question = Запитання { $number }: { $title }
unfinished-empty = — відповіді немає.
unfinished-unreadable = — відповідь не вдається прочитати, і балів вона не дасть.
unfinished-doubtful = — можливо, відповідь прочитано не так, як ви хотіли.
unfinished-unread = — відповідь ще читається.
unfinished-download = Усе одно завантажити роботу
unfinished-copy = Усе одно скопіювати як текст
unfinished-faulty = — це запитання не працює, і вашої вини тут немає. Здайте решту й повідомте викладача: бали за запитання поставить він.
