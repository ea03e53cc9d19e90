shared:
  - &by-r { model: sir-by-r, sliders: { R: 0.1 }, span: 20 }
  - &fades { label: forecast-fades, when: peak_time(i) <= 0 }
  - &time { label: forecast-axis-time, min: 0 }
  - &r-axis { label: forecast-axis-r, min: 0, max: 12 }
  - &over-r { kind: function, over: R, range: [0.5, 12], points: 116, x: *r-axis }
  - &peak-i { label: number-peak, value: peak(i), color: y }
  - &escapes { label: number-spared, value: "never_infected(R, i0)", color: x }
  - &grey { color: muted, weight: 0.55, place: peak, run: fixed, answer: true }
  - &fixed { fixed: { params: { R: 2, i0: 0.001 } } }
  - &few { label: forecast-few, run: fixed, dash: solid }
  - &some { label: forecast-some, run: fixed, dash: dashed }
  - &many { label: forecast-many, run: fixed, dash: dotted }

start:
  <<: *town
  model: sir
  span: 20
  opens: playing
  sliders: { beta: 0.1, gamma: 0.05, immune: 0.01 }
  numbers:
    - { label: forecast-r, value: r0_at_start() }
    - { <<: *peak-i, inPeople: true }
    - { label: forecast-needed, value: "max(0, 1 - gamma / beta)", inPeople: true, answer: true }
  notes: [*fades]
  charts:
    - kind: time
      x: *weeks
      y: *people
      addedStates: true
      marks: [{ area: [0, i], color: y, opacity: 0.14 }, { curve: s, place: start }, { curve: r }, { curve: i }]

path:
  <<: *by-r
  params: { R: 2.5 }
  runs: *fixed
  numbers: [*peak-i, *escapes]
  guess: { sketch: &path 1 - s + ln(s / (1 - i0)) * (1 - i0) / R, x: [0.003, 1] }
  answers: [controls]
  notes: [*fades]
  charts:
    - kind: function
      over: s
      range: [0.000001, 0.999]
      points: 334
      x: { label: quantity-s, min: 0, max: 1 }
      y: { label: quantity-i, min: 0, max: 0.8 }
      marks:
        - { <<: *grey, curve: 1 - s + ln(s / 0.999) * 0.999 / 1.5, label: forecast-r-1-5 }
        - { <<: *grey, curve: 1 - s + ln(s / 0.999) * 0.999 / 2, label: forecast-r-2 }
        - { <<: *grey, curve: 1 - s + ln(s / 0.999) * 0.999 / 3, label: forecast-r-3 }
        - { <<: *grey, curve: 1 - s + ln(s / 0.999) * 0.999 / 4, label: forecast-r-4 }
        - { <<: *grey, curve: 1 - s + ln(s / 0.999) * 0.999 / 6, label: forecast-r-6 }
        - { <<: *grey, curve: 1 - s + ln(s / 0.999) * 0.999 / 10, label: forecast-r-10 }
        - { curve: *path, label: forecast-yours, color: y, weight: 1.2, place: peak }

escape:
  <<: [*by-r, *town]
  sliders: { R: 0.1, i0: 0.001 }
  options: { log: { value: 0 } }
  numbers:
    - { <<: *escapes, inPeople: true }
    - { label: forecast-ever-ill, value: "1 - never_infected(R, i0)", color: y, inPeople: true }
  charts:
    - <<: *over-r
      y: { label: forecast-axis-escape, min: 0, max: 1, log: [0.000001, 1] }
      marks:
        - { curve: "min(1 / R, 1)", label: forecast-at-peak, color: k, dash: dashed, weight: 0.7 }
        - { curve: "never_infected(R, i0)", label: forecast-never-ill, color: x, place: middle }
        - { dot: [R, "never_infected(R, i0)"], color: x, unfitted: true }

peak:
  <<: [*by-r, *town]
  params: { R: 6 }
  sliders: { R: 0.1, i0: 0.001 }
  numbers:
    - { label: forecast-by-formula, value: "forecast_peak(R, i0)", color: y, inPeople: true }
    - { label: forecast-by-run, value: peak(i), inPeople: true }
  runs: *fixed
  notes: [*fades]
  charts:
    - <<: *over-r
      y: { label: forecast-axis-peak-height, min: 0, max: 0.8 }
      marks:
        - { <<: *many, curve: "forecast_peak(R, 0.1)", color: y, place: middle, answer: true }
        - { <<: *few, curve: "forecast_peak(R, 0.001)", color: y, place: middle }
        - { dot: [R, peak(i)], label: front-now, unfitted: true }

time:
  <<: *by-r
  sliders: { R: 0.1, i0: 0.001 }
  numbers:
    - { label: forecast-peak-formula, value: "forecast_peak_time(R, i0)" }
    - { label: forecast-peak-run, value: peak_time(i), color: y }
    - { label: forecast-end-formula, value: "forecast_end_time(R, i0)" }
    - { label: forecast-end-run, value: final(t), color: y, when: ended > 0 }
  guess: { marker: x, truth: "forecast_peak_time(R, i0)", within: 0.7 }
  answers: [controls]
  notes: [*fades]
  charts:
    - kind: time
      x: *time
      y: { label: quantity-i, min: 0 }
      marks:
        - { area: [0, i], color: y, opacity: 0.14 }
        - {
            atX: "forecast_peak_time(R, i0)",
            label: forecast-peak,
            color: ink,
            dash: dashed,
            when: R > 1,
            place: start,
          }
        - { atX: "forecast_end_time(R, i0)", label: forecast-end, color: ink, dash: dashed, when: R > 1, place: middle }
        - { curve: i }

table:
  <<: *by-r
  runs: *fixed
  numbers:
    - { label: forecast-peak-formula, value: "forecast_peak_time(R, i0)" }
    - { label: forecast-end-formula, value: "forecast_end_time(R, i0)" }
  guess: { marker: y, chart: 1, truth: "forecast_end_time(R, i0)", within: 2, y: [0, 30] }
  answers: [controls]
  charts:
    - <<: &tabled { kind: function, over: R, range: [1.5, 12], points: 43, x: *r-axis }
      y: { label: forecast-axis-peak, min: 0 }
      marks:
        - { <<: *many, curve: "forecast_peak_time(R, 0.1)", color: y, place: start }
        - { <<: *some, curve: "forecast_peak_time(R, 0.01)", color: y, place: start }
        - { <<: *few, curve: "forecast_peak_time(R, 0.001)", color: y, place: start }
        - { dot: [R, "forecast_peak_time(R, i0)"], unfitted: true }
    - <<: *tabled
      y: { label: forecast-axis-end, min: 0 }
      marks:
        - { <<: *many, curve: "forecast_end_time(R, 0.1)", answer: true }
        - { <<: *some, curve: "forecast_end_time(R, 0.01)", answer: true }
        - { <<: *few, curve: "forecast_end_time(R, 0.001)", answer: true }
        - { dot: [R, "forecast_end_time(R, i0)"], unfitted: true }

diseases:
  <<: *by-r
  numbers: [{ label: forecast-needed, value: "max(0, 1 - 1 / R)", color: v, answer: true }, *peak-i, *escapes]
  charts:
    - kind: function
      over: R
      range: [1, 18]
      points: 171
      x: { label: forecast-axis-r, min: 0, max: 18 }
      y: *share
      marks:
        - { band: [2, 3], label: forecast-influenza, place: start }
        - { band: [5, 7], label: forecast-smallpox, place: start }
        - { band: [12, 18], label: forecast-measles, place: start }
        - { curve: "1 - never_infected(R, i0)", label: forecast-unchecked, color: y, dash: dashed, place: middle }
        - { curve: 1 - 1 / R, label: forecast-to-immunise, color: v, place: middle, answer: true }
        - { dot: [R, "max(0, 1 - 1 / R)"], color: v, answer: true }

networks:
  <<: [*by-r, *town]
  params: { R: 0.9 }
  span: 60
  stop: false
  sliders: { R: 0.05, i0: 0.001 }
  slidersInPeople: [i0]
  labels: { i0: forecast-paid }
  crowd: {}
  numbers: [{ label: forecast-won, value: 1 - final(s), inPeople: true }]
  charts:
    - kind: time
      x: *days
      y: { label: forecast-axis-users, inPeople: true, min: 0, include: [0.5] }
      marks: [{ curve: 1 - s, label: forecast-won-line, color: ink }, { curve: i, label: forecast-posting }]
