table-paste = Або вставте сюди клітинки
table-pasted = Вставлена таблиця
table-error-no-numbers = Не знайдено жодного стовпця із числами.
