## The help beside an editor

help-open = Як написати модель
help-explain = Пояснити
help-search = Пошук у довідці
help-close = Закрити
help-nothing = Нічого не знайдено. Спробуйте коротше слово.
help-recipes = Що ви хочете зробити?
help-statements = Види рядків
help-expressions = Операції та функції
help-notation = Як у підручнику
help-exercises = Вправи
help-add = Додати до моєї моделі
help-replace = Узяти замість моєї моделі
help-added = Тепер це у вашій моделі.
help-undo = Скасувати
help-clash = До вашої моделі в теперішньому вигляді ці рядки не підходять.
help-no-model = Цим рядкам потрібна модель. Почніть із першого пункту довідки.
help-equations = Як це прочитано
old-picture = Старий рисунок: у тексті моделі помилка
