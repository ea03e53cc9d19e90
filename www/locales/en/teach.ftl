## Setting an assignment

teach-short = Teach
teach-set = Set an assignment
teach-write = Write an exercise
teach-mark = Mark a class
teach-assignment = Assignment
teach-untitled = Untitled
teach-new = New
teach-delete = Delete
teach-delete-sure = Delete this assignment, with its hand-ins and marks, from this browser? Only a teacher's file that you have saved can bring them back.
teach-open = Open a teacher's file
teach-paste-link = or paste its link
teach-no-assignment = No assignment could be read from that. Paste the whole link, or open your teacher's file.
teach-replace = This browser has another state of that assignment. Replace it? Hand-ins will then be marked by the questions and points that you are opening.
teach-not-saved = This browser's storage is blocked or full, so this is not saved. Download what you need before you close the page.
teach-title = Title
teach-feedback = Students see marks and solutions at once
teach-summary =
    { $count ->
        [0] Add a lesson's ready set, or open a lesson and tick its exercises.
        [1] One question. Points in all: { $points }.
       *[other] { $count } questions. Points in all: { $points }.
    }
teach-yours = Your own exercises
teach-earlier = { $title } (earlier copy)
teach-points-for = Points for “{ $title }”
teach-too-many = An assignment may have up to { $most } questions.
teach-same-id = Two exercises have the id “{ $name }”. Untick one, or give it another id.
teach-preview-as = See it as
teach-sample-student = Student 1
teach-preview = Preview
kind-number = number
kind-choice = choice
kind-formula = formula
kind-design = design
kind-model = model
kind-explanation = explanation

## Handing it out

share-students = Give it to students
share-host = The address where Epilab is hosted, if it is
share-link = The assignment's link
share-only-here = This link works on this computer only. Give students the HTML file, or enter a hosted address.
share-file = One HTML file
share-copy = Copy the link
share-copied = Copied.
share-qr = QR code
share-qr-too-long = This link is too long for a QR code, because it carries your own exercises. Use the link or the file.
share-elsewhere = Paper and learning platforms
share-variants = Variants
share-print = Print variants
share-key = Print the key
share-moodle = Moodle XML
share-scorm = SCORM 1.2
share-left-out = Moodle cannot mark these, so they were left out: { $titles }.
share-failed = The file could not be made: { $reason }
share-progress = Progress of the export
share-cancel = Cancel
share-language-changed = The language changed while the file was being made, so it was stopped. Ask for it again to get it in this language.
share-stopped = The export was stopped when you left this page. Ask for it again, and stay here until it is done.
paper-variant = { $title }: variant { $number }
paper-model = This model can be run in Epilab's laboratory:

## Writing an exercise

write-exercise = Exercise
write-label = The exercise's text
write-copy = New, from “{ $title }” ({ $kind })
write-help = Start from an exercise of the kind that you want, and change it. Numbers in double braces are computed for each student.
write-old-preview = The text has an error, so this preview is of an earlier one.
write-variant = Preview · variant { $variant }
write-saved = Saved. If it works, it is now offered under “Set an assignment”.
write-check = Check { $count } variants
write-passed = All { $count } variants are sound, and { $different } of them differ.
write-failed = Variant { $variant } fails.
write-delete-sure = Delete this exercise for good? Assignments that use it keep their copy.

## Marking

marks-no-questions = This assignment has no questions yet. Choose another, or drop its teacher's file here.
marks-faulty = This assignment cannot be marked as it stands under “Set an assignment”.
marks-drop = Drop the hand-ins here.
marks-choose = Choose files
marks-paste = One hand-in, or many
marks-add = Add the text
marks-pasted = Pasted text
marks-progress = Progress of marking
marks-done = Hand-ins marked: { $count }.
marks-kept = The marks that you gave by hand are kept. They come back when you add the hand-ins again.
marks-set-aside = Set aside: { $count }
marks-student = Student
marks-total = Total
marks-out-of = Out of
marks-class = The class's marks
marks-more = Show more
marks-next = Next: { $name }
marks-given = The answer: { $status }
marks-points = Points, out of { $most }
marks-questions = Results by question
marks-share = Points won
marks-csv = Download the gradebook
marks-excel = for Excel in
marks-point = English (2.5)
marks-comma = Russian or Ukrainian (2,5)
status-right = right
status-wrong = wrong
status-unreadable = unreadable
status-empty = no answer
status-unmarked = for you to mark
intake-none = There is no hand-in in this.
intake-foreign = This hand-in is for another assignment.
intake-foreign-known = This hand-in is for another assignment, “{ $title }”.
intake-too-large = This is far too large to be a hand-in.
intake-too-many = One assignment can hold up to { $most } hand-ins.
