## Choosing exercises

set-ready = Add the ready set ({ $count })
set-ready-added = Set added ✓
set-read = Read
set-points =
    { $points ->
        [1] point
       *[other] points
    }
set-to-questions = Go on with these ({ $count }) ↓
set-remove = Remove “{ $title }”
set-unusable = An exercise that cannot be used
set-use-newer = Use its newer text
set-partial-credit = A partly right design or model earns part of its points

## Handing out and freezing

set-hand-out = Save my file and hand out
set-hand-out-why = This saves your teacher's file first: only that file, and not the students' link, can open the assignment for marking in another browser. You then get the link, the QR code and the exports, and the questions are frozen.
set-frozen = This assignment has been handed out, so it is frozen. You can still change the points.
set-frozen-old = This assignment was made by an earlier Epilab and may have been handed out, so it is frozen. You can still change the points. Its link opens this page for anyone; a copy's link does not.
set-edit-copy = Edit a copy
set-copy-title = { $title } (copy)
set-solutions-shown = Students see marks and solutions at once.
set-solutions-hidden = Students see no marks or solutions.
set-partial-on = A partly right design or model earns part of its points.
set-partial-off = An answer earns all of its points or none.
set-not-for-exams = Use this for homework, not for exams: a page with no server cannot keep its answers from a determined student.

## The teacher's file

teacher-file-save = Save the teacher's file
teacher-file-name = teacher-only
teacher-file-saved = “{ $name }” is in your downloads. Keep it, and do not give it to students.
teacher-file-opened = “{ $name }” has been opened, with its exercises and its class.
teacher-file-older = This browser has a later state of the assignment than “{ $name }”, and keeps it. Any hand-ins and marks that it lacked have been added.
teacher-file-different = “{ $name }” was handed out with other questions or settings than this browser's assignment, which stays as it is. To mark by the file, save this assignment's teacher's file, delete the assignment, and open “{ $name }” again.
teacher-file-draft-kept = “{ $name }” has been opened. This browser had a different draft of the assignment, which is now in the list as a copy.
teacher-file-needed = That is what students get, and it does not open the teacher's view. Open the teacher's file that was saved when the assignment was handed out.
teacher-file-damaged = “{ $name }” is a teacher's file, but it is damaged, perhaps cut short. Nothing has changed. Try another copy of it.
teacher-file-class-damaged = The assignment in “{ $name }” has been opened, but its class is damaged or was saved by a newer Epilab. Try another copy of the file, or add the hand-ins again.
teacher-file-newer = “{ $name }” was saved by a newer Epilab. Open it there, or update this one.
teacher-file-hand-in = “{ $name }” is a student's hand-in. Open your teacher's file here, and then add hand-ins under “Mark a class”.
teacher-file-zip = “{ $name }” is a zip, such as a SCORM package or a class's hand-ins. Open your teacher's file here: its name ends in .json.
teacher-file-exercise = “{ $name }” is an exercise. Open it under “Write an exercise”.
teacher-file-other = “{ $name }” is not a teacher's file. Look for the one that was saved when you handed the assignment out: its name ends in .json.
teacher-file-too-large = “{ $name }” was not read: a teacher's file has at most { $limit } MB. Choose another file.
teacher-file-class-too-large = Nothing was saved: this class needs more than the { $limit } MB that a teacher's file may have. Download its marks under “Mark a class”, and keep the hand-ins.
