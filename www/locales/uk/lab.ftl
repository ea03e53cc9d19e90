## Opening and saving

lab-short = Лабораторія
lab-tools = Відкриття, збереження й експорт
lab-gallery = Галерея
lab-starting-points = З чого почати
lab-drafts = Чернетки
lab-drafts-help = Чернетки зберігаються лише в цьому браузері. Щоб узяти чернетку із собою, збережіть її у файл.
lab-no-drafts = Чернетка з’явиться тут, щойно ви щось зміните.
lab-untitled = Без назви
lab-delete = Видалити «{ $name }»
lab-delete-sure = Видалити чернетку «{ $name }» назавжди?
lab-open = Відкрити
lab-save = Зберегти
lab-save-help = Завантажити лише текст моделі й час завершення. «Посилання» зберігає ще й таблицю та налаштування інструментів.
lab-python = Завантажити модель як скрипт для Python зі SciPy
lab-octave = Завантажити модель як скрипт для Octave або MATLAB
lab-saved = Збережено як чернетку в цьому браузері.
lab-not-saved = Сховище браузера заблоковане або заповнене, тож чернетку не збережено. Щоб не втратити зробленого, натисніть «Зберегти» або «Посилання».
lab-reset = Повернути повзунки на місце
file-too-large = Файл «{ $name }» завеликий для моделі. Модель може займати до 128 КБ.
file-not-text = Файл «{ $name }» не текстовий. Збережіть модель у своєму редакторі як звичайний текст.
file-newer = Файл «{ $name }» збережено в новішій версії Epilab. Відкрийте його там.
file-unreadable = Браузер не зміг прочитати «{ $name }».

## The run

lab-curves = Розрахунок
lab-axis-values = значення
lab-shown = Які криві показати
lab-until = До t =
lab-pin = Закріпити розрахунок
lab-pinned = Закріплено { $number }: { $values }
lab-as-written = як у тексті
lab-unpin = Прибрати «{ $name }»
lab-stopped = Розрахунок дійшов до умови «stop» за t = { $time }.
lab-never-stops = До t = { $time } умова «stop» так і не справдилася.
lab-stops-at-once = Умова «stop» справджується одразу, тому розрахунок показано без неї.
lab-cut-short = Розрахунок вдалося довести лише до t = { $time }. Причину вказано під текстом моделі.
lab-structure = Схема й рівняння
lab-phase = Фазова площина
lab-across = Абсциса
lab-up = Ордината
lab-start = початок
lab-no-arrows = Стрілок немає, бо самі лише ці два стани не визначають подальшого руху.

## R0

lab-r0 = R₀ крок за кроком
lab-herd = Колективний імунітет: якщо імунізувати частку { $value } кожної сприйнятливої групи, R₀ знизиться до 1.
lab-no-spread = R₀ не перевищує 1, тож кілька випадків епідемії не спричинять.
lab-threshold-of = Поріг для
lab-threshold = R₀ = 1 за { $name } = { $value }.
lab-period = Період
lab-periodic = За порогом Флоке R₀ = { $value }.
lab-effective = Ефективне R
lab-effective-help = Скільки нових випадків спричинив би один, якби все лишалося таким, як у цю мить.

## Sweeps and sensitivity

lab-sweep = Перебір значень
lab-result = Результат
lab-against = залежно від
lab-and = і від
lab-nothing-else = більш нічого
lab-gaps = Розрив означає, що розрахунок не вдався або результат не визначений.
lab-sensitivity = Чутливість
lab-sensitivity-help = На скільки відсотків змінюється кожен результат, коли параметр зростає на 1 %. Ураховано показані криві, а параметрів — щонайбільше { $most }.
result-peak = Пік { $name }
result-peak_time = Час піку { $name }
result-final = { $name } наприкінці
result-time_on = Час дії { $name }
result-length = Тривалість розрахунку
