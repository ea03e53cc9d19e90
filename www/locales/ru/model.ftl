## The editor's completions

word-param = постоянная
word-state = переменная
word-let = выражение с именем
word-index = пробегает возрасты, города или стадии
word-flow = поток между состояниями
word-infect = новые заражения
word-infected = состояния, несущие инфекцию
word-switch = переключатель по правилу
word-noise = белый шум
word-move = мгновенный перевод
word-set = новое значение состояния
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
derivation-R0-at-rest = Наибольшее собственное значение G в установившемся состоянии
derivation-proportions = Без болезни население всё время растёт или убывает, но его состав устанавливается. В пересчёте на начальную численность: { $values }.
derivation-recognised = Слагаемые уравнений, принятые за новые заражения
derivation-day-zero = Скорости меняются со временем. Эти числа найдены для скоростей дня 0, как если бы они не менялись.
population-one = R₀ равно { $value } и для населения в начале, и после долгого времени без болезни.
population-one-textbook = Если восприимчивы все, R₀ равно { $value }. Для населения этой модели выходит почти то же.
population-everyone = Если восприимчивы все: R₀ из учебника
population-start = Для населения в начале, без первых больных
population-rest = После долгого времени без болезни, если первые больные никого не заразят. От этого R₀ зависит, вызовет ли там эпидемию новый больной.
derivation-too-large = Матрицы слишком велики для показа: инфицированных состояний здесь { $count }.
