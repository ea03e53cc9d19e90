## Прогнози

predict-answer-is = Правильна відповідь — { $letter }.
predict-see-right = Показати правильну відповідь
predict-clear = Стерти мої прогнози в цьому уроці

## Ескізи й позначки

guess-sketch-where = Намалюйте відповідь на графіку.
guess-marker-where = Позначте відповідь на графіку.
guess-start = Сховати відповідь і зробити свій прогноз
guess-draw = Малюйте тут →
guess-draw-leftward = ← Малюйте тут
guess-place = Позначте лінією свій прогноз
guess-sketch-how = Ведіть лінію по зафарбованій частині. Досить і ескізу.
guess-sketch-short = Продовжуйте до самого краю.
guess-sketch-ready = Будь-яку ділянку можна перемалювати.
guess-sketch-keys = ← і → обирають точку, ↑ і ↓ рухають її. Enter покаже відповідь.
guess-marker-how = Натисніть на графік або перетягніть лінію.
guess-marker-ready = Лінію ще можна пересунути.
guess-marker-keys = Стрілки рухають лінію. Enter покаже відповідь.
guess-sketch-label = Ваш ескіз. Стрілки ліворуч і праворуч обирають точку, стрілки вгору й униз рухають її.
guess-point = { $x }; { $y }. Точка { $number } з { $count }.
guess-marker-label = Ваш прогноз: { $axis }
guess-unplaced = ще не позначено
guess-erase = Стерти
guess-show = Показати
guess-again = Спробувати ще раз
guess-show-again = Показати на графіку
guess-run-truth = Підставити правильне значення
guess-wrong-side = Близько, але за вашого значення ще не виходить.
guess-only-end = Підсумок правильний, але шлях до нього інший.
guess-yours = ваш прогноз
guess-truth = відповідь
guess-before = було
guess-given = початок кривої
guess-highest = На піку
guess-lowest = У мінімумі
guess-last = Наприкінці
