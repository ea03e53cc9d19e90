## Predictions

predict-answer-is = The answer is { $letter }.
predict-see-right = Show the right answer
