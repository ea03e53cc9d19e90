## The bar

present = Презентация
present-count = { $number } / { $count }
present-back = Назад
present-text = Текст
present-qr = QR-код
present-keys = Клавиши
present-leave = Выйти
present-close = Закрыть
present-game-skip = Shift + → пропустит игру.
present-game-on = PageUp — пауза. Shift + → пропустит игру.
present-game-paused = Пауза. Ещё раз PageUp — сброс игры.

## What the clicker's button will do next

present-to-more = Дальше
present-to-try = Попробовать
present-to-play = Запустить
present-to-game = Начать игру
present-to-lock = { game-lock }
present-to-open = { game-open }
present-to-resume = Продолжить
present-to-question = Вопрос
present-to-reveal = Ответ
present-to-right-choice = Верный ответ
present-to-explanation = Объяснение
present-to-step = Следующий шаг
present-to-lesson = Следующий урок
present-to-end = Конец

## The keys

present-keys-forward = Вперёд: вопрос, ответ, объяснение, каждая кнопка в тексте, следующий шаг
present-keys-back = Назад тем же путём
present-keys-skip = На целый шаг вперёд или назад
present-keys-game = В игре: PageDown вводит и снимает карантин или продолжает игру. PageUp — пауза, ещё раз — сброс игры. Shift + → пропускает её.
present-keys-vote = Записать число поднятых рук; ещё раз — второе голосование. На графике — нарисовать догадку зала стрелками.
present-keys-qr = QR-код этого шага
present-keys-text = Скрыть или показать текст. Вопросы остаются.
present-keys-leave = Выйти из показа

## Why there is no QR code

present-qr-file = QR-кода нет: эта копия Epilab — файл на вашем компьютере, и с телефона его не открыть. Ведите показ с сайта, где размещён Epilab, или разошлите файл студентам.
present-qr-local = QR-кода нет: адрес этой страницы работает только на вашем компьютере. Откройте Epilab по адресу компьютера в сети аудитории или с сайта, где он размещён.

## A show of hands

vote-first = Голосование
vote-second = Второе голосование
vote-remove = Стереть
vote-remove-second = Стереть второе
vote-how = После каждого числа нажмите Enter.
vote-totals = Голосов: { $totals }
vote-by-drawing = Здесь руки не считают: нарисуйте догадку зала на графике мышью или стрелками. PageDown покажет ответ.
vote-no-question = Голосуют в вопросах с вариантами.
vote-hands = Голосов за { $letter }, голосование { $round }
vote-percent = { $percent } %
vote-unreadable = Нужно целое число от 0 до { $most }.
