### Groups, such as ages or towns, in the views.

groups-apart = Кожна група окремо
groups-some-drawn = З великої групи показано члени з рівним кроком, не більше { $most }.
groups-values = Значення { $names }
groups-pick = Індекс { $number } у { $name }
groups-formula = Цей член групи задано формулою, тому повзунка він не має.
groups-fixed = Змінюйте { $names } у тексті. Число, що задає розмір групи або вибирає її член, не має повзунка.
groups-within = Від одного члена групи { $from } до іншого.
groups-brackets = Умова у квадратних дужках дорівнює 1, коли вона виконується, і 0 в інших випадках. Сусід за краєм групи дорівнює 0.
groups-numbers-only = Формули, з якими матриця стала б заширокою, пропущено.
word-member = член групи
word-function = ваша функція
