model-governed-town = Місто під вашим керуванням
game-lockdown = локдаун
game-free = без заходів
game-ill = хворі
game-susceptible = сприйнятливі
game-threshold = k x = 1
game-news-traveller = Приїжджий знову завіз хворобу.
game-news-nobody-ill = Хворих немає.
game-rival-nothing = Без жодних заходів
game-rival-published = Правило зі статті
game-rival-floor = Можливий мінімум
game-verdict-won = Перемога: епідемія не повернеться, і врятовано майже всіх, кого можна було врятувати.
game-verdict-won-early = Перемога, хоча місто зачинили трохи зарано: після відкриття пройшла низька й довга хвиля.
game-verdict-nothing = Локдауну не було, і епідемія минула сама собою.
game-verdict-better = Краще, ніж за правилом зі статті, але врятувати можна було більше людей.
game-verdict-traveller = Це лише відстрочка: заразитися могло ще стільки людей, що вистачило одного приїжджого.
game-verdict-postponed = Це лише відстрочка: місто відкрилося, і епідемія повернулася.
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
game-give-up = Почати спочатку
game-back = Назад
game-goal = Ви керуєте містом, у якому { $people } мешканців. Урятуйте якомога більше життів.
game-how = Велика кнопка зачиняє й відчиняє місто.
game-how-in-steps = Час іде кроками. Велика кнопка зачиняє й відчиняє місто.
game-is-open = Місто відкрите.
game-is-locked = У місті локдаун.
game-is-spent = Сидіти вдома люди більше не будуть.
game-is-paused = Пауза.
game-gauge-week = Тиждень
game-gauge-y = Хворих
game-gauge-x = Сприйнятливих
game-gauge-spent = Тижнів локдауну
game-of = із { $budget }

game-you = Ця гра
game-score = Померлих: { $dead }.
game-again = Нова гра
game-link = Посилання на цю гру
game-best = Ваш рекорд: { $dead }.
game-new-best = Новий рекорд: { $dead }!
game-rule = Ця гра як правило моделі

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
