## A chart in words. A label may be of any gender or number, so no verb agrees with it.

describe-range = По горизонтали — { $axis }: от { $from } до { $to }.
describe-empty = График пуст.
describe-level = { $name }: постоянное значение { $start }.
describe-rise = { $name }: рост от { $start } до { $end }.
describe-fall = { $name }: спад от { $start } до { $end }.
describe-peak = { $name }: в начале { $start }, на пике { $value } ({ $axis }: { $at }), в конце { $end }.
describe-peaks = { $name }: в начале { $start }, в конце { $end }. Пиков: { $count }; самый высокий — { $value } ({ $axis }: { $at }).
describe-dip = { $name }: в начале { $start }, в минимуме { $value } ({ $axis }: { $at }), в конце { $end }.
describe-path = { $name }: линия из точки ({ $from }; { $start }) в точку ({ $to }; { $end }), высшая точка — ({ $at }; { $value }).
describe-dot = { $name }: точка на высоте { $value } ({ $axis }: { $at }).
describe-dots = { $name }: точки на высоте от { $low } до { $value } ({ $axis }: { $at }). Всего точек: { $count }.
describe-band = { $name }: закрашенная полоса. В самом широком месте ({ $axis }: { $at }) — от { $low } до { $high }.
describe-bars = { $name }: гистограмма от { $from } до { $to }. Самый высокий столбец — { $value } ({ $axis }: { $at }).
describe-area = { $name }: закрашенная область от { $from } до { $to }. Её наибольшая высота — { $value } ({ $axis }: { $at }).
describe-stretch = { $name }: закрашен участок от { $from } до { $to }.
describe-stretches = { $name }: первый закрашенный участок — от { $from } до { $to }. Всего участков: { $count }.
describe-vertical = { $name }: вертикальная линия на отметке { $value }.
describe-horizontal = { $name }: горизонтальная линия на уровне { $value }.
describe-map = { $name }: карта с минимумом { $low } ({ $axis }: { $lowX }; { $up }: { $lowY }) и максимумом { $high } ({ $axis }: { $highX }; { $up }: { $highY }).
describe-faint = Бледных кривых из других расчётов: { $count }.
describe-more = Других элементов, здесь не описанных: { $count }.
random-run = реализация { $number }

## The two columns that a shaded band has in a table

band-low = { $name }, нижняя граница
band-high = { $name }, верхняя граница
