## The reference beside an exercise's editor

write-reference = What an exercise is made of
write-tab-keys = Keys
write-tab-sections = Sections
write-tab-text = Text
write-tab-kinds = Kinds
write-insert = Insert
write-replace = Replace
write-start = Start a new one from an example
write-intro-keys = Keys stand at the top, one to a line. The examples suit the model `rigid`, where `x` are the susceptible, `y` the ill and `k` the rate of infection.
write-intro-sections = Sections follow the keys, in any order. Each starts with its name in square brackets.
write-intro-text = These work in the question, the hints, the replies and the solution. An empty line starts a paragraph.
write-intro-kinds = The kind says what the student gives as the answer. What you have written so far stays in the list of exercises.

## Keys

write-about-id = Required. Tells this exercise from your others: Latin letters, digits and hyphens.
write-about-title = Required. The heading that students see.
write-about-kind = Required. One of `number`, `choice`, `formula`, `design`, `model` and `explanation`.
write-about-base = A model from the laboratory's gallery, by the last word of its address. Without it, write the whole model under `[model]`.
write-about-until = The time at which the run ends; 100 by default.
write-about-vary = A value drawn for each student, from a range or a list. It sets the model's parameter of that name, if there is one.
write-about-secret = Like `vary`, but the student's figure does not show it. Use it for a value that the student has to find.
write-about-let = A name for a value that is computed from a formula.
write-about-require = A condition that every variant must meet. The values are drawn again until it holds.
write-about-answer = The formula for the right answer, such as `final(x)`, `peak(y)`, `peak_time(y)` or `r0()`. After `@`, you can change parameters.
write-about-unit = The answer's unit, which the question then states: `share`, `percent`, `people`, `days`, `weeks`, `per day`, `none`, or a word of your own. A share lies between 0 and 1.
write-about-tolerance = How far off an answer may be: relative or absolute; `2 %` by default for a number. Add `below` for “at most”, or `above` for “at least”.
write-about-uses = The parameters that a student's formula or model may use. Each needs a range in the model.
write-about-curves = The curves on the figure beside the question. A student's model is marked by them.
write-about-sliders = The parameters that get a slider on the figure.
write-about-readouts = The formulas whose values the figure shows.
write-about-version = 1 by default. Another version gives every student new numbers.

## Sections

write-about-question = Required. What you ask.
write-about-solution = Required. The worked solution. Students see it only if you allow that.
write-about-model = The model, or the lines to add to `base`.
write-about-hint = A hint that the student can open. There may be several.
write-about-mistake = The reply to a typical wrong answer. The heading has its formula; for a design, a condition; for a model, `OLD => NEW`, a change to your model's text.
write-about-choice = One choice, and the condition under which it is right. Its first line is shown, and the rest is the reply. In each variant exactly one must be right.
write-about-limit = One requirement of a design: its condition, and its words for the student.
write-about-start = What the answer's box holds at first, in a design or a model. A design's model must use its switch.
write-about-example = One right answer to a formula or a design, as a student would type it.

## Text

write-about-values = A formula in double braces gives its value for this student. After a bar, say how many significant digits you want.
write-about-maths = Mathematics between dollar signs is typeset. Write it as in a model, not in TeX.
write-about-emphasis = Two stars make text bold, and one makes it italic. A line that starts with a hyphen is an item of a list.

## Kinds

write-kind-number = A number, which is right within the tolerance. It needs `answer`.
write-kind-choice = One of several choices. It needs a `[choice]` for each.
write-kind-formula = A formula, which is compared with yours at random values of the parameters. It needs `answer`, `uses` and `[example]`.
write-kind-design = A rule, such as when to lock down, that must keep every limit. It needs `[start]`, `[limit]` and `[example]`.
write-kind-model = A whole model, whose curves must agree with those of yours. It needs `uses` and `curves`.
write-kind-explanation = Free text, which you mark yourself.

## The words in the examples

write-example-title = The height of the peak
write-example-question = The rate of infection is { $k }. What share are ill at the peak?
write-example-solution = At the peak, a share { $peak } are ill.
write-example-hint = At the peak, as many recover as fall ill.
write-example-mistake = So many fall ill in all, but not at the same time.
write-example-choice =
    More than half need to be immune.
    The threshold rises with the rate of infection.
write-example-limit = Less than a tenth are ever ill at once.
write-example-bold = Explain your answer.
