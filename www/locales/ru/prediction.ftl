## Прогнозы

predict-answer-is = Верный ответ — { $letter }.
predict-see-right = Показать верный ответ
predict-clear = Стереть мои прогнозы в этом уроке

## Наброски и отметки

guess-sketch-where = Нарисуйте ответ на графике.
guess-marker-where = Отметьте ответ на графике.
guess-start = Скрыть ответ и сделать свой прогноз
guess-draw = Рисуйте здесь →
guess-draw-leftward = ← Рисуйте здесь
guess-place = Отметьте линией свой прогноз
guess-sketch-how = Ведите линию по закрашенной части. Хватит и наброска.
guess-sketch-short = Продолжайте до самого края.
guess-sketch-ready = Любой участок можно перерисовать.
guess-sketch-keys = ← и → выбирают точку, ↑ и ↓ двигают её. Enter покажет ответ.
guess-marker-how = Нажмите на график или перетащите линию.
guess-marker-ready = Линию ещё можно передвинуть.
guess-marker-keys = Стрелки двигают линию. Enter покажет ответ.
guess-sketch-label = Ваш набросок. Стрелки влево и вправо выбирают точку, стрелки вверх и вниз двигают её.
guess-point = { $x }; { $y }. Точка { $number } из { $count }.
guess-marker-label = Ваш прогноз: { $axis }
guess-unplaced = ещё не отмечен
guess-erase = Стереть
guess-show = Показать
guess-again = Попробовать ещё раз
guess-show-again = Показать на графике
guess-run-truth = Подставить верное значение
guess-wrong-side = Близко, но при вашем значении ещё не получается.
guess-only-end = Итог верный, но путь к нему другой.
guess-yours = ваш прогноз
guess-truth = ответ
guess-before = было
guess-given = начало кривой
guess-highest = На пике
guess-lowest = В минимуме
guess-last = В конце
