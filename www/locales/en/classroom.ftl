## A question

answer-label = Your answer
answer-formula = Your formula, in { $names }
answer-check = Check
answer-hint =
    { $count ->
        [1] Hint
       *[other] Hint { $number }
    }
answer-model = The model
answer-solution = Solution
answer-right = Right answer
verdict-right = Right.
verdict-wrong = Not yet.
verdict-empty = There is no answer yet.
verdict-unreadable = This cannot be read, so it has not been marked.
verdict-unmarked = Your teacher marks this one.
exercise-faulty = This exercise has a fault:
result-times_on = Times { $name } was on
measure-final-dead = Dead at the end
slider-quota = quota
slider-first = at first
measure-peak-dead = Most dead
measure-time_on-lockdown = Time in lockdown
measure-times_on-lockdown = Number of lockdowns

## Practice

practice = Practice
practice-count = { $count } exercises
practice-progress = { $solved } of { $count } exercises solved
practice-number = Exercise { $number } · variant { $variant }
practice-solved = Exercise { $number } · variant { $variant } · solved ✓
practice-another = Try another variant
practice-not-saved = This browser's storage is blocked or full, so your progress lasts only until you close the page.

## An assignment

work-short = Task
work-eyebrow = Assignment
work-intro =
    There { $count ->
        [1] is one question
       *[other] are { $count } questions
    }. Your name picks your own numbers, so write it the same way each time. Your answers are saved on this device as you type.
work-name = Your name or student number
work-start = Start
work-no-name = Type your name first.
work-resume = Continue from a hand-in
work-open = Open a hand-in file
work-paste = Or paste its text
work-overwrite = This device has other answers of yours. Replace them with those in the hand-in?
work-as = Working as
work-leave = Change student
work-question =
    Question { $number } · { $points ->
        [1] 1 point
       *[other] { $points } points
    }
work-not-saved = This browser's storage is blocked or full, so your answers are not saved. Download the hand-in before you close the page.
work-hand-in = Hand in
work-count = You have answered { $answered } of { $count }.
work-hand-in-help = Nothing is sent by itself. Give your teacher the file, or paste the text into a message. Either also lets you continue on another device.
work-download = Download the hand-in
work-copy = Copy it as text
work-text = Your hand-in
work-erase = Remove my answers from this device
work-erase-sure = Remove your answers from this device? Only a hand-in that you have saved can bring them back.
work-heading = Epilab hand-in: { $title }, by { $name }
work-no-link = There is no assignment here. Open the link or the file that your teacher gave you.
work-link-damaged = This link to an assignment is damaged, perhaps cut short in a message. Ask for it again.
work-link-newer = This assignment was made by a newer Epilab.
work-link-too-long = This link is longer than any that Epilab makes, so it was not read.
work-unknown-exercise = This assignment uses the exercise “{ $name }”, which needs a newer Epilab.
