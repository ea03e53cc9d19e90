## Opening and saving

lab-short = Лаборатория
lab-tools = Открытие, сохранение и экспорт
lab-gallery = Галерея
lab-starting-points = Заготовки
lab-drafts = Черновики
lab-drafts-help = Черновики хранятся только в этом браузере. Чтобы взять черновик с собой, сохраните его в файл.
lab-no-drafts = Черновик появится здесь, как только вы что-нибудь измените.
lab-untitled = Без названия
lab-delete = Удалить «{ $name }»
lab-delete-sure = Удалить черновик «{ $name }» безвозвратно?
lab-open = Открыть
lab-save = Сохранить
lab-python = Скачать модель как скрипт для Python с SciPy
lab-octave = Скачать модель как скрипт для Octave или MATLAB
lab-saved = Черновик сохранён в этом браузере.
lab-not-saved = Хранилище браузера недоступно или заполнено, поэтому черновик не сохранён. Чтобы не потерять модель, нажмите «Сохранить» или «Ссылка».
lab-reset = Сбросить ползунки
file-too-large = Файл «{ $name }» слишком велик для модели. Она может занимать не более 128 КБ.
file-not-text = Файл «{ $name }» не текстовый. Сохраните модель в своём редакторе как обычный текст.
file-newer = Файл «{ $name }» сохранён в более новой версии Epilab. Откройте его в ней.
file-unreadable = Браузеру не удалось прочитать файл «{ $name }».

## The run

lab-curves = Расчёт
lab-axis-values = значение
lab-shown = Какие кривые рисовать
lab-until = До t =
lab-pin = Оставить след
lab-pinned = След { $number }: { $values }
lab-as-written = как в тексте
lab-unpin = Убрать: { $name }
lab-stopped = Расчёт остановлен по условию «stop» при t = { $time }.
lab-never-stops = К моменту t = { $time } условие «stop» так и не выполнилось.
lab-stops-at-once = Условие «stop» выполняется сразу, поэтому расчёт показан без него.
lab-cut-short = Расчёт не удалось продолжить дальше t = { $time }. Причина указана под текстом модели.
lab-structure = Схема и уравнения
lab-phase = Фазовая плоскость
lab-across = По горизонтали
lab-up = По вертикали
lab-start = начало
lab-no-arrows = Стрелок нет: одни эти два состояния не определяют, куда решение пойдёт дальше.

## R0

lab-r0 = R₀ шаг за шагом
lab-herd = Коллективный иммунитет: R₀ снизится до 1, если в каждой группе восприимчивых иммунизировать долю { $value }.
lab-no-spread = R₀ не больше 1, поэтому несколько больных эпидемии не вызовут.
lab-threshold-of = Порог по
lab-threshold = R₀ = 1 при { $name } = { $value }.
lab-period = Период
lab-periodic = По критерию Флоке R₀ = { $value }.
lab-effective = Эффективное R
lab-effective-help = Сколько человек заразил бы один больной, останься всё таким, как в этот момент.

## Sweeps and sensitivity

lab-sweep = Перебор параметров
lab-result = Результат
lab-against = в зависимости от
lab-and = и
lab-nothing-else = больше ничего
lab-gaps = Пропуски — там, где расчёт не удался или результат не определён.
lab-sensitivity = Чувствительность
lab-sensitivity-help = На сколько процентов меняется каждый результат, когда параметр растёт на 1 %. Учтены только нарисованные кривые; параметров берётся не более { $most }.
result-peak = Пик { $name }
result-peak_time = Время пика { $name }
result-final = { $name } в конце
result-time_on = Время действия { $name }
result-length = Длительность расчёта
