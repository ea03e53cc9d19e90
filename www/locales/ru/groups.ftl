### Groups, such as ages or towns, in the views.

groups-apart = Каждая группа отдельно
groups-some-drawn = Из большой группы показаны члены с равным шагом, не больше { $most }.
groups-values = Значения { $names }
groups-pick = Индекс { $number } у { $name }
groups-formula = Этот член группы задан формулой, поэтому ползунка у него нет.
groups-fixed = Меняйте { $names } в тексте. У числа, которое задаёт размер группы или выбирает её член, нет ползунка.
groups-within = От одного члена группы { $from } к другому.
groups-brackets = Условие в квадратных скобках равно 1, когда оно выполнено, и 0 в остальных случаях. Сосед за краем группы равен 0.
groups-numbers-only = Формулы, с которыми матрица стала бы слишком широкой, опущены.
word-member = член группы
word-function = ваша функция
