## Equilibria and the phase plane

equilibria-stable = устойчиво
equilibria-unstable = неустойчиво
equilibria-neutral = нейтрально
equilibria-centre = центр
equilibria-undecided = не установлено
equilibria-path = Траектория { $number }
equilibria-click = Нажмите на плоскость, чтобы провести траекторию из этой точки.
equilibria-pick = Провести траекторию из этой точки. Её перемещают клавиши со стрелками.
equilibria-clear = Стереть траектории
lab-equilibria = Равновесия
equilibria-key = Закрашенная точка — устойчивое равновесие, кольцо — неустойчивое.
equilibria-show-all = Показать все равновесия
equilibria-delayed = При запаздывании собственных значений бесконечно много. Найдены все растущие и часть затухающих.
equilibria-list = Равновесия и их собственные значения
equilibria-none = Поиск не нашёл ни одного равновесия.
equilibria-eigenvalues = Собственные значения: { $values }.
equilibria-period = Период колебаний: { $period }.
equilibria-caveat = Сохраняющиеся суммы взяты такими же, как в начале, а их нулевые собственные значения опущены. Поиск может пропустить равновесие.
equilibria-others =
    { $others ->
        [irrelevant] Остальные состояния на эти два не влияют.
        [totals] Остальные состояния определяются этими двумя, так как сумма сохраняется.
       *[free] На эти два состояния влияют другие, поэтому на плоскости видна лишь проекция модели. В начале траектории они такие, как в тексте, кроме одного, которое сохраняет сумму.
    }
equilibria-kind-node =
    { $stable ->
        [true] Устойчивый узел
       *[false] Неустойчивый узел
    }
equilibria-kind-spiral =
    { $stable ->
        [true] Устойчивый фокус
       *[false] Неустойчивый фокус
    }
equilibria-kind-saddle = Седло, неустойчиво
equilibria-kind-centre = Центр: в первом приближении он не притягивает и не отталкивает
equilibria-kind-line =
    { $stable ->
        [true] На устойчивой части линии равновесий
       *[false] На неустойчивой части линии равновесий
    }
equilibria-kind-set =
    { $stable ->
        [true] На устойчивой части поверхности равновесий
       *[false] На неустойчивой части поверхности равновесий
    }
equilibria-kind-level =
    { $stable ->
        [true] Устойчивое, на пороге условия
       *[false] Неустойчивое, на пороге условия
    }
equilibria-kind-degenerate =
    { $stable ->
        [true] Вырожденное, устойчивое
       *[false] Вырожденное, неустойчивое
    }
equilibria-kind-undecided = Вырожденное, устойчивость не установлена

## The bifurcation diagram

lab-bifurcation = Бифуркационная диаграмма
lab-bifurcation-help = Равновесия модели при каждом значении параметра.
equilibria-state = Равновесные значения
equilibria-fold = складка
equilibria-exchange = обмен устойчивостью
equilibria-pitchfork = вилка
equilibria-hopf = рождение колебаний
equilibria-at-fold = При { $name } = { $value } два равновесия сливаются и исчезают.
equilibria-at-exchange = При { $name } = { $value } равновесия обмениваются устойчивостью.
equilibria-at-pitchfork = При { $name } = { $value } равновесие меняет устойчивость, и от него ответвляются ещё два: это бифуркация «вилка».
equilibria-at-hopf = При { $name } = { $value } возникают колебания с периодом { $period }.
equilibria-only-lines = Эта модель может остановиться в любой точке целой линии, как эпидемия, когда больных не осталось, поэтому ветвей у неё нет. Чтобы они появились, добавьте рождения или потерю иммунитета.
equilibria-also-lines = У модели есть и целые линии равновесий; они не показаны.
equilibria-only-counts = «{ $name }» — только счётчик, и определённого значения в равновесии у него нет. Выберите другое состояние.
