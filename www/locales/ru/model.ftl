## The editor's completions

word-param = постоянная
word-state = переменная
word-let = выражение с именем
word-flow = поток между состояниями
word-infect = новые заражения
word-infected = состояния, несущие инфекцию
word-switch = переключатель по правилу
word-noise = белый шум
word-move = мгновенный перевод
word-stop = конец расчёта

## The diagram

diagram-label = Схема потоков.
diagram-flow = Поток из { $from } в { $to }.
diagram-infect = Заражение: из { $from } в { $to }.
diagram-move = Мгновенный перевод из { $from } в { $to }.
diagram-in = Приток в { $to } извне.
diagram-out = Отток из { $from }.
diagram-none = В этой модели нет потоков, рисовать нечего.
diagram-too-large = Модель слишком велика для схемы.

## The derivation of R0

derivation-F = Новые заражения. Строки и столбцы: { $states }.
derivation-V = Все остальные переходы
derivation-inverseV = Среднее время в каждом состоянии
derivation-G = Новые случаи от одного больного
derivation-R0 = Наибольшее собственное значение G
derivation-rest = Точка покоя в отсутствие болезни: { $values }.
derivation-at-start = В начальном состоянии, если убрать инфицированных, R₀ равно { $value }.
derivation-too-large = Матрицы слишком велики для показа: инфицированных состояний здесь { $count }.
