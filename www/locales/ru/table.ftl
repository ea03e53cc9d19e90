table-paste = Или вставьте ячейки сюда
table-pasted = Вставленная таблица
table-error-no-numbers = Не найдено ни одного столбца с числами.
