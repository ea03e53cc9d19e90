## Прогнози

predict-answer-is = Правильна відповідь — { $letter }.
predict-see-right = Показати правильну відповідь
