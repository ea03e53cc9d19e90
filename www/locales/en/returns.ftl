## Files that hold no readable hand-in

intake-zip-too-large = This zip is too large. It may have up to 100 MB, or 200 MB and 20,000 files unpacked. Add the class in parts.
intake-inner-zip-too-large = This zip within a zip unpacks to more than 50 MB or 10,000 files. Take the hand-in out of it, and add that.
intake-too-deep = This lies inside more than four archives. Take the hand-in out, and add that.
intake-bad-zip = This zip or document is damaged. Download it again, or ask for a new copy.
intake-locked-zip = This is locked with a password. Unpack it yourself, and add the files.
intake-other-archive = Epilab opens only ordinary zips, not rar, 7z or the like. Unpack this yourself, and add the files.
intake-pdf = Epilab cannot read a PDF. Open it, copy the text from “[EPILAB” to “]”, and paste that here.
intake-old-office = This is an old Office file, such as .doc, or has a password. Save it as .docx, or copy its text and paste that here.
intake-picture = This is a picture. Ask the student for the file or the text that Epilab gave them.

## Class lists

list-no-names = No names were found in this. Give one student to a line, or a table with a column “Name”.
list-too-large = This list is too large. It may have up to 5,000 students, 1,000 columns and 20 MB, or 2 MB as .xlsx.
list-other-format = A class list cannot be read from this kind of file. Save it as .xlsx or CSV, or copy the names and paste them.
list-open-quote = A quotation mark in this list is never closed, so the file may be cut short. Download it again, or remove the mark.
list-file-name = { $name } - marked
list-student = Student
list-other-name = Also known as
list-points = Points
list-out-of = Out of
list-comment = Comment
list-scale = This assignment has a scale in Moodle. Each student gets the nearest step, from “{ $lowest }” for no points to “{ $highest }” for all.
list-no-grade = This assignment has no grade in Moodle, so the worksheet has no place for points. Set its grade type to “Point”, and download the worksheet again.
list-locked = Moodle does not let these grades be changed, so their rows are left alone: { $names }.
list-no-comments = The worksheet has no column for your comments. Turn on “Feedback comments” in Moodle, and download it again.
list-graded-before = Some students already have a grade in Moodle. To replace it, tick “Allow updating records that have been modified more recently in Moodle” as you upload.
list-canvas-comments = Canvas takes no comments from a file. They are on the students' result sheets.

## Sheets of results

sheet-save-all = Download result sheets
sheet-print-all = Print result sheets
sheet-save-one = Download this student's results
sheet-print-one = Print them
sheet-printed = students
sheet-solutions = with solutions
sheet-file-name = { $title } results
sheet-points = { $points } of { $most }
sheet-waiting = answers not yet marked: { $count }
sheet-unmarked = not yet marked
sheet-reply = About your answer
sheet-example = One right answer

## The class's rules on one chart

rules-open = Chart the class's rules for “{ $title }”
rules-progress = Progress of running the rules
rules-none = Nobody has handed in a rule that can be run.
rules-kept = Keep every limit
rules-missed = Miss a limit
rules-left-out = No rule that runs: { $count }
rules-axis = { $label } (solution = 1)
rules-fair = Students had different numbers, so each rule is compared with the exercise's solution on its author's numbers: 2 means twice as much. The solution is no limit.
rules-own-numbers = Each rule runs on its author's own numbers, which differ from student to student.
rules-up = Up
rules-across = Across
rules-previous = Previous
rules-next = Next rule
rules-choose = Choose a sign on the chart to see its rule. No names are shown, and comments are left out.
rules-value = { $label }: { $value } (solution: { $example })
rules-log = An axis with uneven steps is logarithmic.
rules-solution = The exercise's solution
