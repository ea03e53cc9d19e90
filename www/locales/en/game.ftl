model-governed-town = A town to govern
model-governed-beds = A town to govern, with few beds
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
