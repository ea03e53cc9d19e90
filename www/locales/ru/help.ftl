## The help beside an editor

help-open = Как написать модель
help-explain = Объяснить
help-search = Поиск по справке
help-close = Закрыть
help-nothing = Ничего не найдено. Попробуйте слово покороче.
help-recipes = Что вы хотите сделать?
help-statements = Виды строк
help-expressions = Операции и функции
help-notation = Как в учебнике
help-exercises = Задачи
help-add = Добавить в мою модель
help-replace = Взять вместо моей модели
help-added = Теперь это в вашей модели.
help-undo = Отменить
help-clash = К вашей модели в нынешнем виде эти строки не подходят.
help-no-model = Этим строкам нужна модель. Начните с первого пункта справки.
help-equations = Как это прочитано
old-picture = Старый рисунок: в тексте модели ошибка
