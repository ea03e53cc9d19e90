model-governed-town = Город под вашим управлением
game-lockdown = карантин
game-free = без мер
game-ill = больные
game-susceptible = восприимчивые
game-threshold = k x = 1
game-news-traveller = Приезжий снова завёз болезнь.
game-news-nobody-ill = Больных нет.
game-rival-nothing = Без всяких мер
game-rival-published = Правило из статьи
game-rival-floor = Возможный минимум
game-verdict-won = Победа: эпидемия не вернётся, и спасены почти все, кого можно было спасти.
game-verdict-won-early = Победа, хотя город закрыли чуть раньше, чем нужно: после открытия прошла низкая и долгая волна.
game-verdict-nothing = Карантина не было, и эпидемия прошла своим ходом.
game-verdict-better = Лучше, чем по правилу из статьи, но спасти можно было больше людей.
game-verdict-traveller = Это лишь отсрочка: заразиться могли ещё столь многие, что хватило одного приезжего.
game-verdict-postponed = Это лишь отсрочка: город открылся, и эпидемия вернулась.
game-verdict-late = Карантин начался слишком поздно или кончился слишком рано и мало кого спас.
game-news-overflow = Больница переполнена!
game-news-creeping = Болезнь не исчезла и понемногу возвращается.

game-start = Начать
game-lock = Ввести карантин
game-open = Снять карантин
game-space = пробел
game-pause = Пауза
game-resume = Дальше
game-step = Шаг
game-slow = Медленно
game-give-up = Начать заново
game-back = Назад
game-goal = Вы управляете городом, в котором { $people } жителей. Спасите как можно больше жизней.
game-how = Большая кнопка закрывает и открывает город.
game-how-in-steps = Время идёт по шагам. Большая кнопка закрывает и открывает город.
game-is-open = Город открыт.
game-is-locked = Город на карантине.
game-is-spent = Сидеть дома люди больше не станут.
game-is-paused = Пауза.
game-gauge-week = Неделя
game-gauge-y = Больных
game-gauge-x = Восприимчивых
game-gauge-spent = Недель карантина
game-of = из { $budget }

game-you = Эта игра
game-score = Умерших: { $dead }.
game-again = Новая игра
game-link = Ссылка на эту игру
game-best = Ваш рекорд: { $dead }.
game-new-best = Новый рекорд: { $dead }!
game-rule = Эта игра как правило модели

challenge-play = Управлять вручную
challenge-sliders = Вернуться к ползункам
challenge-target =
    Цель: умерших меньше { $dead }, а карантин не дольше { $weeks } { $weeks ->
        [one] недели
       *[other] недель
    }.
challenge-target-beaten =
    Цель достигнута: умерших меньше { $dead }, а карантин не дольше { $weeks } { $weeks ->
        [one] недели
       *[other] недель
    }!
challenge-below-front = Вы ниже фронта: при таком же сроке карантина поиск не нашёл правила лучше вашего!
challenge-unfair = Это не в счёт: менять можно только правило, остальные строки модели должны остаться прежними.
challenge-attempt = Попытка { $number } из { $count }
challenge-earlier = Предыдущая попытка
challenge-later = Следующая попытка
