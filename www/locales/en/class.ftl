## Taking files in

class-drop-help = Files, or a zip of them. From Moodle, drop its zip of submissions and its grading worksheet together.
class-drop-more = Drop more files anywhere on this page.
class-paste = Paste hand-ins
class-known = Already here, and not added again: { $count }.
class-aside-below = Set aside, and listed below: { $count }.
class-clear-aside = Clear this list
class-needs-assignment = Choose the assignment or open its teacher's file first, and then drop the hand-ins again.

## The class list

class-list-add = Add a class list
class-list-of = Class list: { $count }
class-list-help = A class list shows who is missing, and comes back with the marks in it. Drop its file on this page, or paste it here.
class-list-paste = One student on each line, or cells from a spreadsheet
class-list-use = Use this list
class-list-earlier = Use the list of “{ $title }” ({ $count })
class-list-remove = Remove the class list
class-list-not-used = A class has one list, and another that came with this one was used.
class-other-numbers = No participant number in the hand-ins is on this list, so students were matched by name. The list may be another assignment's: before you upload marks, drop this assignment's own worksheet.

## Who is who

class-doubts = Names to check: { $count }
class-doubts-more = More to come after these: { $count }.
class-doubt-unknown = “{ $name }” is not on the class list.
class-doubt-ambiguous = The name “{ $name }” does not settle whose hand-in this is.
class-doubt-several = “{ $name }” has several different hand-ins, and only one counts. Are they one student's?
class-doubt-alike = Are “{ $name }” and “{ $other }” one student?
class-doubt-borrowed = The hand-in from “{ $name }” is signed with another student's name, “{ $other }”. It was marked with that student's numbers.
class-doubt-copy = “{ $name }” and “{ $other }” handed in copies of one piece of work.
class-doubt-unread = “{ $name }” sent something, but no hand-in for this assignment could be read in it. The reason is under “Set aside”.
class-this-is = This is { $name }
class-has-handed-in = { $name } (has a hand-in)
class-choose-student = Choose a student…
class-assign = Give it to this student
class-leave-out = Leave it off the list
class-one-student = One student
class-two-students = Two students
class-noted = Noted
class-look = See the work
class-undo = Undo
class-did-merge = Given to “{ $name }”.
class-did-split = A hand-in signed “{ $name }” now has a row of its own.
class-did-choose = Another hand-in now counts for “{ $name }”.
class-did-remove = A hand-in signed “{ $name }” was removed.
class-did-settle = “{ $name }” stays as it is.
class-did-replace-list = The class list was replaced.
class-did-remove-list = The class list was removed.

## A student

class-find = Find a student
class-absent = no hand-in
class-not-listed = not on the list
class-signed = signed “{ $name }”
class-hand-in-count = hand-ins: { $count }
class-hand-ins = Hand-ins ({ $count }), and whose they are
class-counts = This one counts.
class-its-answers = Its answers
class-count-this = Count this one
class-split = This is another student's
class-remove = Remove it
class-merge = Merge with another row:

## Marking by hand

class-by-students = By student
class-by-questions = By question
class-question = Question
class-to-mark = to mark: { $count }
class-only-waiting = Only answers that wait for a mark
class-position = { $position } of { $count }
class-previous = Previous
class-next = Next
class-keys = Enter goes on, Shift+Enter goes back, and Tab goes to the comment.
class-pass-done = That was the last student for this question.
class-go-on = Go on to what still waits ({ $count })
class-all-marked = Every answer has its mark.
class-take-back = Take my mark back
class-comment = Comment
class-comment-for = Comment on “{ $title }”
class-comment-whole = Comment on the whole hand-in
class-comments = Comments
class-comments-earlier = Use again:
status-partial = partly right

## Marks go back

class-waiting = Answers that wait for your mark: { $count }.
class-mark-them = Mark them
class-unlisted = Not matched to the list, so their marks are not in the download ({ $count }): { $names }.
class-missing = No hand-in, so no grade is written ({ $count }): { $names }.
class-download-worksheet = Download the filled worksheet
class-for-students = Results for students
class-own-records = Points for each question, as a table
class-download-list = Download the list with marks

## Keeping a class

class-unsaved = Your latest changes are only in this browser, which may clear them one day.
class-saved = All of this is in your teacher's file, and in this browser.
class-save = Save all to the teacher's file
class-not-stored = This browser's storage is blocked or full. Nothing on this page is lost while it stays open, but save the teacher's file before you close it.
class-only-in-file = This browser's storage is blocked or full. Your teacher's file has all of this, so open that next time.
class-erase = Erase this class from the browser
class-erase-sure = Erase this assignment's hand-ins, marks, comments and class list from this browser? Only a teacher's file that you have saved can bring them back.

## A student who signs in

who-question = Is this you?
who-help = This device has answers under a name like yours. Another spelling, or another order of the words, gets other numbers and starts with no answers.
who-yes = Yes, continue as { $name }
who-no = No, start as { $name }
