## Predictions

predict-answer-is = The answer is { $letter }.
predict-see-right = Show the right answer
predict-clear = Clear my predictions in this lesson

## Sketches and markers

guess-sketch-where = Draw your answer on the chart.
guess-marker-where = Mark your answer on the chart.
guess-start = Hide the answer and make my guess
guess-draw = Draw here →
guess-draw-leftward = ← Draw here
guess-place = Move the line to your guess
guess-sketch-how = Drag across the shaded part. A rough shape will do.
guess-sketch-short = Keep going, to the far edge.
guess-sketch-ready = Draw over any part to change it.
guess-sketch-keys = ← and → pick a point, ↑ and ↓ move it. Enter shows the answer.
guess-marker-how = Tap the chart, or drag the line.
guess-marker-ready = Drag the line to change your guess.
guess-marker-keys = The arrow keys move the line. Enter shows the answer.
guess-sketch-label = Your sketch. The left and right arrows pick a point, and the up and down arrows move it.
guess-point = { $x }; { $y }. Point { $number } of { $count }.
guess-marker-label = Your guess: { $axis }
guess-unplaced = not placed yet
guess-erase = Erase
guess-show = Show me
guess-again = Try again
guess-show-again = Show it on the chart
guess-run-truth = Run the right value
guess-wrong-side = Close, but at your value it still fails.
guess-only-end = The end is right, but not the way there.
guess-yours = your guess
guess-truth = the answer
guess-before = before
guess-given = the start of the curve
guess-highest = At the peak
guess-lowest = At the lowest
guess-last = At the end
