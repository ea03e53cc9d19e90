model-governed-town = A town to govern
game-lockdown = lockdown
game-free = doing nothing
game-ill = ill
game-susceptible = susceptible
game-threshold = k x = 1
game-news-traveller = A traveller has brought the disease back.
game-news-nobody-ill = Nobody is ill.
game-rival-nothing = Doing nothing
game-rival-published = A published rule
game-rival-floor = The fewest possible
game-verdict-won = A win: the epidemic is over for good, and few died who could have been saved.
game-verdict-won-early = A win, though the town locked a little early: a low, slow wave followed the opening.
game-verdict-nothing = With no lockdown, the epidemic ran its course.
game-verdict-better = Better than the published rule, but more could have been saved.
game-verdict-traveller = Only postponed: so many could still catch it that one traveller started it all again.
game-verdict-postponed = Only postponed: the epidemic came back when the town opened.
game-verdict-late = The lockdown came too late, or ended too soon, to save many.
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
game-give-up = Start over
game-back = Back
game-goal = You govern a town of { $people }. Save as many lives as you can.
game-how = The big button locks the town down, and opens it.
game-how-in-steps = Time moves in steps. The big button locks down, and opens.
game-is-open = The town is open.
game-is-locked = The town is locked down.
game-is-spent = People will not stay at home any longer.
game-is-paused = Paused.
game-gauge-week = Week
game-gauge-y = People ill
game-gauge-x = Susceptible
game-gauge-spent = Weeks locked
game-of = of { $budget }

game-you = This game
game-score = Dead: { $dead }.
game-again = New game
game-link = Link to this game
game-best = Your best: { $dead }.
game-new-best = A new best: { $dead }!
game-rule = This game as a rule of the model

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
