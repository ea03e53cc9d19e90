## The editor's completions

word-param = стала
word-state = змінна
word-let = іменований вираз
word-flow = потік між станами
word-infect = нові зараження
word-infected = стани інфікованих
word-switch = перемикання за правилом
word-noise = білий шум
word-move = миттєве переміщення
word-stop = кінець розрахунку

## The diagram

diagram-label = Схема потоків.
diagram-flow = Потік з { $from } до { $to }.
diagram-infect = Зараження: з { $from } до { $to }.
diagram-move = Миттєве переміщення з { $from } до { $to }.
diagram-in = Приплив до { $to } ззовні.
diagram-out = Відплив з { $from }.
diagram-none = У цій моделі немає потоків для схеми.
diagram-too-large = Ця модель завелика для схеми.

## The derivation of R0

derivation-F = Нові зараження. Рядки й стовпці: { $states }.
derivation-V = Усі інші переходи
derivation-inverseV = Середній час у кожному стані
derivation-G = Нові випадки від одного хворого
derivation-R0 = Найбільше власне значення G
derivation-rest = Точка спокою за відсутності хвороби: { $values }.
derivation-at-start = У початковому стані, якщо вилучити інфікованих, R₀ дорівнює { $value }.
derivation-too-large = Станів інфікованих тут { $count }, тож матриці завеликі для показу.
