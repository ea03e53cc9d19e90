## The crowd

tool-crowd = Люди
tool-crowd-help = Показать людей: каждый человек — значок
crowd-label = Число людей в каждом состоянии
crowd-one-each = Значок — один человек
crowd-many-each = Значок — { $people } чел.
crowd-one-individual = Значок — одна особь
crowd-many-individuals = Особей на значок: { $people }
crowd-at-end = в конце, { $time }
crowd-at-peak = на пике, { $time }
crowd-others = все остальные
crowd-state-x = восприимчивые
crowd-state-y = больные
crowd-state-z = выздоровевшие
crowd-state-v = привитые
crowd-state-V = привитые V
crowd-no-flows = Люди переходят из состояния в состояние по потокам, а в этой модели потоков нет. Перепишите уравнения с помощью «flow».
crowd-too-large = В этой модели слишком много состояний и потоков, чтобы показать отдельных людей.

## Its hospital

crowd-beds-taken = Занято коек: { $taken } из { $beds }
crowd-waiting = Ждут: { $count }
crowd-beds-for = Койки для
crowd-beds-nobody = без коек
crowd-beds-count = Число коек
