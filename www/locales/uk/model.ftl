## The editor's completions

word-param = стала
word-state = змінна
word-let = іменований вираз
word-index = пробігає вікові групи, міста або стадії
word-flow = потік між станами
word-infect = нові зараження
word-infected = стани інфікованих
word-switch = перемикання за правилом
word-noise = білий шум
word-move = миттєве переміщення
word-set = нове значення стану
word-stop = кінець розрахунку

## The diagram

diagram-label = Схема потоків.
diagram-flow = Потік з { $from } до { $to }.
diagram-infect = Зараження: з { $from } до { $to }.
diagram-move = Миттєве переміщення з { $from } до { $to }.
diagram-set = Правило задає { $to } нове значення.
diagram-when = коли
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
derivation-rest = Без хвороби спільнота перебуває в рівновазі: { $values }.
derivation-R0-at-rest = Найбільше власне значення G в усталеному стані
derivation-proportions = Без хвороби населення весь час зростає або меншає, але його склад усталюється. У перерахунку на початкову чисельність: { $values }.
derivation-recognised = Доданки рівнянь, які взято за нові зараження
derivation-day-zero = Швидкості залежать від часу. Кроки нижче виконано лише для швидкостей дня 0, ніби вони не змінюються. Подальші імпульси, наприклад повторну вакцинацію, у них не враховано.
derivation-rest-of-day = За таких швидкостей і без хвороби встановилися б значення { $values }.
population-one = R₀ дорівнює { $value } і для населення на початку, і після тривалого часу без хвороби.
population-one-textbook = Якщо сприйнятливі всі, R₀ дорівнює { $value }. Для населення цієї моделі виходить майже те саме.
population-everyone = Якщо сприйнятливі всі: R₀ з підручника
population-everyone-of-day = Якщо сприйнятливі всі, за швидкостей дня 0
population-start = Для населення на початку, без перших хворих
population-rest = Після тривалого часу без хвороби, якщо перші хворі нікого не заразять. Від цього R₀ залежить, чи спричинить там епідемію новий хворий.
population-one-of-day = За швидкостей дня 0 R₀ дорівнює { $value }.
population-rest-of-day = Після тривалого часу без хвороби, якби швидкості дня 0 зберігалися завжди
derivation-too-large = Станів інфікованих тут { $count }, тож матриці завеликі для показу.
