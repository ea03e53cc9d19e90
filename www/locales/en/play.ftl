## Playing a run

play-play = Play
play-pause = Pause
play-scrubber = Moment of the run
play-playing = playing
play-whole = whole run
play-time = t = { $time }
play-week = week { $time }
play-day = day { $time }

## What waits for a prediction

answer-hidden-diagram = The diagram appears after your prediction.
answer-hidden-derivation = The derivation appears after your prediction.
answer-hidden-controls = The controls appear after your prediction.
