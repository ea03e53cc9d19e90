## A question that fails

failing-question = Запитання { $number }, «{ $title }», не працює.
failing-progress = Перебіг перевірки запитань
failing-not-handed-out = Завдання не роздано. Приберіть запитання, що не працюють, або виправте їх.
failing-hand-out = Усе одно роздати
failing-for = Воно чекає на вашу оцінку в цих студентів ({ $count }): { $names }.
failing-full-points = Поставити їм повний бал
failing-on-sheet = Це запитання не спрацювало не з вашої вини, тому бали за нього ставить викладач.

## Choosing, marking and returning

review-ungraded = Студентів, які доти залишаться в завантаженому файлі без оцінки: { $count }.
review-unread = Нечитабельних відповідей, за які стоїть 0, доки ви не вирішите інакше: { $count }.
review-agree = Уведіть бали або натисніть Enter, щоб залишити 0.
review-shares-kept = Оцінки, поставлені вручну, збережуть свою частку: 2 з 4 стане 3 з 6.
review-rescaled = Після оцінювання бали за запитання змінилися. Ваших оцінок перераховано зі збереженням частки: { $count }.
review-given-as = До зміни балів ви поставили { $points } з { $outOf }.
review-comment-on = Запитання { $number }:
review-place = Куди вписати бали:
review-column = у стовпець «{ $heading }»
review-new-columns = у нові стовпці
review-met = Виконано
review-missed = Не виконано
review-curve = Крива `{ $name }` поводиться так, як сказано в умові.
review-free-parts = Те, що виконується, навіть якщо нічого не робити, балів не дає.
review-kind = Вид вправи
review-any-kind = будь-який
