### One message for each of the core's error codes. Each names the cause, and what to do about it.

error-place = Рядок { $line }, позиція { $column }:
error-time = Це сталося за t = { $time }.
error-guess = Можливо, ви мали на увазі «{ $fix }»?
error-figure-needs = Рисунок показує «{ $formula }», але за зміненою моделлю цього не обчислити. Поверніть те, що потрібно для цієї формули.
error-worker-failed = Браузер зупинив фонове обчислення. Оновіть сторінку, щоб спробувати ще раз.

## Reading the text

error-text-too-long = Текст задовгий. Модель може займати до { $limit } КБ.
error-too-many-states = Забагато станів. У моделі їх може бути щонайбільше { $limit }.
error-nested-too-deep = Глибина вкладення цього виразу перевищує { $limit }. Дайте його частинам імена за допомогою «let».
error-unexpected-character = «{ $text }» у моделі нічого не означає.
error-number-too-large = Це число завелике для обчислень.
error-decimal-comma = У моделі десяткові дроби пишуть із крапкою: 0.95, а не 0,95.
error-missing-operator = Між «{ $left }» і «{ $right }» чогось бракує. Щоб помножити, напишіть «*».
error-unknown-statement = Рядок не може починатися з «{ $text }». Він починається з param, state, let, flow, infect, infected, switch, move чи stop або є рівнянням на зразок x' = -x.
error-missing-keyword = Укажіть, що це за рядок: почніть його з param, state, let або flow.
error-derivative-notation = Позначайте похідну штрихом, наприклад x' = -x.
error-expected-name = Тут бракує імені.
error-expected-value = Тут бракує числа, імені або дужки.
error-expected-symbol = Тут бракує «{ $symbol }».
error-unexpected-text = «{ $text }» тут зайве.
error-unclosed-bracket = Цю дужку не закрито.
error-equality = Змінна величина дорівнює заданому значенню лише одну мить. Порівнюйте за допомогою <, <=, > або >=.
error-chained-comparison = Записуйте порівняння окремо та з’єднуйте їх словом «and»: 0 < x and x < 1.

## Names and meanings

error-reserved-name = «{ $name }» — службове слово мови. Виберіть інше ім’я.
error-duplicate-name = Ім’я «{ $name }» уже визначено в рядку { $first }.
error-unknown-name = Імені «{ $name }» не визначено.
error-lookalike-name =
    Тут «{ $letter }» — { $typed ->
        [latin] латинська літера
        [greek] грецька літера
        [cyrillic] кирилична літера
       *[other] інший символ
    }, а у визначенні імені стоїть { $meant ->
        [latin] така сама на вигляд латинська літера
        [greek] така сама на вигляд грецька літера
        [cyrillic] така сама на вигляд кирилична літера
       *[other] лише схожий на вигляд символ
    }.
error-unknown-function = Функції «{ $name }» немає.
error-ambiguous-log = У різних книжках «log» означає різне. Пишіть «ln» для основи e або «log10».
error-argument-count =
    Функція «{ $name }» має { $count ->
        [one] { $count } аргумент
        [few] { $count } аргументи
        [many] { $count } аргументів
       *[other] { $count } аргументу
    }.
error-expected-condition = Тут має бути умова, наприклад y > 0.05.
error-condition-as-number = Умова — не число. Напишіть «if … then 1 else 0».
error-not-constant = Параметр — це стале число, тож він не може залежати від «{ $name }». Напишіть «let» замість «param» і приберіть діапазон.
error-empty-range = Діапазон записують від меншого числа до більшого.
error-outside-range = Значення «{ $name }» лежить поза діапазоном від { $low } до { $high }.
error-circular = Ці визначення утворюють замкнене коло: { $path }.
error-switch-in-start = Початкове значення «{ $name }» не може залежати від перемикача.
error-not-a-state = «{ $name }» не є станом.
error-not-a-switch = «{ $name }» не є перемикачем.
error-no-ends = Хоча б з одного боку стрілки потоку має стояти стан.
error-same-ends = Ця стрілка веде зі стану в нього самого.
error-infects-nobody = У рядку «infect» після стрілки має стояти стан. Для тих, хто вибуває, пишіть «flow».
error-equation-and-flow = Для «{ $name }» задано і рівняння, і потік. Залиште щось одне.
error-duplicate-equation = Для «{ $name }» уже є рівняння.
error-no-states = У моделі має бути хоча б один стан, наприклад: state x = 1

## Asking for a run

error-unknown-parameter = У моделі немає параметра «{ $name }».
error-unknown-option = Налаштування «{ $name }» немає.
error-bad-option = «{ $name }» має непридатне значення ({ $needs }).
error-varies-in-time = Ця величина змінюється з часом. Виберіть одне її значення за допомогою final або peak.
error-nothing-feasible = Пошук не знайшов жодного розрахунку, що задовольняє умови.

## During a run

error-not-a-number = Значення цього виразу не визначене. Пошукайте ділення на нуль, корінь або логарифм від’ємного числа.
error-negative-start = Початкове значення «{ $name }» від’ємне, а це ж кількість людей.
error-negative-state = Стан «{ $name }» уже порожній, а потік і далі забирає з нього. Зробіть швидкість пропорційною залишку або зупиніть потік за допомогою «if».
error-negative-move = Ця кількість від’ємна. Щоб перемістити людей у зворотному напрямку, розверніть стрілку.
error-blow-up = «{ $name }» необмежено зростає.
error-solver-stuck = Розв’язок змінюється так різко, що далі його не простежити.
error-switch-flips = Перемикач «{ $name }» без кінця вмикався б і вимикався. Залиште проміжок між двома його умовами, як в «on y > 0.05 off y < 0.01», або напишіть «once» перед «on».
error-condition-flips = Ця умова без кінця ставала б то істинною, то хибною, бо кожен її наслідок її ж і скасовує. Скористайтеся перемикачем із проміжком між «on» та «off».
error-too-many-steps = Потрібна кількість кроків перевищує { $limit }. Скоротіть розрахунок або сповільніть найшвидші процеси в моделі.
error-too-many-switchings = Кількість перемикань умов перевищила { $limit }. Скоротіть розрахунок або розширте проміжок між «on» та «off».
error-too-many-values = Кількість чисел у результаті перевищила б { $limit }. Задайте менше моментів часу.

## Why there is no R0

error-no-infected-states = Щоб знайти R0, треба знати, у яких станах перебувають інфіковані. Перелічіть їх у рядку на зразок: infected E, I
error-no-infection = Щоб знайти R0, треба знати, які потоки є новими зараженнями. Почніть їхні рядки з «infect» замість «flow».
error-infects-unlisted = Тут заражені потрапляють у стан «{ $name }», якого немає в рядку «infected».
error-outside-infection = Стан «{ $name }» поповнюється, навіть коли інфікованих немає, отже, інфекція надходить іззовні. R0 описує лише хворобу, яка має поширюватися сама.
error-no-recovery = Частина інфікованих ніколи не одужує, не помирає й не вибуває, або ж їх більшає без «infect». Тоді один випадок спричиняє нескінченно багато нових.
error-no-rest-point = Без хвороби решта станів не приходить до рівноваги, тож незрозуміло, у якій саме спільноті лічити нові випадки.
error-rates-vary-in-time = Швидкості залежать від часу, тому наслідки випадку залежать від того, коли він стався. Якщо вони повторюються, укажіть період.
error-not-periodic = Швидкості не повторюються з періодом { $period }.
error-not-linear = Коли інфікованих дуже мало, якась зі швидкостей не пропорційна їхній кількості — як буває з квадратним коренем або 0 / 0. А для матриць потрібна пропорційність.
error-negative-infection = Швидкість нових заражень від’ємна або не визначена.
error-no-threshold = За жодного значення «{ $name }» з діапазону R0 не дорівнює 1.

## Answers and hand-ins

error-unreadable-number = Не вдається прочитати це як число. Пишіть без одиниць, наприклад 0,25; 25 %; 1/4 або 2,5e-1.
error-ambiguous-number = Що ви мали на увазі: { $point } чи { $whole }? Напишіть одне з двох.
error-answer-too-long = Кількість символів у відповіді не може перевищувати { $limit }.
error-not-in-design = У правилі можуть бути лише рядки «switch», «let» і «param». Решту моделі вже задано.
error-model-differs = У вашій моделі «{ $name }» поводиться не так, як сказано в умові.
error-hand-in-damaged = Цю роботу пошкоджено: її обрізано або змінено.
error-hand-in-newer = Цю роботу створено в новішій версії Epilab.

## Faults of an exercise

error-exercise-heading = Вправа починається з рядка: epilab exercise 1
error-exercise-newer = Цю вправу написано для новішої версії Epilab.
error-exercise-too-long = Вправа може займати до { $limit } КБ.
error-exercise-unknown-key = У вправах немає ключа чи розділу «{ $name }».
error-exercise-repeated = «{ $name }» можна вказати лише один раз.
error-exercise-missing = У вправі цього типу має бути «{ $name }».
error-exercise-bad-value = «{ $name }» у такому вигляді використати не можна.
error-no-variant = За 60 спроб і 150 розрахунків не знайдено жодного варіанта. Послабте умови «require» або зменште кількість розрахунків.
error-not-one-choice = Правильною має бути рівно одна відповідь, а тут таких немає або їх кілька.
error-example-fails = Власну відповідь вправи не зараховано як правильну.
error-wrong-answer-passes = Цю неправильну відповідь зараховано як правильну. Зменште допуск або відкиньте такі значення за допомогою «require».
