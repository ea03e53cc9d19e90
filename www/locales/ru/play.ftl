## Playing a run

play-play = Пуск
play-pause = Пауза
play-scrubber = Момент времени
play-playing = идёт показ
play-whole = весь расчёт
play-time = t = { $time }
play-week = неделя { $time }
play-day = день { $time }

## What waits for a prediction

answer-hidden-diagram = Схема появится после вашего ответа.
answer-hidden-derivation = Вывод появится после вашего ответа.
answer-hidden-controls = Настройки появятся после вашего ответа.
