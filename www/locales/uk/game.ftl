model-governed-town = Місто під вашим керуванням
game-lockdown = локдаун
game-free = без заходів
game-ill = хворі
game-susceptible = сприйнятливі
game-threshold = x = 1/k
game-news-traveller = Приїжджий знову завіз хворобу.
game-news-nobody-ill = Хворих немає.
game-rival-nothing = Без жодних заходів
game-rival-published = Правило зі статті
game-rival-floor = Можливий мінімум
game-verdict-won = Перемога: епідемія не повернеться, і ви врятували майже всіх, кого можна було врятувати.
game-verdict-nothing = Ви не втрутилися, і епідемія минула сама собою.
game-verdict-better = У вас вийшло краще, ніж за правилом зі статті, але врятувати можна було більше людей.
game-verdict-traveller = Ви лише відтермінували епідемію: через одного приїжджого все почалося знову.
game-verdict-postponed = Ви лише відтермінували епідемію: місто відкрилося, і вона повернулася.
game-verdict-late = Локдаун почався запізно або скінчився зарано й мало кого врятував.
game-news-overflow = Лікарня переповнена!
game-news-creeping = Хвороба не зникла й потроху повертається.

game-start = Почати
game-lock = Закрити місто
game-open = Відкрити місто
game-space = пробіл
game-pause = Пауза
game-resume = Далі
game-step = Крок
game-slow = Повільно
game-give-up = Здатися
game-back = Назад
game-how = Велика кнопка або пробіл зачиняє й відчиняє місто.
game-how-in-steps = Час іде кроками. Велика кнопка або пробіл зачиняє й відчиняє місто.
game-is-open = Місто відкрите.
game-is-locked = У місті локдаун.
game-is-spent = Сидіти вдома люди більше не будуть.
game-is-paused = Пауза.
game-gauge-week = Тиждень
game-gauge-y = Хворих
game-gauge-x = Сприйнятливих
game-gauge-spent = Тижнів локдауну
game-of = із { $budget }

game-you = Ви
game-score = Померлих: { $dead }.
game-again = Зіграти ще раз
game-link = Посилання на цю гру
game-best = Ваш рекорд: { $dead }.
game-new-best = Новий рекорд: { $dead }!
game-rule = Ваша гра у вигляді правила для моделі

challenge-play = Керувати вручну
challenge-sliders = Повернутися до повзунків
challenge-target =
    Мета: померлих менше ніж { $dead }, а локдаун не довший за { $weeks } { $weeks ->
        [one] тиждень
        [few] тижні
       *[other] тижнів
    }.
challenge-target-beaten =
    Мети досягнуто: померлих менше ніж { $dead }, а локдаун не довший за { $weeks } { $weeks ->
        [one] тиждень
        [few] тижні
       *[other] тижнів
    }!
challenge-below-front = Ви нижче від фронту: за такої самої тривалості локдауну пошук не знайшов правила, кращого за ваше!
challenge-unfair = Це не зараховується: змінювати можна лише правило, а решта рядків моделі має лишитися без змін.
challenge-attempt = Спроба { $number } з { $count }
challenge-earlier = Попередня спроба
challenge-later = Наступна спроба
