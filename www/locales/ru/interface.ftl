## The frame

brand = Epilab
title = Epilab: курс о моделях эпидемий
title-page = { $page } · Epilab
skip = Перейти к уроку
lessons = Уроки
theme-light = Светлая тема
theme-dark = Тёмная тема
footer-sources = Источники и лицензии
footer-private = Всё вычисляется на вашем устройстве. Никакие данные никуда не отправляются.
core-failed = Не удалось запустить Epilab. Для работы нужны браузер с WebAssembly и все файлы программы. Сообщение браузера: { $reason }

## Lessons

lesson-number = Урок { $number }
next-lesson = Далее: { $title } →
back-to-contents = К оглавлению →
predict = Ваш прогноз
predict-right = Верно.
predict-wrong = Не совсем.
explain = Показать объяснение

## Figures

chart-label = График. По вертикали — { $y }, по горизонтали — { $x }. Значения можно читать клавишами со стрелками.
note-relaxed = Здесь решателю пришлось снизить точность, поэтому самые малые значения приблизительны.
field-label = { $name }, числом
field-unreadable = Введите число от { $low } до { $high }.
field-ambiguous = Неясно, что отделяет запятая: тысячи или дробную часть. Поставьте точку или уберите запятую.
field-outside = Допустимы значения от { $low } до { $high }.
tools-label = Инструменты рисунка
tool-model = Модель
tool-lab = Лаборатория
tool-lab-help = Открыть эту модель в лаборатории
tool-table = Таблица
tool-link = Ссылка
tool-pin = Закрепить
tool-pin-help = Оставить на графике бледный след этого расчёта, чтобы сравнить с ним следующий
tool-reset = Сброс
tool-more = Ещё
tool-download = Скачать в формате { $format }
editor-label = Текст модели
editor-show = Показать
editor-fix = Исправить
editor-choose = Написать «{ $text }»
editor-remove = Убрать
editor-moved = На рисунке { $values }.

## Links

link-label = Ссылка на рисунок в его нынешнем виде
link-copy-yourself = Скопируйте этот адрес. Рисунок откроется точно таким, как сейчас.
link-copied = Скопировано. По ссылке рисунок откроется точно таким, как сейчас.
link-copied-file = Скопировано. На другом компьютере допишите к адресу Epilab часть ссылки, начиная со знака «#».
link-damaged = Ссылка повреждена (возможно, её обрезало при пересылке), и настройки прочитать не удалось. Ниже показано не то, что в ней было. Попросите прислать её ещё раз.
link-newer = Ссылка создана в более новой версии Epilab, и настройки прочитать не удалось. Ниже показано не то, что в ней было.
link-too-long = Таких длинных ссылок Epilab не создаёт, поэтому настройки не прочитаны. Ниже показано не то, что в ней было.
link-unknown = Ссылка ведёт к странице или рисунку, которых в этой версии Epilab нет.

## Challenges

search-start = Найти лучшие правила
search-cancel = Отменить поиск
search-progress = Ход поиска
search-apply = Лучшее правило для этого бюджета
front-best = лучшее из найденного
front-attempts = ваши попытки
front-now = сейчас

## Shared by the lessons

quantity-x = восприимчивые x
quantity-y = больные y
quantity-z = выздоровевшие z
quantity-dead = умершие
quantity-v = привитые v
quantity-a = выживаемость a
quantity-s = восприимчивые s
quantity-i = больные i
quantity-r = выбывшие r
quantity-S = восприимчивые S
quantity-E = латентные E
quantity-I = больные I
quantity-I1 = штамм 1
quantity-I2 = штамм 2
quantity-R = выздоровевшие R
quantity-W = осведомлённые W
axis-time = время t
axis-days = время, дни
axis-effective = эффективное R
number-r0 = R₀
axis-weeks = время, недели
axis-share = доля населения
axis-people = число людей
axis-ill-people = число больных
axis-ill = доля больных, y
control-k = Заразность k
control-a = Выживаемость a
control-log = Лог. шкала
number-peak = Больных на пике
number-peak-time = Неделя пика
number-dead = Умерло
number-recovered = Выздоровело
number-spared = Не болело
number-weeks = Недель
note-nobody-ill = Вначале нет ни одного больного, поэтому ничего не происходит.
note-no-contact = При k = 0 никто не заражается: первые больные просто выздоравливают или умирают.
note-no-epidemic = Эпидемии нет: каждый больной заражает не больше одного человека, и кривая только убывает.
note-no-recovery = Из числа больных никто не выбывает, поэтому оно не уменьшается.
note-not-over = График кончается раньше, чем эпидемия. Числа даны на этот момент.
