## Playing a run

play-play = Пуск
play-pause = Пауза
play-scrubber = Момент часу
play-playing = триває показ
play-whole = увесь перебіг
play-time = t = { $time }
play-week = тиждень { $time }
play-day = день { $time }

## What waits for a prediction

answer-hidden-diagram = Схема з’явиться після вашої відповіді.
answer-hidden-derivation = Виведення з’явиться після вашої відповіді.
answer-hidden-controls = Налаштування з’являться після вашої відповіді.
