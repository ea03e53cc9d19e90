## Setting an assignment

teach-short = Викладачам
teach-set = Скласти завдання
teach-write = Написати вправу
teach-mark = Оцінити роботи
teach-assignment = Завдання
teach-untitled = Без назви
teach-new = Створити
teach-delete = Видалити
teach-delete-sure = Видалити з цього браузера завдання разом із роботами й оцінками? Відновити їх можна буде лише зі збереженого файлу викладача.
teach-open = Відкрити файл викладача
teach-paste-link = або вставте посилання
teach-no-assignment = Не вдалося прочитати завдання. Вставте повне посилання або відкрийте файл викладача.
teach-replace = У цьому браузері є інша редакція цього завдання. Замінити її? Тоді роботи буде оцінено за тими запитаннями й балами, які ви відкриваєте.
teach-not-saved = Сховище браузера заблоковане або заповнене, тож зміни не збережено. Завантажте все потрібне, перш ніж закрити сторінку.
teach-title = Назва
teach-feedback = Студенти одразу бачать оцінки й розв’язання
teach-summary =
    { $count ->
        [0] Додайте готовий набір або розгорніть урок і позначте вправи.
        [1] Одне запитання. Усього балів: { $points }.
        [one] { $count } запитання. Усього балів: { $points }.
        [few] { $count } запитання. Усього балів: { $points }.
        [many] { $count } запитань. Усього балів: { $points }.
       *[other] { $count } запитання. Усього балів: { $points }.
    }
teach-yours = Ваші вправи
teach-earlier = { $title } (попередня копія)
teach-points-for = Бали за вправу «{ $title }»
teach-too-many = Запитань у завданні може бути щонайбільше { $most }.
teach-same-id = Дві вправи мають id «{ $name }». Зніміть позначку з однієї або дайте їй інший id.
teach-preview-as = Переглянути як
teach-sample-student = Студент 1
teach-preview = Перегляд
kind-number = число
kind-choice = вибір
kind-formula = формула
kind-design = правило
kind-model = модель
kind-explanation = пояснення

## Handing it out

share-students = Роздати студентам
share-host = Адреса, за якою розміщено Epilab (якщо є)
share-link = Посилання на завдання
share-only-here = Це посилання працює лише на цьому комп’ютері. Дайте студентам HTML-файл або введіть адресу сайту.
share-file = Один HTML-файл
share-copy = Копіювати посилання
share-copied = Скопійовано.
share-qr = QR-код
share-qr-too-long = Посилання задовге для QR-коду, бо містить ваші власні вправи. Скористайтеся самим посиланням або файлом.
share-elsewhere = Друк і навчальні платформи
share-variants = Варіантів
share-print = Друкувати варіанти
share-key = Друкувати відповіді
share-moodle = Moodle XML
share-scorm = SCORM 1.2
share-left-out = Цих вправ Moodle оцінити не може, тож їх пропущено: { $titles }.
share-failed = Не вдалося створити файл: { $reason }
share-progress = Перебіг підготовки
share-cancel = Скасувати
share-language-changed = Поки файл створювався, мова змінилася, тож експорт зупинено. Запустіть його знову, щоб отримати файл новою мовою.
share-stopped = Експорт зупинено, бо ви залишили цю сторінку. Запустіть його знову й дочекайтеся завершення.
paper-variant = { $title }: варіант { $number }
paper-model = Цю модель можна запустити в лабораторії Epilab:

## Writing an exercise

write-exercise = Вправа
write-label = Текст вправи
write-copy = Нова, за зразком «{ $title }» ({ $kind })
write-help = Візьміть вправу потрібного типу й змініть її. Числа в подвійних фігурних дужках обчислюються для кожного студента окремо.
write-old-preview = У тексті помилка, тому тут показано його попередній вигляд.
write-variant = Перегляд · варіант { $variant }
write-saved = Збережено. Якщо у вправі немає помилок, вона вже є на вкладці «Скласти завдання».
write-check =
    Перевірити { $count ->
        [one] { $count } варіант
        [few] { $count } варіанти
        [many] { $count } варіантів
       *[other] { $count } варіанта
    }
write-passed = Усі варіанти ({ $count }) коректні; різних серед них: { $different }.
write-failed = Варіант { $variant } не пройшов перевірки.
write-delete-sure = Видалити цю вправу назавжди? У завданнях, де її використано, залишиться копія.

## Marking

marks-no-questions = У цьому завданні ще немає запитань. Виберіть інше або перетягніть сюди його файл викладача.
marks-faulty = У теперішньому вигляді це завдання оцінити не можна. Виправте його в розділі «Скласти завдання».
marks-drop = Перетягніть роботи сюди.
marks-choose = Вибрати файли
marks-paste = Текст однієї чи кількох робіт
marks-add = Додати текст
marks-pasted = Вставлений текст
marks-progress = Перебіг оцінювання
marks-done = Оцінено робіт: { $count }.
marks-kept = Оцінки, які ви виставили вручну, збережено. Вони з’являться, коли ви знову додасте роботи.
marks-set-aside = Відкладено: { $count }
marks-student = Студент
marks-total = Разом
marks-out-of = Максимум
marks-class = Оцінки групи
marks-more = Показати ще
marks-next = Далі: { $name }
marks-given = Відповідь: { $status }
marks-points = Бали (максимум { $most })
marks-questions = Результати за запитаннями
marks-share = Набрано балів
marks-csv = Завантажити відомість
marks-excel = для Excel
marks-point = англійською (2.5)
marks-comma = українською чи російською (2,5)
status-right = правильна
status-wrong = неправильна
status-unreadable = не прочитана
status-empty = відсутня
status-unmarked = чекає на вашу оцінку
intake-none = Тут немає жодної роботи.
intake-foreign = Це робота з іншого завдання.
intake-foreign-known = Це робота з іншого завдання: «{ $title }».
intake-too-large = Обсяг завеликий для студентської роботи.
intake-too-many = В одному завданні може бути щонайбільше { $most } робіт.
