## Opening a table

table-open = Открыть таблицу…
table-paste = Сюда можно вставить ячейки или перетащить файл CSV, xlsx
table-pasted = Вставленная таблица
table-one-file = Перетаскивайте файлы по одному.
table-preview = Первые и последние строки таблицы
table-preview-part = Показано столбцов: { $shown } из { $all }.
table-missing = пропуск

## How the file was read

table-how = Как прочитано: { $summary }
table-automatic = автоматически
table-detect = Определить всё заново
table-sheet = Лист
table-sheet-is = лист «{ $name }»
table-encoding = Кодировка
table-separator = Между ячейками
table-separator-comma = запятые
table-separator-semicolon = точки с запятой
table-separator-tab = табуляция
table-separator-space = пробелы
table-separator-bar = вертикальные черты
table-separator-none = одна ячейка в строке
table-decimal = Десятичный разделитель
table-decimal-point = десятичная точка
table-decimal-comma = десятичная запятая
table-direction = Направление
table-direction-down = время сверху вниз
table-direction-across = время слева направо
table-dateOrder = Даты
table-dateOrder-dmy = день, месяц, год
table-dateOrder-mdy = месяц, день, год
table-dateOrder-ymd = год, месяц, день
table-header = Строка заголовков (0, если её нет)
table-header-is =
    { $row ->
        [0] без заголовков
       *[other] заголовки в строке { $row }
    }
table-lastRow = Читать до строки

## Time, and the part to keep

table-year = Год первой даты
table-time = Столбец времени
table-time-none = выберите…
table-time-counted = Пронумеровать строки: 1, 2, 3…
table-start = Первая строка при t =
table-unit-days = дни
table-unit-weeks = недели
table-time-steps = строка
table-date = дата
table-filter-blank = (пусто)
table-find = Найти столбец
table-find-more = Столбцов в списке: { $shown } из { $all }. Остальные можно найти по названию.

## Answers to a question

table-answer-decimal =
    { $value ->
        [thousands] Тысячи
       *[decimals] Дробную часть
    }
table-answer-dateOrder =
    { $value ->
        [dmy] Сначала день
        [mdy] Сначала месяц
       *[ymd] Сначала год
    }
table-answer-separator =
    { $value ->
        [none] Одно число
       *[other] Отдельные ячейки
    }
table-answer-number = Это число
table-answer-across = Ни в каком: каждая строка — ряд данных
table-answer-skip = Считать такие ячейки пропусками
table-answer-stop = Читать только строки выше неё
table-answer-second = Читать вторую таблицу
table-answer-sort = Упорядочить строки по времени

## Notes. Each names its first instance; $count is the number of all. A $place is in the nominative.

table-note-code-page = Файл не в Юникоде, поэтому прочитан в кодировке Windows-1251 (кириллица).
table-note-western-code-page = Файл не в Юникоде, поэтому прочитан в кодировке Windows-1252 (западноевропейская).
table-note-weeks =
    { $calendar ->
        [cdc] Каждая неделя датирована своим воскресеньем, по календарю CDC.
       *[iso] Каждая неделя датирована своим понедельником, по календарю ISO.
    }
table-note-assumed-months = «{ $text }» ({ $cell }) принято за месяц, хотя это может быть и неделя.
table-note-new-year = Недели в столбце «{ $name }» с нового года начинаются заново, поэтому их нумерация продолжена: 52, 53, 54…
table-note-ranges = Промежутки вроде «{ $text }» ({ $cell }) датированы последним днём.
table-note-footnotes = Ячеек, из которых убраны знаки сносок: { $count }, первая — «{ $text }» ({ $cell }). Сами сноски прочитайте в источнике.
table-note-row-names = У первого столбца нет заголовка, поэтому он принят за имена строк, как их записывают R и pandas.
table-note-other-sheets = В книге несколько листов. Сейчас открыт лист «{ $name }».
table-note-title =
    { $count ->
        [1] Пропущена строка над таблицей: «{ $text }» ({ $cell }).
       *[other] Пропущено строк над таблицей: { $count }, начиная с «{ $text }» ({ $cell }).
    }
table-note-totals =
    { $count ->
        [1] Пропущен итог: «{ $text }» ({ $cell }).
       *[other] Пропущено итогов: { $count }, начиная с «{ $text }» ({ $cell }).
    }
table-note-remark =
    { $count ->
        [1] Пропущено, так как это не данные: «{ $text }» ({ $cell }).
       *[other] Пропущено строк или столбцов без данных: { $count }, начиная с «{ $text }» ({ $cell }).
    }
table-note-no-header = Заголовки не найдены, поэтому столбцы названы по их месту в файле.
table-note-unnamed = У последнего столбца ({ $name }) нет названия. Проверьте, стоят ли остальные названия над своими значениями. Если нет, укажите 0 в поле «Строка заголовков».
table-note-empty-column =
    { $count ->
        [1] В столбце «{ $name }» нет значений, поэтому он пропущен.
       *[other] Пропущено столбцов без значений: { $count }, начиная с «{ $name }».
    }
table-note-text-column =
    { $count ->
        [1] В столбце «{ $name }» текст, например «{ $text }» ({ $cell }), поэтому для подгонки он не годится.
       *[other] Столбцов с текстом вместо чисел: { $count }, начиная с «{ $name }».
    }
table-note-missing =
    { $count ->
        [1] В ячейке { $cell } нет значения. Это пропуск, а не 0.
       *[other] Ячеек без значения: { $count }, начиная с { $cell }. Это пропуски, а не 0.
    }
table-note-unreadable =
    { $count ->
        [1] Значение «{ $text }» ({ $cell }) прочитать не удалось, оно считается пропуском.
       *[other] Не удалось прочитать ячеек: { $count }, начиная с «{ $text }» ({ $cell }). Они считаются пропусками.
    }
table-note-percent = Проценты, например «{ $text }» ({ $cell }), разделены на 100.
table-note-assumed-point = Точка в «{ $text }» ({ $cell }) принята за десятичную, так как ячейки разделены запятыми.
table-note-assumed-thousands = Запятая в «{ $text }» ({ $cell }) принята за разделитель тысяч, так как меньшие числа в этом столбце целые.
table-note-serial-dates = Числа вроде { $text } ({ $cell }) приняты за даты электронной таблицы, которые отсчитываются от 1900 года.
table-note-gaps = Пустые строки считаются пропусками, поэтому нумерация идёт не подряд.
table-note-reversed = Первыми шли самые поздние значения, поэтому порядок заменён на обратный.
table-note-sorted = Строки упорядочены по времени.
table-note-uneven = Моменты времени идут неравномерно. Самый длинный шаг — от { $from } до { $to }.
table-note-no-time =
    { $count ->
        [1] Пропущена запись, у которой не указано время ({ $place }).
       *[other] Пропущено записей, у которых не указано время: { $count }; первая из них — { $place }.
    }
table-note-dated = Первой дате ({ $date }) соответствует t = { $start }. Расчёт начинается при t = 0 ({ $origin }).
table-note-shifted = Первый момент в таблице, { $first }, перенесён в t = { $start }; остальные сдвинуты вместе с ним.
table-row = строка { $place }
table-column = столбец { $place }

## Refusals

error-table-too-large = Размер файла больше { $megabytes } МБ. Сохраните только нужные строки и столбцы.
error-table-unpacks-too-large = После распаковки эта книга занимает больше { $megabytes } МБ. Сохраните нужный лист в формате CSV.
error-table-too-many-cells = Число ячеек в таблице больше { $most }. Сохраните только нужные строки и столбцы.
error-table-too-many-columns = Число столбцов в таблице (или строк, если время идёт слева направо) больше { $most }.
error-table-too-many-sheets = Число листов в книге больше { $most }. Сохраните нужный лист в формате CSV.
error-table-other-format =
    { $format ->
        [xls] Это файл Excel старого формата (.xls) или с паролем. Сохраните его как .xlsx или CSV, без пароля.
        [ods] Это файл OpenDocument, например .ods. Сохраните его как .xlsx или CSV.
        [xlsb] Это двоичная книга Excel (.xlsb). Сохраните её как .xlsx или CSV.
        [numbers] Это файл программы Apple Numbers. Экспортируйте его в .xlsx или CSV.
        [pdf] Это PDF. Скопируйте из него таблицу и вставьте сюда.
        [document] Это текстовый документ. Скопируйте из него таблицу и вставьте сюда.
        [markup] Это веб-страница или XML. Откройте файл, скопируйте таблицу и вставьте сюда.
        [json] Это JSON, а не таблица. Нужны данные в формате CSV или .xlsx.
        [picture] Это картинка. Наберите числа с неё в электронной таблице или прямо здесь.
        [archive] Это архив. Распакуйте его и откройте таблицу, которая в нём лежит.
        [utf32] Этот текст в кодировке UTF-32. Сохраните его в UTF-8.
       *[binary] Это не текст и не книга .xlsx. Сохраните таблицу как CSV или .xlsx.
    }
error-table-damaged = Книга повреждена или обрезана. Скачайте или сохраните её заново.
error-table-bad-encoding = Файл не читается в кодировке { $encoding }. Выберите другую или сохраните его в UTF-8.
error-table-empty = Таблица пуста.
error-table-no-numbers = Не найдено ни одного столбца с числами. Проверьте разделитель и убедитесь, что в ячейках с числами нет слов и единиц измерения.
error-table-no-such-sheet = Листа «{ $name }» нет.
error-table-no-such-row = Строка { $row } пуста, поэтому заголовков в ней быть не может.
error-table-no-such-column = Нет столбца с числами или датами под названием «{ $name }».
error-table-unclosed-quote = В ячейке { $cell } не закрыта кавычка: { $text }
error-table-unsplit = Похоже, каждая строка целиком попала в одну ячейку, как «{ $text }» в { $cell }. Откройте исходный файл CSV или разбейте текст по столбцам в электронной таблице. Если же в ячейке одно число, укажите десятичный разделитель.
error-table-uneven-row = В строке { $line } ячеек больше или меньше, чем нужно (см. «{ $text }» в { $cell }). Возможно, разделитель попал внутрь числа, у столбца нет названия или в этой строке другой разделитель.
error-table-second-header = Похоже, в строке { $line }, с «{ $text }», начинается другая таблица.
error-table-uncalculated = В ячейке { $cell } формула без сохранённого результата ({ $text }). Откройте книгу в табличном редакторе и сохраните заново.
error-table-not-a-number = В ячейке { $cell } записано «{ $text }», а это не удаётся прочитать как число.
error-table-not-a-date = В ячейке { $cell } записано «{ $text }»: такой даты нет или её формат не тот, что у остальных.
error-table-not-a-week = «{ $text }» в строке { $line }: в этом году нет такой недели.
error-table-no-year = Запись «{ $text }» в ячейке { $cell } похожа на дату без года. Укажите год ниже. После декабря начнётся следующий.
error-table-mixed-decimals = У «{ $text }» в ячейке { $cell } и у «{ $other }» в том же ряду данных разные десятичные разделители. Оставьте везде один.
error-table-ambiguous-separator = «{ $text }» в строке { $line } — это одно число или отдельные ячейки?
error-table-ambiguous-decimal = «{ $text }» в ячейке { $cell } можно прочитать как два разных числа. Что отделяет знак между цифрами?
error-table-ambiguous-date = «{ $text }» в ячейке { $cell } можно прочитать как разные даты. В каком порядке они записаны?
error-table-no-time = Столбец с датами или временем не найден. В каком столбце указано время? Если ни в каком, то файл, возможно, описывает один день, а для подгонки нужен ряд дней.
error-table-no-values = В таблице есть время, но нет ни одного столбца с числами.
error-table-unordered = Время идёт не по порядку: момент { $time } ({ $place }) раньше предыдущего. Проверьте, нет ли опечатки.
error-table-close-times = Моменты времени так близки, что их не различить. Начните отсчёт ближе к t = 0.
