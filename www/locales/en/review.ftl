## A question that fails

failing-question = Question { $number }, “{ $title }”, fails.
failing-progress = Progress of checking the questions
failing-not-handed-out = Nothing has been handed out. Remove or mend what fails.
failing-hand-out = Hand out anyway
failing-for = It waits for your mark for these students ({ $count }): { $names }.
failing-full-points = Give them its full points
failing-on-sheet = This question failed through no fault of yours, so your teacher decides its points.

## Choosing, marking and returning

review-ungraded = Students who get no grade in a download until then: { $count }.
review-unread = Answers that could not be read, and have 0 points unless you give more: { $count }.
review-agree = Type the points, or press Enter to agree to 0.
review-shares-kept = Marks that you gave by hand keep their share: 2 of 4 becomes 3 of 6.
review-rescaled = The points have changed since you marked. Your own marks that were rescaled to keep their share: { $count }.
review-given-as = You gave { $points } of { $outOf }, before the points changed.
review-comment-on = Question { $number }:
review-place = Marks go into
review-column = the column “{ $heading }”
review-new-columns = new columns
review-met = Met
review-missed = Missed
review-curve = The curve of `{ $name }` behaves as the story says.
review-free-parts = What is met even if you do nothing earns no points.
review-kind = Kind of exercise
review-any-kind = any
