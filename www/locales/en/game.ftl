model-governed-town = A town to govern
game-lockdown = lockdown
game-free = doing nothing
game-ill = ill
game-susceptible = susceptible
game-threshold = x = 1/k
game-news-traveller = A traveller has brought the disease back.
game-news-nobody-ill = Nobody is ill.
game-rival-nothing = Doing nothing
game-rival-published = The published rule
game-rival-floor = The fewest possible
game-verdict-won = You won: the epidemic is over for good, and few died who could have been saved.
game-verdict-nothing = You let the epidemic run its course.
game-verdict-better = You did better than the published rule, but more could have been saved.
game-verdict-traveller = You only postponed the epidemic: one traveller started it all again.
game-verdict-postponed = You only postponed the epidemic: it came back when the town opened.
game-verdict-late = Your lockdown came too late, or ended too soon, to save many.
game-news-overflow = The hospital is overflowing!
game-news-creeping = The disease is not gone: it is creeping back.

game-start = Start
game-lock = Lock down
game-open = Open the town
game-space = space bar
game-pause = Pause
game-resume = Resume
game-step = One step
game-slow = Slow
game-give-up = Give up
game-back = Back
game-how = The big button, or the space bar, locks the town down and opens it.
game-how-in-steps = Time moves in steps. The big button, or the space bar, locks down and opens.
game-is-open = The town is open.
game-is-locked = The town is locked down.
game-is-spent = People will not stay at home any longer.
game-is-paused = Paused.
game-gauge-week = Week
game-gauge-y = People ill
game-gauge-x = Susceptible
game-gauge-spent = Weeks locked
game-of = of { $budget }

game-you = You
game-score = Dead: { $dead }.
game-again = Play again
game-link = Link to this game
game-best = Your best: { $dead }.
game-new-best = A new best: { $dead }!
game-rule = Your game as a rule of the model

challenge-play = Govern by hand
challenge-sliders = Back to the sliders
challenge-target =
    The target: fewer than { $dead } dead, with at most { $weeks } { $weeks ->
        [one] week
       *[other] weeks
    } locked.
challenge-target-beaten =
    Target beaten: fewer than { $dead } dead, with at most { $weeks } { $weeks ->
        [one] week
       *[other] weeks
    } locked!
challenge-below-front = You are below the front: no rule that the search found does as well in as many weeks!
challenge-unfair = This does not count: only the rule may change, and the model’s other lines must stay as they were.
challenge-attempt = Attempt { $number } of { $count }
challenge-earlier = Earlier attempt
challenge-later = Later attempt
