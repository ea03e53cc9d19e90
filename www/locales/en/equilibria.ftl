## Equilibria and the phase plane

equilibria-stable = stable
equilibria-unstable = unstable
equilibria-neutral = neutral
equilibria-centre = centre
equilibria-undecided = undecided
equilibria-path = Path { $number }
equilibria-click = Click or tap the plane to draw a path from there.
equilibria-pick = Draw a path from this point. The arrow keys move it.
equilibria-clear = Clear the paths
lab-equilibria = Equilibria
equilibria-key = A filled dot is a stable equilibrium, and a ring is an unstable one.
equilibria-show-all = Bring all equilibria into view
equilibria-delayed = With a delay there are infinitely many eigenvalues. All that grow are found, and some that fade.
equilibria-list = Equilibria and their eigenvalues
equilibria-none = The search found no equilibrium.
equilibria-eigenvalues = Eigenvalues: { $values }.
equilibria-period = It rings with the period { $period }.
equilibria-caveat = Any conserved total is as at the start, and its zero eigenvalue is left out. The search may miss an equilibrium.
equilibria-others =
    { $others ->
        [irrelevant] The other states do not affect these two.
        [totals] The other states follow from these two, because the total is conserved.
       *[free] Other states move these two, so the plane shows only a shadow of the model. A path starts with them as in the text, but for one that keeps the total.
    }
equilibria-kind-node =
    { $stable ->
        [true] Stable node
       *[false] Unstable node
    }
equilibria-kind-spiral =
    { $stable ->
        [true] Stable spiral
       *[false] Unstable spiral
    }
equilibria-kind-saddle = Saddle, unstable
equilibria-kind-centre = Centre, which to first order neither attracts nor repels
equilibria-kind-line =
    { $stable ->
        [true] On the stable part of a line of rest points
       *[false] On the unstable part of a line of rest points
    }
equilibria-kind-set =
    { $stable ->
        [true] On the stable part of a surface of rest points
       *[false] On the unstable part of a surface of rest points
    }
equilibria-kind-level =
    { $stable ->
        [true] Stable, on the level of a condition
       *[false] Unstable, on the level of a condition
    }
equilibria-kind-degenerate =
    { $stable ->
        [true] Degenerate, and stable
       *[false] Degenerate, and unstable
    }
equilibria-kind-undecided = Degenerate, with its stability undecided

## The bifurcation diagram

lab-bifurcation = Bifurcation diagram
lab-bifurcation-help = Where the model can rest, at each value of a parameter.
equilibria-state = Equilibria of
equilibria-fold = fold
equilibria-exchange = exchange of stability
equilibria-pitchfork = pitchfork
equilibria-hopf = onset of oscillation
equilibria-at-fold = At { $name } = { $value }, two equilibria meet and vanish.
equilibria-at-exchange = At { $name } = { $value }, equilibria exchange their stability.
equilibria-at-pitchfork = At { $name } = { $value }, an equilibrium changes its stability and two more branch off it: a pitchfork.
equilibria-at-hopf = At { $name } = { $value }, oscillations set in, with the period { $period }.
equilibria-only-lines = This model can rest anywhere along a line, as an epidemic does once nobody is ill, so it has no branches. Add births or a loss of immunity to get some.
equilibria-also-lines = The model also has whole lines of rest points, which are not drawn.
equilibria-only-counts = “{ $name }” only counts, and has no one value at an equilibrium. Choose another state.
