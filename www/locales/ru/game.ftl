model-governed-town = Город под вашим управлением
model-governed-beds = Город под вашим управлением, коек мало
game-lockdown = карантин
game-free = без мер
game-ill = больные
game-susceptible = восприимчивые
game-threshold = x = 1/k
game-news-traveller = Приезжий снова завёз болезнь.
game-news-nobody-ill = Больных нет.
game-rival-nothing = Без всяких мер
game-rival-published = Правило из статьи
game-rival-floor = Возможный минимум
game-verdict-won = Победа: эпидемия не вернётся, и вы спасли почти всех, кого можно было спасти.
game-verdict-nothing = Вы не вмешались, и эпидемия прошла своим ходом.
game-verdict-better = У вас вышло лучше, чем по правилу из статьи, но спасти можно было больше людей.
game-verdict-traveller = Вы лишь отсрочили эпидемию: из-за одного приезжего всё началось заново.
game-verdict-postponed = Вы лишь отсрочили эпидемию: город открылся, и она вернулась.
game-verdict-late = Карантин начался слишком поздно или кончился слишком рано и мало кого спас.
