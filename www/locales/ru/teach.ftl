## Setting an assignment

teach-short = Преподавателю
teach-set = Составить задание
teach-write = Написать задачу
teach-mark = Проверить работы
teach-assignment = Задание
teach-untitled = Без названия
teach-new = Создать
teach-delete = Удалить
teach-delete-sure = Удалить из этого браузера задание вместе с работами и оценками? Вернуть их можно будет только из сохранённого файла преподавателя.
teach-open = Открыть файл преподавателя
teach-paste-link = или вставить ссылку
teach-no-assignment = Прочитать задание не удалось. Вставьте ссылку целиком или откройте файл преподавателя.
teach-replace = В этом браузере сохранена другая редакция этого задания. Заменить её? Тогда работы будут проверяться по тем вопросам и баллам, которые вы открываете.
teach-not-saved = Хранилище браузера недоступно или заполнено, поэтому изменения не сохранены. Скачайте всё нужное, прежде чем закрыть страницу.
teach-title = Название
teach-feedback = Студенты сразу видят оценки и решения
teach-summary =
    { $count ->
        [0] Добавьте готовый набор или раскройте урок и отметьте задачи.
        [1] Один вопрос. Всего баллов: { $points }.
        [one] { $count } вопрос. Всего баллов: { $points }.
        [few] { $count } вопроса. Всего баллов: { $points }.
        [many] { $count } вопросов. Всего баллов: { $points }.
       *[other] { $count } вопроса. Всего баллов: { $points }.
    }
teach-yours = Ваши задачи
teach-earlier = { $title } (прежняя копия)
teach-points-for = Баллы за задачу «{ $title }»
teach-too-many = Вопросов в задании может быть не более { $most }.
teach-same-id = У двух задач одинаковый id «{ $name }». Снимите отметку с одной из них или смените её id.
teach-preview-as = Как увидит студент
teach-sample-student = Студент 1
teach-preview = Просмотр
kind-number = число
kind-choice = выбор
kind-formula = формула
kind-design = правило
kind-model = модель
kind-explanation = объяснение

## Handing it out

share-students = Раздать студентам
share-host = Адрес Epilab в сети, если он есть
share-link = Ссылка на задание
share-only-here = Эта ссылка работает только на вашем компьютере. Раздайте студентам HTML-файл или укажите адрес в сети.
share-file = Один HTML-файл
share-copy = Скопировать ссылку
share-copied = Скопировано.
share-qr = QR-код
share-qr-too-long = Ссылка слишком длинна для QR-кода: в ней записаны ваши собственные задачи. Раздайте саму ссылку или файл.
share-elsewhere = Печать и учебные платформы
share-variants = Варианты
share-print = Печать вариантов
share-key = Печать ответов
share-moodle = Moodle XML
share-scorm = SCORM 1.2
share-left-out = Эти задачи Moodle проверить не может, поэтому они пропущены: { $titles }.
share-failed = Не удалось создать файл: { $reason }
share-progress = Ход подготовки
share-cancel = Отменить
share-language-changed = Пока файл создавался, язык сменился, поэтому экспорт остановлен. Запустите его снова, чтобы получить файл на новом языке.
share-stopped = Экспорт остановлен, потому что вы ушли с этой страницы. Запустите его снова и дождитесь окончания.
paper-variant = { $title }: вариант { $number }
paper-model = Эту модель можно запустить в лаборатории Epilab:

## Writing an exercise

write-exercise = Задача
write-label = Текст задачи
write-copy = Новая, по образцу «{ $title }» ({ $kind })
write-help = Возьмите за образец задачу нужного типа и измените её. Числа в двойных фигурных скобках вычисляются для каждого студента.
write-old-preview = В тексте ошибка, поэтому здесь показан его прежний вид.
write-variant = Просмотр · вариант { $variant }
write-saved = Сохранено. Если в задаче нет ошибок, она уже есть в разделе «Составить задание».
write-check =
    Проверить { $count ->
        [one] { $count } вариант
        [few] { $count } варианта
        [many] { $count } вариантов
       *[other] { $count } варианта
    }
write-passed = Проверено вариантов: { $count }, ошибок нет. Различных среди них: { $different }.
write-failed = Вариант { $variant } не прошёл проверку.
write-delete-sure = Удалить задачу безвозвратно? В заданиях, куда она входит, останется её копия.

## Marking

marks-no-questions = В этом задании пока нет вопросов. Выберите другое или перетащите сюда его файл преподавателя.
marks-faulty = В нынешнем виде это задание проверить нельзя. Исправьте его в разделе «Составить задание».
marks-drop = Перетащите работы сюда.
marks-choose = Выбрать файлы
marks-paste = Текст одной или нескольких работ
marks-add = Добавить текст
marks-pasted = Вставленный текст
marks-progress = Ход проверки
marks-done = Проверено работ: { $count }.
marks-kept = Баллы, которые вы поставили вручную, сохранены. Они появятся, когда вы снова добавите работы.
marks-set-aside = Отложено: { $count }
marks-student = Студент
marks-total = Итого
marks-out-of = Максимум
marks-class = Оценки группы
marks-more = Показать ещё
marks-next = Далее: { $name }
marks-given = Ответ: { $status }
marks-points = Баллы (из { $most })
marks-questions = Результаты по вопросам
marks-share = Набрано баллов
marks-csv = Скачать ведомость
marks-excel = для Excel на
marks-point = английском (2.5)
marks-comma = русском или украинском (2,5)
status-right = верно
status-wrong = неверно
status-unreadable = не прочитано
status-empty = нет ответа
status-unmarked = ждёт вашей проверки
intake-none = Здесь нет ни одной работы.
intake-foreign = Эта работа относится к другому заданию.
intake-foreign-known = Эта работа относится к другому заданию: «{ $title }».
intake-too-large = Объём слишком велик для студенческой работы.
intake-too-many = В одном задании может быть не более { $most } работ.
