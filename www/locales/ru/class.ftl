## Taking files in

class-drop-help = Файлы или zip-архив с ними. Из Moodle перетащите вместе архив с ответами и ведомость с оценками.
class-drop-more = Новые файлы можно перетащить в любое место страницы.
class-paste = Вставить работы текстом
class-known = Уже были здесь и повторно не добавлены: { $count }.
class-aside-below = Отложено (список внизу): { $count }.
class-clear-aside = Очистить этот список
class-needs-assignment = Сначала выберите задание или откройте его файл преподавателя, а затем перетащите работы ещё раз.

## The class list

class-list-add = Добавить список группы
class-list-of = Список группы: { $count }
class-list-help = Список группы покажет, кто не сдал работу, и вернётся к вам с баллами. Перетащите его файл на страницу или вставьте сюда.
class-list-paste = По одному студенту в строке или ячейки из таблицы
class-list-use = Использовать этот список
class-list-earlier = Взять список из задания «{ $title }» ({ $count })
class-list-remove = Убрать список группы
class-list-not-used = У группы может быть только один список. Использован другой, добавленный вместе с этим.
class-other-numbers = Ни одного номера участника из работ нет в этом списке, поэтому студенты сопоставлены по именам. Возможно, список относится к другому заданию: прежде чем загружать оценки, перетащите сюда ведомость этого задания.

## Who is who

class-doubts = Нужно уточнить имён: { $count }
class-doubts-more = После этих останется ещё: { $count }.
class-doubt-unknown = Имени «{ $name }» нет в списке группы.
class-doubt-ambiguous = По имени «{ $name }» нельзя точно определить, чья это работа.
class-doubt-several = Под именем «{ $name }» сдано несколько разных работ, а засчитана одна. Это один студент?
class-doubt-alike = «{ $name }» и «{ $other }» — это один студент?
class-doubt-borrowed = Работа от участника «{ $name }» подписана именем другого студента: «{ $other }». Она проверена по варианту того студента.
class-doubt-copy = «{ $name }» и «{ $other }» сдали копии одной работы.
class-doubt-unread = От участника «{ $name }» пришёл ответ, но работу по этому заданию в нём прочитать не удалось. Причина — в списке «Отложено».
class-this-is = Это { $name }
class-has-handed-in = { $name } (работа уже есть)
class-choose-student = Выбрать студента…
class-assign = Отнести к этому студенту
class-leave-out = Оставить вне списка
class-one-student = Один студент
class-two-students = Разные студенты
class-noted = Понятно
class-look = Посмотреть работу
class-undo = Отменить
class-did-merge = Работа отнесена к студенту «{ $name }».
class-did-split = Работа с подписью «{ $name }» вынесена в отдельную строку.
class-did-choose = Студенту «{ $name }» теперь засчитана другая работа.
class-did-remove = Работа с подписью «{ $name }» удалена.
class-did-settle = «{ $name }»: оставлено как есть.
class-did-replace-list = Список группы заменён.
class-did-remove-list = Список группы убран.

## A student

class-find = Найти студента
class-absent = работы нет
class-not-listed = нет в списке
class-signed = подпись: «{ $name }»
class-hand-in-count = работ: { $count }
class-hand-ins = Работы ({ $count }) и чьи они
class-counts = Засчитана эта.
class-its-answers = Ответы в ней
class-count-this = Засчитать эту
class-split = Это работа другого студента
class-remove = Удалить её
class-merge = Объединить с другой строкой:

## Marking by hand

class-by-students = По студентам
class-by-questions = По вопросам
class-question = Вопрос
class-to-mark = ждут проверки: { $count }
class-only-waiting = Только непроверенные ответы
class-position = { $position } из { $count }
class-previous = Назад
class-next = Далее
class-keys = Enter — дальше, Shift+Enter — назад, Tab — к комментарию.
class-pass-done = По этому вопросу это был последний студент.
class-go-on = Перейти к непроверенным ({ $count })
class-all-marked = Все ответы проверены.
class-take-back = Снять мой балл
class-comment = Комментарий
class-comment-for = Комментарий к вопросу «{ $title }»
class-comment-whole = Комментарий ко всей работе
class-comments = Комментарии
class-comments-earlier = Повторить:
status-partial = частично верно

## Marks go back

class-waiting = Ответов ждут вашей проверки: { $count }.
class-mark-them = Проверить их
class-unlisted = Не сопоставлены со списком, поэтому их баллы в него не попадут ({ $count }): { $names }.
class-missing = Нет работы, поэтому оценка не ставится ({ $count }): { $names }.
class-download-worksheet = Скачать заполненную ведомость
class-for-students = Результаты для студентов
class-own-records = Баллы по каждому вопросу в таблице
class-download-list = Скачать список с баллами

## Keeping a class

class-unsaved = Последние изменения есть только в этом браузере, а он может их однажды стереть.
class-saved = Всё это есть в вашем файле преподавателя и в этом браузере.
class-save = Сохранить всё в файл преподавателя
class-not-stored = Хранилище браузера заблокировано или переполнено. Пока страница открыта, ничего не пропадёт, но перед её закрытием сохраните файл преподавателя.
class-only-in-file = Хранилище браузера заблокировано или переполнено. Всё это есть в вашем файле преподавателя: в следующий раз откройте его.
class-erase = Стереть данные группы из браузера
class-erase-sure = Стереть из этого браузера работы, баллы, комментарии и список группы для этого задания? Вернуть их сможет только сохранённый вами файл преподавателя.

## A student who signs in

who-question = Это вы?
who-help = На этом устройстве есть ответы под похожим именем. При другом написании или порядке слов числа будут другими, а отвечать придётся заново.
who-yes = Да, продолжить как { $name }
who-no = Нет, начать как { $name }
