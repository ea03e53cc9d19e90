## The crowd

tool-crowd = Люди
tool-crowd-help = Показати людей: кожна людина — значок
crowd-label = Кількість людей у кожному стані
crowd-one-each = Значок — одна людина
crowd-many-each = Людей на значок: { $people }
crowd-one-individual = Значок — одна особина
crowd-many-individuals = Особин на значок: { $people }
crowd-at-end = наприкінці, { $time }
crowd-at-peak = на піку, { $time }
crowd-others = усі інші
crowd-state-x = сприйнятливі
crowd-state-y = хворі
crowd-state-z = одужали
crowd-state-v = щеплені
crowd-state-V = щеплені V
crowd-no-flows = Люди переходять зі стану в стан потоками, а в цій моделі потоків немає. Запишіть рівняння через «flow».
crowd-too-large = У цій моделі забагато станів і потоків, щоб показати окремих людей.

## Its hospital

crowd-beds-taken = Зайнято ліжок: { $taken } із { $beds }
crowd-waiting = Чекають: { $count }
crowd-beds-for = Ліжка для
crowd-beds-nobody = без ліжок
crowd-beds-count = Кількість ліжок
