## The frame

brand = Epilab
title = Epilab: a course on epidemic models
title-page = { $page } · Epilab
skip = Skip to the lesson
lessons = Lessons
theme-light = Light
theme-dark = Dark
footer-sources = Sources and licences
footer-private = Everything is computed on your device. Nothing is sent anywhere.
core-failed = Epilab could not start. It needs a browser with WebAssembly, and all of its files. The browser said: { $reason }

## Lessons

lesson-number = Lesson { $number }
next-lesson = Next: { $title } →
back-to-contents = Back to the contents →
predict = Predict
predict-right = Right.
predict-wrong = Not quite.
explain = Show the explanation

## Figures

chart-label = Chart: { $y } against { $x }. The arrow keys read its values.
note-relaxed = The solver had to ease its accuracy here, so the smallest values are approximate.
field-label = { $name }, as a number
field-unreadable = Type a number from { $low } to { $high }.
field-ambiguous = That could be thousands or a decimal. Write it with a point, or without the comma.
field-outside = This goes from { $low } to { $high }.
tools-label = Tools for this figure
tool-model = Model
tool-lab = Lab
tool-lab-help = Open this model in the laboratory
tool-table = Table
tool-link = Link
tool-pin = Pin
tool-pin-help = Keep this run on the chart, faintly, to compare the next with
tool-reset = Reset
tool-more = More
tool-download = Download as { $format }
editor-label = The model's text
editor-show = Show me
editor-fix = Fix it
editor-choose = Write “{ $text }”
editor-remove = Remove it
editor-moved = The figure uses { $values }.

## Links

link-label = A link to this figure as it is now
link-copy-yourself = Copy this address. It opens the figure exactly as it is now.
link-copied = Copied. The link opens the figure exactly as it is now.
link-copied-file = Copied. On another computer, put the part from “#” onwards after the address of Epilab there.
link-damaged = This link is damaged, perhaps cut short in a message, so its settings could not be read. What you see below is not what it held. Ask for the link again.
link-newer = This link was made by a newer Epilab, so its settings could not be read. What you see below is not what it held.
link-too-long = This link is longer than any that Epilab makes, so its settings were not read. What you see below is not what it held.
link-unknown = This link leads to a page or figure that this Epilab does not have.

## Challenges

search-start = Search for the best rules
search-cancel = Cancel the search
search-progress = Progress of the search
search-apply = Try the best rule for this budget
front-best = best found
front-attempts = your attempts
front-now = now

## Shared by the lessons

quantity-x = susceptible x
quantity-y = ill y
quantity-z = recovered z
quantity-dead = dead
quantity-v = vaccinated v
quantity-a = survival a
quantity-s = susceptible s
quantity-i = ill i
quantity-r = removed r
quantity-S = susceptible S
quantity-E = exposed E
quantity-I = ill I
quantity-I1 = strain 1
quantity-I2 = strain 2
quantity-R = recovered R
quantity-W = warned W
axis-time = time t
axis-days = time, days
axis-effective = effective R
number-r0 = R₀
axis-weeks = time, weeks
axis-share = share of the community
axis-people = people
axis-ill-people = people ill
axis-ill = share ill, y
control-k = Contagion k
control-a = Survival a
control-log = Log scale
number-peak = Ill at the peak
number-peak-time = Peak at week
number-dead = Dead
number-recovered = Recovered
number-spared = Never ill
number-weeks = Weeks in all
note-nobody-ill = Nobody is ill at the start, so nothing happens.
note-no-contact = With k = 0 nobody is infected: the first cases just recover or die.
note-no-epidemic = No epidemic: each case causes at most one new case, so the curve only falls.
note-no-recovery = Nobody leaves the ill, so their number never falls.
note-not-over = The epidemic is not over where the chart ends. These are the numbers so far.
