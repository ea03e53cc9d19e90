## A SCORM package, for the student

scorm-help = Your learning platform gets your answers and your score as you work, so you can leave and come back. When you are done, press Finish.
scorm-finish = Finish
scorm-finish-sure = Once you finish, you cannot change your answers. Finish now?
scorm-finish-yes = Yes, finish
scorm-finish-no = Keep working
scorm-finished = You have finished this attempt, so its answers can no longer change.
scorm-finished-unsent = You have finished, but the learning platform may not know it yet. If you must leave, open this assignment again later in this browser.
scorm-review = This attempt is complete, so you can read its answers but not change them. To answer again, start a new attempt, if your teacher allows one.
scorm-preview = This is a preview, so you cannot answer here. To work on the assignment, go back and enter it in the usual way.
scorm-send-again = Send again
scorm-absent = No learning platform was found, so your answers are kept on this device only.
scorm-refused = The learning platform did not take your latest answers. You may have been logged out: open the assignment again in this browser. To be safe, download the hand-in first.
scorm-offline = There is no connection. Your answers are kept in this browser, and will be sent when it is back, or when you next open the assignment here.
scorm-offline-not-stored = There is no connection, and this browser's storage is blocked or full. Keep this page open until the connection is back, or download the hand-in.
scorm-not-stored = This browser's storage is blocked or full, so only the learning platform keeps your answers. Work in one tab, and stay online.
scorm-too-long = Your answers are too long for the learning platform. It has your score and your short answers, but only the beginning of the longest. Shorten them, or give your teacher the hand-in too.
scorm-cut = The learning platform had room for only the beginning of a long answer. The whole of it is in the browser where you wrote it.
scorm-damaged = The answers that the learning platform has kept cannot be read. If you answer now, they and their score will be replaced. Ask your teacher first.

## A Moodle question bank

moodle-category =
    { $number }. { $title } ({ $points ->
        [1] 1 point
       *[other] { $points } points
    })
moodle-share = Answer with a share from 0 to 1.
moodle-number-form = Type only the number, with no unit or % sign. For decimals use a point, not a comma.
moodle-open-figure = Open the figure for this question in a new tab
moodle-figure-title = The figure for your question
moodle-figure-help = It has your question's numbers. Give your answer in Moodle: nothing on this page is saved or sent.
moodle-figure-damaged = This link to a figure is damaged, or was made by a newer Epilab. Tell your teacher.
moodle-next = Import the bank in Moodle, and add one random question from each category to a quiz. Moodle makes each worth 1: set it to the points in the category's name.
moodle-split = Moodle often refuses a file over 2 MB, so the bank is in { $count } parts. Unpack the zip, and import each.
moodle-needs-figure = These speak of their figure, so they were left out: { $titles }. To include them with a link to it, give the address where Epilab is hosted, or else use SCORM.
moodle-no-figure = These have their model's text in place of their figure: { $titles }. Check that your students can answer them so.
moodle-linked = Figures open at { $site }, so students must be able to reach that address.

## A SCORM package, for the teacher

moodle-scorm-next = Upload the zip as it is, as a SCORM package. Allow one attempt: a second has the same numbers. Explanations are not in the score, but you can read them in the platform's report.
moodle-scorm-no-score = Nothing here marks itself, so the package sends no score, and Moodle would show 0. Set its grading method to “Learning objects”, which gives 1 for finishing, and read the answers in the interactions report.
