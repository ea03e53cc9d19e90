## Прогнозы

predict-answer-is = Верный ответ — { $letter }.
predict-see-right = Показать верный ответ
