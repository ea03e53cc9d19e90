## A chart in words, for a screen reader and above the chart's table. $name is a curve's label and $axis the label of the
## horizontal axis, both in the nominative. The other arguments are numbers, already written out; only $count is a number.

describe-range = Along the horizontal axis, { $axis }: from { $from } to { $to }.
describe-empty = Nothing is drawn.
describe-level = { $name }: stays at { $start }.
describe-rise = { $name }: rises from { $start } to { $end }.
describe-fall = { $name }: falls from { $start } to { $end }.
describe-peak = { $name }: starts at { $start }, peaks at { $value } ({ $axis }: { $at }) and ends at { $end }.
describe-peaks = { $name }: starts at { $start } and ends at { $end }. Peaks: { $count }; the highest is { $value } ({ $axis }: { $at }).
describe-dip = { $name }: starts at { $start }, is lowest at { $value } ({ $axis }: { $at }) and ends at { $end }.
describe-path = { $name }: a path from the point ({ $from }; { $start }) to ({ $to }; { $end }), highest at ({ $at }; { $value }).
describe-dot = { $name }: a point at { $value } ({ $axis }: { $at }).
describe-dots = { $name }: points from { $low } up to { $value } ({ $axis }: { $at }). Their number: { $count }.
describe-band = { $name }: a shaded band. Where it is widest ({ $axis }: { $at }), it spans { $low } to { $high }.
describe-bars = { $name }: a histogram from { $from } to { $to }. Its tallest bar is { $value } ({ $axis }: { $at }).
describe-area = { $name }: a shaded area from { $from } to { $to }. It is tallest at { $value } ({ $axis }: { $at }).
describe-stretch = { $name }: shaded from { $from } to { $to }.
describe-stretches = { $name }: shaded first from { $from } to { $to }. Such stretches: { $count }.
describe-vertical = { $name }: a vertical line at { $value }.
describe-horizontal = { $name }: a horizontal line at { $value }.
describe-map = { $name }: a map, least at { $low } ({ $axis }: { $lowX }; { $up }: { $lowY }) and greatest at { $high } ({ $axis }: { $highX }; { $up }: { $highY }).
describe-faint = Faint curves, of other runs: { $count }.
describe-more = Further marks, not described here: { $count }.
random-run = run { $number }

## The two columns that a shaded band has in a table

band-low = { $name }, lower edge
band-high = { $name }, upper edge
