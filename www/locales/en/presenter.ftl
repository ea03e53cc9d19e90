## The bar

present = Present
present-count = { $number } / { $count }
present-back = Back
present-text = Text
present-qr = QR code
present-keys = Keys
present-leave = Leave
present-close = Close
present-game-skip = Shift + → skips the game.
present-game-on = PageUp pauses. Shift + → skips the game.
present-game-paused = Paused. PageUp again gives the game up.

## What the clicker's button will do next

present-to-more = More
present-to-try = Try it
present-to-play = Play
present-to-game = Start the game
present-to-lock = { game-lock }
present-to-open = { game-open }
present-to-resume = Go on
present-to-question = Question
present-to-reveal = Reveal
present-to-right-choice = Right answer
present-to-explanation = Explanation
present-to-step = Next step
present-to-lesson = Next lesson
present-to-end = The end

## The keys

present-keys-forward = On: the question, its answer, the explanation, each button in the text, the next step
present-keys-back = Back the same way
present-keys-skip = A whole step on or back
present-keys-game = In a game: PageDown locks down, opens or resumes. PageUp pauses, and a second one gives the game up. Shift + → skips it.
present-keys-vote = Type in a show of hands; again for a second vote. On a chart, draw the room’s guess with the arrow keys.
present-keys-qr = The QR code of this step
present-keys-text = Hide or show the text. Questions stay.
present-keys-leave = Leave presenter mode

## Why there is no QR code

present-qr-file = There is no QR code, because this copy of Epilab is a file on your computer, which phones cannot open. Present from a website that hosts Epilab, or send the students the file.
present-qr-local = There is no QR code, because this page’s address works only on your computer. Open Epilab by your computer’s address on the room’s network, or from a website that hosts it.

## A show of hands

vote-first = Show of hands
vote-second = Second vote
vote-remove = Clear
vote-remove-second = Clear the second
vote-how = Type each count, then Enter.
vote-totals = Hands: { $totals }
vote-by-drawing = There is nothing to count here. Draw the room’s guess on the chart, with the mouse or the arrow keys. PageDown shows the answer.
vote-no-question = A vote needs a question with choices.
vote-hands = Hands for { $letter }, vote { $round }
vote-percent = { $percent } %
vote-unreadable = Type a whole number, 0 to { $most }.
