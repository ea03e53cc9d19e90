## The frame

language-name = Українська
brand = Epilab
title = Epilab: курс про моделі епідемій
title-page = { $page } · Epilab
skip = Перейти до уроку
lessons = Уроки
theme-light = Світла тема
theme-dark = Темна тема
footer-sources = Джерела та ліцензії
footer-private = Усе обчислюється на вашому пристрої. Нічого нікуди не надсилається.
core-failed = Не вдалося запустити Epilab. Потрібні браузер із WebAssembly та всі файли Epilab. Повідомлення браузера: { $reason }

## Lessons

lesson-number = Урок { $number }
next-lesson = Далі: { $title } →
back-to-contents = Повернутися до змісту →
predict = Передбачте
predict-right = Правильно.
predict-wrong = Не зовсім.
explain = Показати пояснення

## Figures

chart-label = Графік. По вертикалі: { $y }; по горизонталі: { $x }. Значення можна переглянути клавішами зі стрілками.
note-relaxed = Тут розв’язувачеві довелося знизити точність, тож найменші значення наближені.
field-label = { $name }, числом
field-unreadable = Введіть число від { $low } до { $high }.
field-ambiguous = Це можуть бути і тисячі, і десятковий дріб. Напишіть число з крапкою або без коми.
field-outside = Можливі значення — від { $low } до { $high }.
tools-label = Інструменти рисунка
tool-model = Модель
tool-lab = Лабораторія
tool-lab-help = Відкрити цю модель у лабораторії
tool-table = Таблиця
tool-link = Посилання
tool-pin = Закріпити
tool-pin-help = Залишити цей розрахунок на графіку блідими лініями, щоб порівняти з наступним
tool-reset = Скинути
tool-more = Ще
tool-download = Завантажити як { $format }
editor-label = Текст моделі
editor-show = Показати
editor-fix = Виправити
editor-choose = Написати «{ $text }»
editor-remove = Прибрати
editor-moved = На рисунку взято { $values }.

## Links

link-label = Посилання на рисунок у його теперішньому вигляді
link-copy-yourself = Скопіюйте цю адресу. Вона відкриє рисунок саме таким, як зараз.
link-copied = Скопійовано. Посилання відкриє рисунок саме таким, як зараз.
link-copied-file = Скопійовано. На іншому комп’ютері допишіть до тамтешньої адреси Epilab частину, що починається з «#».
link-damaged = Посилання пошкоджене (можливо, обрізалося в повідомленні), тож його налаштувань не вдалося прочитати. Нижче показано не те, що в ньому було. Попросіть надіслати його ще раз.
link-newer = Посилання створено в новішій версії Epilab, тож його налаштувань не вдалося прочитати. Нижче показано не те, що в ньому було.
link-too-long = Таких довгих посилань Epilab не створює, тому його налаштувань не прочитано. Нижче показано не те, що в ньому було.
link-unknown = Посилання веде на сторінку чи рисунок, яких у цій версії Epilab немає.

## Challenges

search-start = Шукати найкращі правила
search-cancel = Скасувати пошук
search-progress = Перебіг пошуку
search-apply = Спробувати найкраще правило для цього бюджету
front-best = найкраще знайдене
front-attempts = ваші спроби
front-now = зараз

## Shared by the lessons

quantity-x = сприйнятливі x
quantity-y = хворі y
quantity-z = одужали z
quantity-dead = померли
quantity-v = вакциновані v
quantity-a = виживаність a
quantity-s = сприйнятливі s
quantity-i = хворі i
quantity-r = вилучені r
quantity-S = сприйнятливі S
quantity-E = латентні E
quantity-I = хворі I
quantity-I1 = штам 1
quantity-I2 = штам 2
quantity-R = одужали R
quantity-W = попереджені W
axis-time = час t
axis-days = час, дні
axis-effective = ефективне R
number-r0 = R₀
axis-weeks = час, тижні
axis-share = частка населення
axis-people = кількість людей
axis-ill-people = кількість хворих
axis-ill = частка хворих, y
control-k = Заразність k
control-a = Виживаність a
control-log = Лог. шкала
number-peak = Хворих на піку
number-peak-time = Тиждень піку
number-dead = Померли
number-recovered = Одужали
number-spared = Не хворіли
number-weeks = Усього тижнів
note-nobody-ill = На початку хворих немає, тож нічого не відбувається.
note-no-contact = За k = 0 ніхто не заражається: перші хворі просто одужують або помирають.
note-no-epidemic = Епідемії немає: кожен хворий заражає щонайбільше одну людину, тож крива лише спадає.
note-no-recovery = Ніхто не перестає хворіти, тож хворих ніколи не меншає.
note-not-over = Графік закінчується раніше, ніж епідемія. Числа наведено на цей момент.
