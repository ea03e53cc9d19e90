## A question

answer-label = Ваша відповідь
answer-formula = Ваша формула через { $names }
answer-check = Перевірити
answer-hint =
    { $count ->
        [1] Підказка
       *[other] Підказка { $number }
    }
answer-model = Модель
answer-solution = Розв’язання
answer-right = Правильна відповідь
verdict-right = Правильно.
verdict-wrong = Поки що неправильно.
verdict-empty = Відповіді ще немає.
verdict-unreadable = Відповідь не вдалося прочитати, тому її не оцінено.
verdict-unmarked = Цю відповідь оцінює викладач.
exercise-faulty = У цій вправі є помилка:
result-times_on = Кількість увімкнень { $name }
measure-final-dead = Померлих наприкінці
slider-quota = квота
slider-first = спочатку
measure-peak-dead = Найбільша кількість померлих
measure-time_on-lockdown = Час на карантині
measure-times_on-lockdown = Кількість карантинів

## Practice

practice = Практика
practice-count =
    { $count ->
        [one] { $count } вправа
        [few] { $count } вправи
        [many] { $count } вправ
       *[other] { $count } вправи
    }
practice-progress = Розв’язано вправ: { $solved } з { $count }
practice-number = Вправа { $number } · варіант { $variant }
practice-solved = Вправа { $number } · варіант { $variant } · розв’язано ✓
practice-another = Спробувати інший варіант
practice-not-saved = Сховище браузера заблоковане або заповнене, тож ваші результати зникнуть, щойно ви закриєте сторінку.

## An assignment

work-short = Завдання
work-eyebrow = Завдання
work-intro =
    У завданні { $count ->
        [one] { $count } запитання
        [few] { $count } запитання
        [many] { $count } запитань
       *[other] { $count } запитання
    }. Числа в умовах залежать від вашого імені, тож щоразу пишіть його однаково. Відповіді зберігаються на цьому пристрої, щойно ви їх вводите.
work-name = Ваше ім’я або номер студентського квитка
work-start = Почати
work-no-name = Спершу введіть ім’я.
work-resume = Продовжити збережену роботу
work-open = Відкрити файл роботи
work-paste = Або вставте її текст
work-overwrite = На цьому пристрої є інші ваші відповіді. Замінити їх відповідями зі збереженої роботи?
work-as = Виконує
work-leave = Змінити студента
work-question =
    Запитання { $number } · { $points ->
        [one] { $points } бал
        [few] { $points } бали
        [many] { $points } балів
       *[other] { $points } бала
    }
work-not-saved = Сховище браузера заблоковане або заповнене, тож відповіді не зберігаються. Завантажте роботу, перш ніж закрити сторінку.
work-hand-in = Здати роботу
work-count = Надано відповідей: { $answered } з { $count }.
work-hand-in-help = Автоматично нічого не надсилається. Передайте викладачеві файл або вставте текст у повідомлення. І файл, і текст дають змогу продовжити на іншому пристрої.
work-download = Завантажити роботу
work-copy = Копіювати як текст
work-text = Ваша робота
work-erase = Видалити мої відповіді з цього пристрою
work-erase-sure = Видалити ваші відповіді з цього пристрою? Відновити їх можна буде лише зі збереженої роботи.
work-heading = Робота в Epilab: { $title }, виконує { $name }
work-no-link = Тут немає завдання. Відкрийте посилання або файл від викладача.
work-link-damaged = Посилання на завдання пошкоджене: можливо, воно обрізалося в повідомленні. Попросіть надіслати його ще раз.
work-link-newer = Це завдання створено в новішій версії Epilab.
work-link-too-long = Таких довгих посилань Epilab не створює, тому його не прочитано.
work-unknown-exercise = У цьому завданні є вправа «{ $name }», для якої потрібна новіша версія Epilab.
