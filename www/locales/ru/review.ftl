## A question that fails

failing-question = Вопрос { $number }, «{ $title }», не работает.
failing-progress = Ход проверки вопросов
failing-not-handed-out = Задание не роздано. Уберите неработающие вопросы или исправьте их.
failing-hand-out = Всё равно раздать
failing-for = Он ждёт вашей оценки у этих студентов ({ $count }): { $names }.
failing-full-points = Поставить им полный балл
failing-on-sheet = Этот вопрос не сработал не по вашей вине, поэтому баллы за него ставит преподаватель.

## Choosing, marking and returning

review-ungraded = Студентов, которые до тех пор останутся в скачанном файле без оценки: { $count }.
review-unread = Нечитаемых ответов, за которые стоит 0, пока вы не решите иначе: { $count }.
review-agree = Введите баллы или нажмите Enter, чтобы оставить 0.
review-shares-kept = Оценки, поставленные вручную, сохранят свою долю: 2 из 4 станет 3 из 6.
review-rescaled = После проверки баллы за вопросы изменились. Ваших оценок пересчитано с сохранением доли: { $count }.
review-given-as = До изменения баллов вы поставили { $points } из { $outOf }.
review-comment-on = Вопрос { $number }:
review-place = Куда вписать баллы:
review-column = в столбец «{ $heading }»
review-new-columns = в новые столбцы
review-met = Выполнено
review-missed = Не выполнено
review-curve = Кривая `{ $name }` ведёт себя так, как сказано в условии.
review-free-parts = То, что выполняется, даже если ничего не делать, баллов не приносит.
review-kind = Вид задачи
review-any-kind = любой
