## Equilibria and the phase plane

equilibria-stable = стійка
equilibria-unstable = нестійка
equilibria-neutral = нейтральна
equilibria-centre = центр
equilibria-undecided = не визначено
equilibria-path = Траєкторія { $number }
equilibria-click = Натисніть на площину, щоб провести траєкторію з цієї точки.
equilibria-pick = Провести траєкторію з цієї точки. Її пересувають клавіші зі стрілками.
equilibria-clear = Стерти траєкторії
lab-equilibria = Рівноваги
equilibria-key = Зафарбована точка — стійка рівновага, кільце — нестійка.
equilibria-show-all = Показати всі рівноваги
equilibria-delayed = За наявності запізнення власних значень нескінченно багато. Знайдено всі, що зростають, і частину згасних.
equilibria-list = Рівноваги та їхні власні значення
equilibria-none = Пошук не знайшов жодної рівноваги.
equilibria-eigenvalues = Власні значення: { $values }.
equilibria-period = Період коливань: { $period }.
equilibria-caveat = Суми, що зберігаються, узято такими, як на початку, а їхні нульові власні значення пропущено. Пошук може не помітити рівноваги.
equilibria-others =
    { $others ->
        [irrelevant] Решта станів на ці два не впливає.
        [totals] Решта станів визначається цими двома, бо сума зберігається.
       *[free] На ці два стани впливають інші, тож на площині видно лише проєкцію моделі. На початку траєкторії вони такі, як у тексті, крім одного, що зберігає суму.
    }
equilibria-kind-node =
    { $stable ->
        [true] Стійкий вузол
       *[false] Нестійкий вузол
    }
equilibria-kind-spiral =
    { $stable ->
        [true] Стійкий фокус
       *[false] Нестійкий фокус
    }
equilibria-kind-saddle = Сідло, нестійке
equilibria-kind-centre = Центр: у першому наближенні він не притягує й не відштовхує
equilibria-kind-line =
    { $stable ->
        [true] На стійкій частині лінії рівноваг
       *[false] На нестійкій частині лінії рівноваг
    }
equilibria-kind-set =
    { $stable ->
        [true] На стійкій частині поверхні рівноваг
       *[false] На нестійкій частині поверхні рівноваг
    }
equilibria-kind-level =
    { $stable ->
        [true] Стійка, на порозі умови
       *[false] Нестійка, на порозі умови
    }
equilibria-kind-degenerate =
    { $stable ->
        [true] Вироджена, стійка
       *[false] Вироджена, нестійка
    }
equilibria-kind-undecided = Вироджена, стійкість не визначено

## The bifurcation diagram

lab-bifurcation = Біфуркаційна діаграма
lab-bifurcation-help = Рівноваги моделі за кожного значення параметра.
equilibria-state = Рівноважні значення
equilibria-fold = складка
equilibria-exchange = обмін стійкістю
equilibria-pitchfork = вилка
equilibria-hopf = народження коливань
equilibria-at-fold = За { $name } = { $value } дві рівноваги зливаються і зникають.
equilibria-at-exchange = За { $name } = { $value } рівноваги обмінюються стійкістю.
equilibria-at-pitchfork = За { $name } = { $value } рівновага змінює стійкість, і від неї відгалужуються ще дві: це біфуркація «вилка».
equilibria-at-hopf = За { $name } = { $value } виникають коливання з періодом { $period }.
equilibria-only-lines = Ця модель може зупинитися в будь-якій точці цілої лінії, як епідемія, коли хворих не лишилося, тому гілок у неї немає. Щоб вони з’явилися, додайте народження або втрату імунітету.
equilibria-also-lines = Модель має також цілі лінії рівноваг; їх не показано.
equilibria-only-counts = «{ $name }» — лише лічильник, і певного значення в рівновазі він не має. Виберіть інший стан.
