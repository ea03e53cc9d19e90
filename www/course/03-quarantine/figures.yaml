shared:
  - &against-free
    <<: *town
    runs:
      free:
        model: rigid
        gives: { free_dead: final(dead), free_weeks: final(t), free_x: final(x), free_peak: peak(y) }
    notes:
      - {
          label: quarantine-postponed,
          when: ended > 0 and k * final(x) > 1.0001 and time_on(lockdown) > 0,
          value: k * final(x),
        }
      - *outbreak
  - &free-dead { label: quarantine-dead-free, value: free_dead, inPeople: true }
  - &lockdowns { label: quarantine-count, value: times_on(lockdown), whole: true }
  - &locked { label: quarantine-locked, value: time_on(lockdown) }
  - &free { run: free, dash: dashed, weight: 0.7 }
  - &ruled { dash: solid, weight: 1.2 }
  - &band { spells: lockdown, label: quarantine-lockdown }
  - &lock { atY: lock_at, drag: true, label: quarantine-lock, color: ink, place: start }
  - &lift { atY: lift_at, drag: true, label: quarantine-lift, color: ink, place: start }
  - &small { <<: *ill-people, include: [0.19] }
  - &free-ill { <<: *free, curve: y, label: quarantine-free-ill, color: muted }
  - &ruled-ill { <<: *ruled, curve: y, label: town-ill }
  - &waves
    kind: time
    x: *weeks
    y: *small
    marks: [*band, *lock, *lift, *ruled-ill]
  - &fuel
    kind: time
    x: *weeks
    y: { label: quarantine-axis-kx, min: 0, include: [2] }
    marks:
      - { spells: lockdown }
      - &safe { atY: 1, label: quarantine-safe, color: ink, place: start }
      - &free-fuel { <<: *free, curve: k * x, label: quarantine-free, color: k }
      - &ruled-fuel { <<: *ruled, curve: k * x, label: quarantine-kx, color: k }
  - &experiment
    <<: *against-free
    model: one-lockdown
    sliders: { lock_at: 0.001, lift_at: 0.001 }
    slidersInPeople: [lock_at, lift_at]
  - &with-others { others: { value: 0 } }
  - &all-states
    kind: time
    x: *weeks
    y: { label: axis-people, inPeople: true, min: 0, include: [0.19] }
    addedStates: true
  - &other { when: others > 0 }

govern: &govern
  <<: *town
  model: governed-town
  span: 20
  runs:
    free: { model: rigid, gives: { free_dead: final(dead), free_peak: peak(y) } }
    published: { model: one-lockdown, gives: { published_dead: final(dead), published_weeks: time_on(lockdown) } }
  game: &game
    switch: lockdown
    sees: [y]
    height: 0.02
    budget: 20
    # Time slows as the ill grow many, and while a traveller's news must be read. A long tail goes ever faster.
    pace: 0.45 + (if lockdown or (traveller and k * x > 1.4) then 1.3 else 0.4 + t^2 / 150) / (1 + y / 0.004)
    news:
      - { label: game-news-traveller, when: traveller }
      - { label: game-news-nobody-ill, when: y < y0 / 2 }
    score: final(dead)
    rivals:
      - { label: game-rival-nothing, score: free_dead, cost: 0 }
      - { label: game-rival-published, score: published_dead, cost: published_weeks }
      - { label: game-rival-floor, score: (1 - a) * (1 - 1 / k) }
    verdicts:
      - label: game-verdict-won-early
        when: final(dead) < 1.1 * (1 - a) * (1 - 1 / k) and final(t) > 60
        wins: true
      - { label: game-verdict-won, when: final(dead) < 1.1 * (1 - a) * (1 - 1 / k), wins: true }
      - { label: game-verdict-nothing, when: times_on(lockdown) < 1 }
      - { label: game-verdict-better, when: final(dead) < 0.9 * free_dead }
      - { label: game-verdict-traveller, when: times_on(traveller) > 0 }
      - { label: game-verdict-postponed, when: "when_on(lockdown, k * x) > 1" }
      - { label: game-verdict-late, when: 1 }
  charts:
    - kind: time
      x: *weeks
      y: *ill-people
      marks:
        - &game-band { spells: lockdown, label: game-lockdown }
        - &game-free { run: free, curve: y, label: game-free, color: muted, dash: dashed, weight: 0.7 }
        - &game-ill { curve: y, label: game-ill }

govern-again:
  <<: *govern
  game: { <<: *game, sees: [y, x] }
  charts:
    - kind: time
      x: *weeks
      y: *people
      marks:
        - *game-band
        - { atY: 1 / k, label: game-threshold, color: k, dash: dotted, weight: 0.9, place: end }
        - *game-free
        - { curve: x, label: game-susceptible }
        - *game-ill

once:
  <<: *experiment
  options: *with-others
  answers: [controls]
  numbers: [*free-dead, { <<: *dead-people, answer: true }, *lockdowns, { <<: *length, answer: true }]
  guess: { sketch: y, from: "when_off(lockdown, t)", within: 0.22 }
  charts:
    - <<: *all-states
      marks:
        - *band
        - { <<: *lock, answer: true }
        - { <<: *lift, answer: true }
        - &free-x { <<: [*free, *other], curve: x, label: quarantine-free-x }
        - &free-z { <<: [*free, *other], curve: z, label: quarantine-free-z }
        - &free-toll { <<: [*free, *other], curve: dead, label: quarantine-free-dead }
        - &ruled-x { <<: [*ruled, *other], curve: x }
        - &ruled-z { <<: [*ruled, *other], curve: z }
        - &ruled-toll { <<: [*ruled, *other], curve: dead }
        - *free-ill
        - { <<: *ruled-ill, answer: true }

repeat:
  <<: *experiment
  presets:
    - { set: model=one-lockdown, label: quarantine-once }
    - { set: model=many-lockdowns, label: quarantine-repeated }
  answers: [controls]
  options: *with-others
  numbers: [*free-dead, *dead-people, *lockdowns, *length]
  charts:
    - <<: *all-states
      marks: [*band, *lock, *lift, *free-x, *free-z, *free-toll, *ruled-x, *ruled-z, *ruled-toll, *free-ill, *ruled-ill]

why:
  <<: *experiment
  stacked: true
  numbers:
    - { label: quarantine-on-release, value: "when_off(lockdown, k * x)", color: k }
    - *peak-people
    - *dead-people
  charts: [*waves, *fuel]

floor:
  <<: *against-free
  model: last-lockdown
  sliders: { lock_x: 0.01 }
  slidersInPeople: [lock_x]
  numbers:
    - *free-dead
    - *dead-people
    - { label: quarantine-floor, value: (1 - a) * (1 - 1 / k), when: k > 1, inPeople: true, answer: true }
    - &at-end { label: quarantine-at-end, value: k * final(x), color: k }
  charts:
    - kind: time
      x: *weeks
      y: *people
      marks:
        - *band
        - { atY: 1 / k, label: game-threshold, color: k, dash: dotted, weight: 0.9, place: middle, answer: true }
        - { atY: lock_x, drag: true, label: quarantine-lock, color: ink, place: start }
        - { <<: *free, curve: x, label: quarantine-free-x }
        - *free-ill
        - { <<: *ruled, curve: x, place: start, ghost: false }
        - *ruled-ill

rule:
  <<: *against-free
  model: own-rule
  stacked: true
  sliders: { k_locked: 0.05 }
  numbers: [*dead-people, *peak-people, { <<: *locked, when: final(lockdown) < 1 }, *at-end]
  notes:
    - { label: quarantine-never-lifted, when: ended > 0 and final(lockdown) > 0 }
    - {
        label: quarantine-postponed,
        when: ended > 0 and k * final(x) > 1.0001 and time_on(lockdown) > 0,
        value: k * final(x),
      }
    - *outbreak
  charts:
    - kind: time
      x: *weeks
      y: *small
      addedStates: true
      marks:
        - *band
        # A run stops when the disease is gone, but a lockdown that is still on then goes on.
        - &still-locked { band: [final(t), 1000], opacity: 0.16, when: final(lockdown) > 0 }
        - *free-ill
        - *ruled-ill
    - <<: *fuel
      marks:
        - { spells: lockdown }
        - *still-locked
        - *safe
        - *free-fuel
        - *ruled-fuel
        - { <<: *ruled, segment: [final(t), k * final(x), 1000, k * final(x)], color: k, when: final(lockdown) > 0 }

vaccination:
  <<: *against-free
  model: vaccination
  sliders: { drive: 0.01, week: 0.25, rate: 0.005 }
  slidersInPeople: [drive]
  notes: *outbreak
  answers: [controls]
  guess: { marker: y, truth: 1 - 1 / k, within: 0.04, works: above, sets: drive }
  numbers:
    [
      *free-dead,
      *dead-people,
      *peak-people,
      { label: quarantine-vaccinated, value: final(v), color: v, inPeople: true },
    ]
  charts:
    - kind: time
      x: *weeks
      y: *people
      marks:
        - { atY: 1 / k, label: game-threshold, color: k, dash: dotted, weight: 0.9, answer: true }
        - { atX: week, drag: true, label: quarantine-drive, color: v, place: middle }
        - *free-ill
        - { curve: x, ghost: false }
        - { curve: v, dash: mixed, ghost: false }
        - *ruled-ill

timing:
  <<: *against-free
  model: timed-lockdown
  params: { lock_at: 0.03 }
  sliders: { lock_at: 0.001, length: 0.1 }
  slidersInPeople: [lock_at]
  answers: [controls]
  guess: { marker: y, truth: free_peak / (2 - exp(-length)), within: 0.009, sets: lock_at }
  numbers: [{ label: quarantine-peak-free, value: free_peak, inPeople: true }, *peak-people, *dead-people]
  charts:
    - <<: *waves
      marks: [*band, *lock, *free-ill, *ruled-ill]

ceiling:
  <<: *town
  model: ceiling
  stacked: true
  runs:
    free: { model: soft, gives: { free_dead: final(dead) } }
  sliders: { ceiling: 0.001 }
  slidersInPeople: [ceiling]
  numbers:
    - *free-dead
    - { <<: *dead-people, answer: true }
    - { label: quarantine-held, value: time_on(holding), answer: true }
  notes: *outbreak
  answers: [controls]
  guess: { marker: x, truth: "when_off(holding, t)", within: 3, x: [0, 60] }
  charts:
    - kind: time
      x: *weeks
      y: { <<: *ill-people, include: [0.16] }
      marks:
        - { spells: holding, label: quarantine-holding, answer: true }
        - { atY: ceiling, drag: true, label: quarantine-ceiling, color: ink, place: middle }
        - *free-ill
        - { <<: *ruled-ill, answer: true }
    - kind: time
      x: *weeks
      y: { label: quarantine-axis-contagion, min: 0, include: [2] }
      marks:
        - { spells: holding, answer: true }
        - { <<: *free, curve: k, label: quarantine-free, color: muted }
        - { <<: *ruled, curve: contagion, label: quarantine-allowed, color: k, place: middle, answer: true }

challenge:
  <<: *town
  model: challenge
  options: { played: { value: 0, hidden: true } }
  slidersInPeople: [lock_at]
  sliders: { budget: 2, lock_at: 0.001, lift: 0.05, k_locked: 0.05 }
  numbers: [*dead-people, *locked, *lockdowns, *peak-people]
  notes:
    - { label: quarantine-postponed, when: k * final(x) >= 1, value: k * final(x) }
    - { label: quarantine-overspent, when: time_on(lockdown) > budget + 1e-6 }
  challenge:
    goal: final(dead)
    cost: time_on(lockdown)
    subjectTo: k * final(x) < 1
    free: [lock_at, lift, k_locked]
    budget: budget
    budgets: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20]
    target: { cost: 6, goal: 0.055 }
  game:
    switch: lockdown
    sees: [y]
    height: 0.04
    budget: budget
    pace: 0.45 + (if lockdown then 0.5 else 0.4 + t^2 / 150) / (1 + y / 0.002)
    score: final(dead)
    news:
      - { label: game-news-overflow, when: y > 0.025 }
      - { label: game-news-creeping, when: y < 3 * y0 and k * x > 1 and spent > 0 and not lockdown }
  charts:
    - kind: time
      x: *weeks
      y: { <<: *ill-people, include: [0.16] }
      marks:
        - *band
        - { atY: 0.025, label: soft-capacity, dash: dashed, place: middle }
        - { <<: *lock, when: played < 1 }
        - *game-ill
    - kind: front
      x: { label: quarantine-axis-locked, min: 0, include: [20] }
      y: { label: soft-axis-dead-people, inPeople: true, min: 0, include: [0.12] }
