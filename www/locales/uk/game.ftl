model-governed-town = Місто під вашим керуванням
model-governed-beds = Місто під вашим керуванням, ліжок мало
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
