### Groups, such as ages or towns, in the views.

groups-apart = Each group apart
groups-some-drawn = Of a large group, at most { $most } evenly spaced members are drawn.
groups-values = Values of { $names }
groups-pick = Index { $number } of { $name }
groups-formula = This member is a formula, so it has no slider.
groups-fixed = Change { $names } in the text. A number that sizes a group or picks a member has no slider.
groups-within = From one member of { $from } to another.
groups-brackets = A condition in square brackets is 1 where it holds, and 0 elsewhere. A neighbour beyond the end of its group is 0.
groups-numbers-only = Formulas that would make a matrix too wide to read are left out.
word-member = member of a group
word-function = your function
