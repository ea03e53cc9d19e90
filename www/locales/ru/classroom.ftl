## A question

answer-label = Ваш ответ
answer-formula = Ваша формула через { $names }
answer-check = Проверить
answer-hint =
    { $count ->
        [1] Подсказка
       *[other] Подсказка { $number }
    }
answer-model = Модель
answer-solution = Решение
answer-right = Верный ответ
verdict-right = Верно.
verdict-wrong = Пока неверно.
verdict-empty = Ответа пока нет.
verdict-unreadable = Ответ не удалось прочитать, поэтому он не проверен.
verdict-unmarked = Этот ответ проверит преподаватель.
exercise-faulty = В этой задаче ошибка:
result-times_on = Число включений { $name }
measure-final-dead = Умерших в конце
slider-quota = квота
slider-first = вначале
measure-peak-dead = Наибольшее число умерших
measure-time_on-lockdown = Время на карантине
measure-times_on-lockdown = Число карантинов

## Practice

practice = Задачи
practice-count =
    { $count ->
        [one] { $count } задача
        [few] { $count } задачи
        [many] { $count } задач
       *[other] { $count } задачи
    }
practice-progress = Решено задач: { $solved } из { $count }
practice-number = Задача { $number } · вариант { $variant }
practice-solved = Задача { $number } · вариант { $variant } · решена ✓
practice-another = Другой вариант
practice-not-saved = Хранилище браузера недоступно или заполнено, поэтому ваши результаты пропадут, когда вы закроете страницу.

## An assignment

work-short = Задание
work-eyebrow = Задание
work-intro =
    В задании { $count ->
        [one] { $count } вопрос
        [few] { $count } вопроса
        [many] { $count } вопросов
       *[other] { $count } вопроса
    }. Числа в условиях зависят от вашего имени, поэтому всегда пишите его одинаково. Ответы сохраняются на этом устройстве по мере ввода.
work-name = Ваше имя или номер студенческого билета
work-start = Начать
work-no-name = Сначала введите имя.
work-resume = Продолжить сохранённую работу
work-open = Открыть файл работы
work-paste = Или вставьте её текст
work-overwrite = На этом устройстве сохранены другие ваши ответы. Заменить их ответами из этой работы?
work-as = Выполняет:
work-leave = Сменить студента
work-question =
    Вопрос { $number } · { $points ->
        [one] { $points } балл
        [few] { $points } балла
        [many] { $points } баллов
       *[other] { $points } балла
    }
work-not-saved = Хранилище браузера недоступно или заполнено, поэтому ответы не сохраняются. Скачайте работу, прежде чем закрыть страницу.
work-hand-in = Сдать работу
work-count = Дано ответов: { $answered } из { $count }.
work-hand-in-help = Работа никуда не отправляется сама. Передайте преподавателю файл или вставьте текст в сообщение. С файлом или текстом можно и продолжить на другом устройстве.
work-download = Скачать работу
work-copy = Скопировать как текст
work-text = Ваша работа
work-erase = Удалить мои ответы с устройства
work-erase-sure = Удалить ваши ответы с этого устройства? Вернуть их можно будет только из сохранённой вами работы.
work-heading = Работа в Epilab: { $title }, автор — { $name }
work-no-link = Здесь нет задания. Откройте ссылку или файл, полученные от преподавателя.
work-link-damaged = Ссылка на задание повреждена: возможно, её обрезало при пересылке. Попросите прислать её ещё раз.
work-link-newer = Это задание создано в более новой версии Epilab.
work-link-too-long = Таких длинных ссылок Epilab не создаёт, поэтому она не прочитана.
work-unknown-exercise = В задании есть задача «{ $name }», для которой нужна более новая версия Epilab.
