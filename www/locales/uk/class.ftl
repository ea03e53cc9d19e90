## Taking files in

class-drop-help = Файли або zip-архів із ними. З Moodle перетягніть разом архів із роботами та відомість оцінювання.
class-drop-more = Нові файли можна перетягнути в будь-яке місце сторінки.
class-paste = Вставити роботи текстом
class-known = Уже були тут і повторно не додані: { $count }.
class-aside-below = Відкладено (перелік унизу): { $count }.
class-clear-aside = Очистити цей перелік
class-needs-assignment = Спершу виберіть завдання або відкрийте його файл викладача, а потім перетягніть роботи ще раз.

## The class list

class-list-add = Додати список групи
class-list-of = Список групи: { $count }
class-list-help = Список групи покаже, хто не здав роботу, і повернеться до вас із балами. Перетягніть його файл на сторінку або вставте сюди.
class-list-paste = По одному студенту в рядку або клітинки з таблиці
class-list-use = Використати цей список
class-list-earlier = Узяти список із завдання «{ $title }» ({ $count })
class-list-remove = Прибрати список групи
class-list-not-used = Група може мати лише один список. Використано інший, доданий разом із цим.
class-other-numbers = Жодного номера учасника з робіт немає в цьому списку, тому студентів зіставлено за іменами. Можливо, список стосується іншого завдання: перш ніж вивантажувати оцінки, перетягніть сюди відомість цього завдання.

## Who is who

class-doubts = Потрібно уточнити імен: { $count }
class-doubts-more = Після цих залишиться ще: { $count }.
class-doubt-unknown = Імені «{ $name }» немає в списку групи.
class-doubt-ambiguous = За іменем «{ $name }» не можна точно визначити, чия це робота.
class-doubt-several = Під іменем «{ $name }» здано кілька різних робіт, а зараховано одну. Це один студент?
class-doubt-alike = «{ $name }» і «{ $other }» — це один студент?
class-doubt-borrowed = Роботу від учасника «{ $name }» підписано іменем іншого студента: «{ $other }». Її оцінено за варіантом того студента.
class-doubt-copy = «{ $name }» і «{ $other }» здали копії однієї роботи.
class-doubt-unread = Від учасника «{ $name }» надійшла відповідь, але роботу з цього завдання в ній прочитати не вдалося. Причина — у переліку «Відкладено».
class-this-is = Це { $name }
class-has-handed-in = { $name } (робота вже є)
class-choose-student = Вибрати студента…
class-assign = Віднести до цього студента
class-leave-out = Залишити поза списком
class-one-student = Один студент
class-two-students = Різні студенти
class-noted = Зрозуміло
class-look = Переглянути роботу
class-undo = Скасувати
class-did-merge = Роботу віднесено до студента «{ $name }».
class-did-split = Роботу з підписом «{ $name }» винесено в окремий рядок.
class-did-choose = Студентові «{ $name }» тепер зараховано іншу роботу.
class-did-remove = Роботу з підписом «{ $name }» видалено.
class-did-settle = «{ $name }»: залишено як є.
class-did-replace-list = Список групи замінено.
class-did-remove-list = Список групи прибрано.

## A student

class-find = Знайти студента
class-absent = роботи немає
class-not-listed = немає в списку
class-signed = підпис: «{ $name }»
class-hand-in-count = робіт: { $count }
class-hand-ins = Роботи ({ $count }) і чиї вони
class-counts = Зараховано цю.
class-its-answers = Відповіді в ній
class-count-this = Зарахувати цю
class-split = Це робота іншого студента
class-remove = Видалити її
class-merge = Об’єднати з іншим рядком:

## Marking by hand

class-by-students = За студентами
class-by-questions = За запитаннями
class-question = Запитання
class-to-mark = чекають на оцінку: { $count }
class-only-waiting = Лише неоцінені відповіді
class-position = { $position } із { $count }
class-previous = Назад
class-next = Далі
class-keys = Enter — далі, Shift+Enter — назад, Tab — до коментаря.
class-pass-done = За цим запитанням це був останній студент.
class-go-on = Перейти до неоцінених ({ $count })
class-all-marked = Усі відповіді оцінено.
class-take-back = Зняти мою оцінку
class-comment = Коментар
class-comment-for = Коментар до запитання «{ $title }»
class-comment-whole = Коментар до всієї роботи
class-comments = Коментарі
class-comments-earlier = Повторити:
status-partial = частково правильна

## Marks go back

class-waiting = Відповідей чекають на вашу оцінку: { $count }.
class-mark-them = Оцінити їх
class-unlisted = Не зіставлені зі списком, тому їхні бали до нього не потраплять ({ $count }): { $names }.
class-missing = Немає роботи, тому оцінка не ставиться ({ $count }): { $names }.
class-download-worksheet = Завантажити заповнену відомість
class-for-students = Результати для студентів
class-own-records = Бали за кожне запитання в таблиці
class-download-list = Завантажити список із балами

## Keeping a class

class-unsaved = Останні зміни є лише в цьому браузері, а він може їх колись стерти.
class-saved = Усе це є у вашому файлі викладача та в цьому браузері.
class-save = Зберегти все у файл викладача
class-not-stored = Сховище браузера заблоковане або переповнене. Поки сторінка відкрита, нічого не зникне, але перед її закриттям збережіть файл викладача.
class-only-in-file = Сховище браузера заблоковане або переповнене. Усе це є у вашому файлі викладача: наступного разу відкрийте його.
class-erase = Стерти дані групи з браузера
class-erase-sure = Стерти з цього браузера роботи, бали, коментарі та список групи для цього завдання? Повернути їх зможе лише збережений вами файл викладача.

## A student who signs in

who-question = Це ви?
who-help = На цьому пристрої є відповіді під схожим іменем. За іншого написання чи порядку слів числа будуть іншими, а відповідати доведеться заново.
who-yes = Так, продовжити як { $name }
who-no = Ні, почати як { $name }
