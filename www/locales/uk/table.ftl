## Opening a table

table-open = Відкрити таблицю…
table-paste = Або вставте сюди клітинки чи перетягніть файл CSV або xlsx
table-pasted = Вставлена таблиця
table-one-file = Перетягуйте файли по одному.
table-preview = Перші й останні рядки таблиці
table-preview-part = Показано стовпців: { $shown } з { $all }.
table-missing = немає

## How the file was read

table-how = Прочитано так: { $summary }
table-automatic = автоматично
table-detect = Визначити все наново
table-sheet = Аркуш
table-sheet-is = аркуш «{ $name }»
table-encoding = Кодування
table-separator = Між клітинками
table-separator-comma = коми
table-separator-semicolon = крапки з комою
table-separator-tab = табуляції
table-separator-space = пробіли
table-separator-bar = вертикальні риски
table-separator-none = одна клітинка в рядку
table-decimal = Десятковий знак
table-decimal-point = десяткова крапка
table-decimal-comma = десяткова кома
table-direction = Напрямок
table-direction-down = час згори вниз
table-direction-across = час зліва направо
table-dateOrder = Дати
table-dateOrder-dmy = день, місяць, рік
table-dateOrder-mdy = місяць, день, рік
table-dateOrder-ymd = рік, місяць, день
table-header = Рядок заголовків (0, якщо немає)
table-header-is =
    { $row ->
        [0] без заголовків
       *[other] заголовки в рядку { $row }
    }
table-lastRow = Читати до рядка
table-year = Рік першої дати

## Time, and the part to keep

table-time = Стовпець часу
table-time-none = виберіть…
table-time-counted = Пронумерувати рядки: 1, 2, 3…
table-start = Перший рядок за t =
table-unit-days = дні
table-unit-weeks = тижні
table-time-steps = рядок
table-date = дата
table-filter-blank = (порожньо)
table-find = Знайти стовпець
table-find-more = Стовпців у списку: { $shown } з { $all }. Щоб знайти інші, введіть назву.

## Answers to a question

table-answer-decimal =
    { $value ->
        [thousands] Відокремлює тисячі
       *[decimals] Відокремлює дробову частину
    }
table-answer-dateOrder =
    { $value ->
        [dmy] Спочатку день
        [mdy] Спочатку місяць
       *[ymd] Спочатку рік
    }
table-answer-separator =
    { $value ->
        [none] Одне число
       *[other] Окремі клітинки
    }
table-answer-number = Це число
table-answer-across = Жоден: кожен рядок — окремий ряд даних
table-answer-skip = Вважати такі клітинки пропусками
table-answer-stop = Читати лише рядки над нею
table-answer-second = Читати таблицю, що там починається
table-answer-sort = Упорядкувати рядки за часом

## Notes. Each names its first instance; $count is the number of all.

table-note-code-page = Файл не в Юнікоді, тому його прочитано як Windows-1251 (кирилиця).
table-note-western-code-page = Файл не в Юнікоді, тому його прочитано як Windows-1252 (західноєвропейське кодування).
table-note-weeks =
    { $calendar ->
        [cdc] Кожен тиждень датовано його неділею, за календарем CDC.
       *[iso] Кожен тиждень датовано його понеділком, за календарем ISO.
    }
table-note-assumed-months = «{ $text }» ({ $cell }) прийнято за місяць, хоча це може бути й тиждень.
table-note-new-year = Тижні у стовпці «{ $name }» з нового року починаються спочатку, тому їх нумерацію продовжено: 52, 53, 54…
table-note-ranges = Проміжки на зразок «{ $text }» ({ $cell }) датовано останнім днем.
table-note-footnotes = Клітинок, з яких прибрано знаки виносок: { $count }, перша — «{ $text }» ({ $cell }). Самі виноски прочитайте в джерелі.
table-note-row-names = Перший стовпець не має заголовка, тому його прийнято за назви рядків, як їх записують R і pandas.
table-note-other-sheets = У книзі кілька аркушів. Це аркуш «{ $name }».
table-note-title =
    { $count ->
        [1] Пропущено над таблицею: «{ $text }» ({ $cell }).
       *[other] Пропущено рядків над таблицею: { $count }, починаючи з «{ $text }» ({ $cell }).
    }
table-note-totals =
    { $count ->
        [1] Пропущено як підсумок: «{ $text }» ({ $cell }).
       *[other] Пропущено підсумків: { $count }, починаючи з «{ $text }» ({ $cell }).
    }
table-note-remark =
    { $count ->
        [1] Пропущено, бо це не дані: «{ $text }» ({ $cell }).
       *[other] Пропущено рядків або стовпців, що не є даними: { $count }, починаючи з «{ $text }» ({ $cell }).
    }
table-note-no-header = Заголовків не знайдено, тому стовпці названо за їхнім місцем у файлі.
table-note-unnamed = Останній стовпець, { $name }, не має назви. Перевірте, чи стоять інші назви над своїми значеннями. Якщо ні, укажіть 0 як рядок заголовків.
table-note-empty-column =
    { $count ->
        [1] У стовпці «{ $name }» немає значень, тому його відкинуто.
       *[other] Відкинуто стовпців без значень: { $count }, починаючи з «{ $name }».
    }
table-note-text-column =
    { $count ->
        [1] Стовпець «{ $name }» містить текст, як-от «{ $text }» ({ $cell }), тож для підгонки не годиться.
       *[other] Стовпців із текстом замість чисел: { $count }, починаючи з «{ $name }».
    }
table-note-missing =
    { $count ->
        [1] У клітинці { $cell } немає значення. Це пропуск, а не 0.
       *[other] Клітинок без значення: { $count }, починаючи з { $cell }. Це пропуски, а не 0.
    }
table-note-unreadable =
    { $count ->
        [1] Значення «{ $text }» ({ $cell }) не вдалося прочитати, тому воно вважається пропуском.
       *[other] Непрочитаних клітинок, що вважаються пропусками: { $count }, починаючи з «{ $text }» ({ $cell }).
    }
table-note-percent = Відсотки, як-от «{ $text }» ({ $cell }), поділено на 100.
table-note-assumed-point = Крапку в «{ $text }» ({ $cell }) прочитано як десяткову, бо клітинки розділено комами.
table-note-assumed-thousands = Кому в «{ $text }» ({ $cell }) прочитано як роздільник тисяч, бо менші числа в цьому стовпці цілі.
table-note-serial-dates = Числа на зразок { $text } ({ $cell }) прочитано як дати електронної таблиці з відліком від 1900 року.
table-note-gaps = Порожні рядки вважаються пропусками, тому нумерація має розриви.
table-note-reversed = Найновіші значення стояли першими, тому порядок змінено на зворотний.
table-note-sorted = Рядки впорядковано за часом.
table-note-no-time =
    { $count ->
        [1] Дані без часу ({ $place }) відкинуто.
       *[other] Відкинуто записів без часу: { $count }; перший із них — { $place }.
    }
table-note-uneven = Проміжки часу нерівні. Найдовший крок — від { $from } до { $to }.
table-note-dated = Першій даті, { $date }, відповідає t = { $start }. Розрахунок починається з t = 0, тобто з дати { $origin }.
table-note-shifted = Перший момент часу в таблиці, { $first }, зсунуто до t = { $start }, а разом із ним і решту.
table-row = рядок { $place }
table-column = стовпець { $place }

## Refusals

error-table-too-large = Розмір файлу перевищує { $megabytes } МБ. Збережіть лише потрібні рядки й стовпці.
error-table-unpacks-too-large = Розмір розпакованої книги перевищує { $megabytes } МБ. Збережіть потрібний аркуш як CSV.
error-table-too-many-cells = Кількість клітинок у таблиці перевищує { $most }. Збережіть лише потрібні рядки й стовпці.
error-table-too-many-columns = Кількість стовпців у таблиці (або рядків, якщо час іде зліва направо) перевищує { $most }.
error-table-too-many-sheets = Кількість аркушів у книзі перевищує { $most }. Збережіть потрібний аркуш як CSV.
error-table-other-format =
    { $format ->
        [xls] Це файл Excel старого формату (.xls) або з паролем. Збережіть його як .xlsx чи CSV без пароля.
        [ods] Це файл OpenDocument, як-от .ods. Збережіть його як .xlsx чи CSV.
        [xlsb] Це двійкова книга Excel (.xlsb). Збережіть її як .xlsx чи CSV.
        [numbers] Це файл програми Apple Numbers. Експортуйте його як .xlsx чи CSV.
        [pdf] Це PDF. Скопіюйте з нього таблицю та вставте сюди.
        [document] Це текстовий документ. Скопіюйте з нього таблицю та вставте сюди.
        [markup] Це вебсторінка або XML. Відкрийте файл, скопіюйте таблицю та вставте сюди.
        [json] Це JSON, а не таблиця. Потрібні дані у форматі CSV чи .xlsx.
        [picture] Це зображення. Введіть числа з нього в електронну таблицю або сюди.
        [archive] Це архів. Розпакуйте його й відкрийте таблицю, що в ньому.
        [utf32] Цей текст має кодування UTF-32. Збережіть його в UTF-8.
       *[binary] Цей файл — не текст і не книга .xlsx. Збережіть таблицю як CSV чи .xlsx.
    }
error-table-damaged = Книгу пошкоджено або обрізано. Завантажте чи збережіть її ще раз.
error-table-bad-encoding = Файл не читається в кодуванні { $encoding }. Виберіть інше кодування або збережіть його в UTF-8.
error-table-empty = Ця таблиця порожня.
error-table-no-numbers = Не знайдено жодного стовпця із числами. Перевірте роздільник, а також чи немає в клітинках із числами слів або одиниць.
error-table-no-such-sheet = Аркуша «{ $name }» немає.
error-table-no-such-row = Рядок { $row } порожній, тож не може бути рядком заголовків.
error-table-no-such-column = Стовпця чисел або дат із назвою «{ $name }» немає.
error-table-unclosed-quote = У клітинці { $cell } відкрито лапки, які ніде не закрито: { $text }
error-table-unsplit = Схоже, кожен рядок цілком потрапив в одну клітинку, як «{ $text }» у { $cell }. Відкрийте початковий файл CSV або розбийте текст на стовпці в електронній таблиці. Якщо в клітинці одне число, укажіть десятковий знак.
error-table-uneven-row = У рядку { $line } більше або менше клітинок, ніж має бути (див. «{ $text }» у { $cell }). Можливо, число містить роздільник, стовпець не має назви або в цьому рядку інший роздільник.
error-table-second-header = Схоже, у рядку { $line } з «{ $text }» починається інша таблиця.
error-table-uncalculated = Клітинка { $cell } містить формулу без збереженого результату ({ $text }). Відкрийте книгу в табличному редакторі та збережіть ще раз.
error-table-not-a-number = Клітинка { $cell } містить «{ $text }», а це не вдається прочитати як число.
error-table-not-a-date = Клітинка { $cell } містить «{ $text }». Такої дати немає, або її записано не так, як інші.
error-table-not-a-week = «{ $text }» у рядку { $line }: у цьому році немає такого тижня.
error-table-no-year = «{ $text }» у клітинці { $cell } схоже на дату без року. Укажіть рік нижче. Після грудня почнеться наступний.
error-table-mixed-decimals = «{ $text }» у клітинці { $cell } і «{ $other }» у тому самому ряді даних мають різні десяткові знаки. Використовуйте скрізь один.
error-table-ambiguous-separator = «{ $text }» у рядку { $line } — це одне число чи окремі клітинки?
error-table-ambiguous-decimal = «{ $text }» у клітинці { $cell } можна прочитати як два різні числа. Що робить знак між цифрами?
error-table-ambiguous-date = «{ $text }» у клітинці { $cell } можна прочитати як різні дати. Що стоїть спочатку?
error-table-no-time = Стовпця з датами чи часом не знайдено. Який стовпець містить час? Якщо жоден, то файл, можливо, описує один день, а для підгонки потрібен ряд днів.
error-table-no-values = У таблиці є час, але до нього немає жодного стовпця із числами.
error-table-unordered = Порядок часу порушено: момент { $time } ({ $place }) раніший за попередній. Перевірте, чи немає там описки.
error-table-close-times = Моменти часу такі близькі, що їх не розрізнити. Почніть відлік ближче до t = 0.
