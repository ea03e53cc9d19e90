### One message for each of the core's error codes. Each names the cause, and what to do about it.

error-place = Строка { $line }, столбец { $column }:
error-time = Это произошло при t = { $time }.
error-guess = Может быть, имелось в виду «{ $fix }»?
error-figure-needs = Рисунок показывает «{ $formula }», а по изменённой модели это вычислить нельзя. Верните в модель то, что входит в эту формулу.
error-worker-failed = Браузер остановил фоновые вычисления. Обновите страницу и попробуйте снова.

## Reading the text

error-text-too-long = Текст слишком длинный. Модель может занимать не более { $limit } КБ.
error-too-many-states = Слишком много состояний. В модели их может быть не более { $limit }.
error-nested-too-deep = Глубина вложенности выражения больше { $limit }. Дайте его частям имена с помощью «let».
error-unexpected-character = Символ «{ $text }» в модели ничего не означает.
error-number-too-large = Это число слишком велико для вычислений.
error-decimal-comma = В модели десятичные дроби пишутся с точкой: 0.95, а не 0,95.
error-missing-operator = Между «{ $left }» и «{ $right }» чего-то не хватает. Для умножения поставьте «*».
error-unknown-statement = Строка не может начинаться с «{ $text }». Начните её с param, state, let, flow, infect, infected, switch, move или stop либо запишите уравнение, например x' = -x.
error-missing-keyword = Укажите, что задаёт эта строка: начните её с param, state, let или flow.
error-derivative-notation = Производная пишется со штрихом, например x' = -x.
error-expected-name = Здесь не хватает имени.
error-expected-value = Здесь не хватает числа, имени или скобки.
error-expected-symbol = Здесь не хватает «{ $symbol }».
error-unexpected-text = «{ $text }» здесь стоять не может.
error-unclosed-bracket = Эта скобка не закрыта.
error-equality = Меняющаяся величина равна заданному значению лишь одно мгновение. Сравнивайте с помощью <, <=, > или >=.
error-chained-comparison = Запишите сравнения по отдельности и соедините их словом «and»: 0 < x and x < 1.

## Names and meanings

error-reserved-name = «{ $name }» — служебное слово. Выберите другое имя.
error-duplicate-name = Имя «{ $name }» уже определено в строке { $first }.
error-unknown-name = Имя «{ $name }» не определено.
error-lookalike-name =
    Здесь «{ $letter }» — { $typed ->
        [latin] латинская буква
        [greek] греческая буква
        [cyrillic] буква кириллицы
       *[other] другой символ
    }, а в определении имени стоит { $meant ->
        [latin] такая же на вид латинская буква
        [greek] такая же на вид греческая буква
        [cyrillic] такая же на вид буква кириллицы
       *[other] символ, лишь похожий на вид
    }.
error-unknown-function = Функции «{ $name }» нет.
error-ambiguous-log = В разных книгах «log» означает разное. Пишите «ln» для основания e или «log10».
error-argument-count =
    Функция «{ $name }» принимает { $count ->
        [one] { $count } аргумент
        [few] { $count } аргумента
        [many] { $count } аргументов
       *[other] { $count } аргумента
    }.
error-expected-condition = Здесь нужно условие, например y > 0.05.
error-condition-as-number = Условие — не число. Напишите «if … then 1 else 0».
error-not-constant = Параметр — постоянное число и не может зависеть от «{ $name }». Напишите «let» вместо «param» и уберите диапазон.
error-empty-range = Диапазон записывается от меньшего числа к большему.
error-outside-range = Значение «{ $name }» выходит за свой диапазон: от { $low } до { $high }.
error-circular = Эти определения ссылаются друг на друга по кругу: { $path }.
error-switch-in-start = Начальное значение «{ $name }» не может зависеть от переключателя.
error-not-a-state = «{ $name }» — не состояние.
error-not-a-switch = «{ $name }» — не переключатель.
error-no-ends = Хотя бы с одной стороны от стрелки потока должно стоять состояние.
error-same-ends = Стрелка ведёт из состояния в него же.
error-infects-nobody = В строке «infect» после стрелки нужно состояние. Если люди просто выбывают, напишите «flow».
error-equation-and-flow = Для «{ $name }» заданы и уравнение, и поток. Оставьте что-то одно.
error-duplicate-equation = Для «{ $name }» уравнение уже есть.
error-no-states = В модели нужно хотя бы одно состояние, например: state x = 1

## Asking for a run

error-unknown-parameter = В модели нет параметра «{ $name }».
error-unknown-option = Настройки «{ $name }» не существует.
error-bad-option = У «{ $name }» недопустимое значение ({ $needs }).
error-varies-in-time = Эта величина меняется со временем. Выберите одно её значение с помощью final или peak.
error-nothing-feasible = Поиск не нашёл ни одного расчёта, отвечающего условиям.

## During a run

error-not-a-number = Значение не определено. Проверьте, нет ли деления на ноль, корня или логарифма из отрицательного числа.
error-negative-start = Начальное значение «{ $name }» отрицательно, а ведь это число людей.
error-negative-state = Поток продолжает забирать людей из «{ $name }», когда там уже пусто. Сделайте скорость пропорциональной остатку или остановите поток с помощью «if».
error-negative-move = Это количество отрицательно. Чтобы перевести людей в обратную сторону, разверните стрелку.
error-blow-up = «{ $name }» неограниченно растёт.
error-solver-stuck = Решение меняется так резко, что продолжить его не удаётся.
error-switch-flips = Переключатель «{ $name }» будет без конца включаться и выключаться. Оставьте зазор между двумя условиями, например «on y > 0.05 off y < 0.01», или напишите «once» перед «on».
error-condition-flips = Это условие будет без конца становиться то истинным, то ложным: каждый исход отменяет сам себя. Используйте переключатель с зазором между «on» и «off».
error-too-many-steps = Число шагов расчёта превышает { $limit }. Сократите расчёт или замедлите самые быстрые процессы в модели.
error-too-many-switchings = Число переключений условий превысило { $limit }. Сократите расчёт или увеличьте зазор между «on» и «off».
error-too-many-values = Количество чисел в результате превысит { $limit }. Запросите меньше моментов времени.

## Why there is no R0

error-no-infected-states = Для R0 нужно знать, какие состояния несут инфекцию. Перечислите их в отдельной строке, например: infected E, I
error-no-infection = Для R0 нужно знать, какие потоки означают новые заражения. Начните их строки с «infect» вместо «flow».
error-infects-unlisted = Здесь заразившиеся попадают в состояние «{ $name }», которого нет в строке «infected».
error-outside-infection = «{ $name }» пополняется, даже когда инфицированных нет, то есть инфекция приходит извне. R0 описывает лишь болезнь, которая распространяется сама.
error-no-recovery = Часть инфицированных никогда не выздоравливает, не умирает и не выбывает либо их число растёт без «infect». Тогда один больной заражает бесконечно многих.
error-no-rest-point = Без болезни остальные состояния не приходят к равновесию, поэтому неясно, в каком сообществе считать новые случаи.
error-rates-vary-in-time = Скорости меняются со временем, поэтому больной заразит больше или меньше людей, смотря по тому, когда он заболел. Если скорости периодичны, укажите период.
error-not-periodic = Скорости не повторяются с периодом { $period }.
error-not-linear = Когда инфицированных очень мало, одна из скоростей не пропорциональна их числу — например, из-за корня или 0 / 0. Для матриц пропорциональность необходима.
error-negative-infection = Скорость новых заражений отрицательна или не определена.
error-no-threshold = Ни при каком значении «{ $name }» из его диапазона R0 не равно 1.

## Answers and hand-ins

error-unreadable-number = Не удаётся прочитать число. Запишите его без единиц измерения, например так: 0,25; 25 %; 1/4 или 2,5e-1.
error-ambiguous-number = Что имелось в виду: { $point } или { $whole }? Напишите одно из двух.
error-answer-too-long = Число знаков в ответе не должно превышать { $limit }.
error-not-in-design = В правиле допустимы только строки «switch», «let» и «param». Остальная часть модели задана.
error-model-differs = В вашей модели «{ $name }» ведёт себя не так, как сказано в условии.
error-hand-in-damaged = Работа повреждена: её текст обрезан или изменён.
error-hand-in-newer = Эта работа создана в более новой версии Epilab.

## Faults of an exercise

error-exercise-heading = Задача начинается со строки: epilab exercise 1
error-exercise-newer = Эта задача написана для более новой версии Epilab.
error-exercise-too-long = Задача может занимать не более { $limit } КБ.
error-exercise-unknown-key = В задаче не бывает ключа или раздела «{ $name }».
error-exercise-repeated = «{ $name }» может встречаться только один раз.
error-exercise-missing = В задаче этого типа не обойтись без «{ $name }».
error-exercise-bad-value = В таком виде «{ $name }» использовать нельзя.
error-no-variant = За 60 попыток и 150 расчётов не нашлось ни одного варианта. Ослабьте условия «require» или сократите число расчётов.
error-not-one-choice = Верным должен быть ровно один ответ, а здесь верных нет или несколько.
error-example-fails = Ответ из самой задачи не засчитывается как верный.
error-wrong-answer-passes = Этот неверный ответ засчитывается как верный. Уменьшите допуск или исключите такие значения с помощью «require».
