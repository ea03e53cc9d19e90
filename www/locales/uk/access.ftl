## A chart in words

describe-range = По горизонтальній осі — { $axis }: від { $from } до { $to }.
describe-empty = На графіку нічого немає.
describe-level = { $name }: лінія тримається на рівні { $start }.
describe-rise = { $name }: крива зростає від { $start } до { $end }.
describe-fall = { $name }: крива спадає від { $start } до { $end }.
describe-peak = { $name }: на початку { $start }, на піку { $value } ({ $axis }: { $at }), наприкінці { $end }.
describe-peaks = { $name }: на початку { $start }, наприкінці { $end }. Піків: { $count }; найвищий дорівнює { $value } ({ $axis }: { $at }).
describe-dip = { $name }: на початку { $start }, у мінімумі { $value } ({ $axis }: { $at }), наприкінці { $end }.
describe-path = { $name }: траєкторія з точки ({ $from }; { $start }) у точку ({ $to }; { $end }), найвища точка — ({ $at }; { $value }).
describe-dot = { $name }: точка на висоті { $value } ({ $axis }: { $at }).
describe-dots = { $name }: точки на висоті від { $low } до { $value } ({ $axis }: { $at }). Їхня кількість: { $count }.
describe-band = { $name }: зафарбована смуга. У найширшому місці ({ $axis }: { $at }) вона сягає від { $low } до { $high }.
describe-bars = { $name }: гістограма від { $from } до { $to }. Висота найвищого стовпчика — { $value } ({ $axis }: { $at }).
describe-area = { $name }: зафарбована область від { $from } до { $to }. Її найбільша висота — { $value } ({ $axis }: { $at }).
describe-stretch = { $name }: зафарбовано проміжок від { $from } до { $to }.
describe-stretches = { $name }: перший зафарбований проміжок — від { $from } до { $to }. Таких проміжків: { $count }.
describe-vertical = { $name }: вертикальна лінія на позначці { $value }.
describe-horizontal = { $name }: горизонтальна лінія на рівні { $value }.
describe-map = { $name }: карта, найменше значення — { $low } ({ $axis }: { $lowX }; { $up }: { $lowY }), найбільше — { $high } ({ $axis }: { $highX }; { $up }: { $highY }).
describe-faint = Блідих кривих з інших розрахунків: { $count }.
describe-more = Інших позначок, не описаних тут: { $count }.
random-run = реалізація { $number }

## The two columns that a shaded band has in a table

band-low = { $name }, нижня межа
band-high = { $name }, верхня межа
