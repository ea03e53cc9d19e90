## The bar

present = Презентація
present-count = { $number } / { $count }
present-back = Назад
present-text = Текст
present-qr = QR-код
present-keys = Клавіші
present-leave = Вийти
present-close = Закрити
present-game-skip = Shift + → пропустить гру.
present-game-on = PageUp — пауза. Shift + → пропустить гру.
present-game-paused = Пауза. Ще раз PageUp — скинути гру.

## What the clicker's button will do next

present-to-more = Далі
present-to-try = Спробувати
present-to-play = Запустити
present-to-game = Почати гру
present-to-lock = { game-lock }
present-to-open = { game-open }
present-to-resume = Продовжити
present-to-question = Запитання
present-to-reveal = Відповідь
present-to-right-choice = Правильна відповідь
present-to-explanation = Пояснення
present-to-step = Наступний крок
present-to-lesson = Наступний урок
present-to-end = Кінець

## The keys

present-keys-forward = Уперед: запитання, відповідь, пояснення, кожна кнопка в тексті, наступний крок
present-keys-back = Назад тим самим шляхом
present-keys-skip = На цілий крок уперед або назад
present-keys-game = У грі: PageDown зачиняє й відчиняє місто або продовжує гру. PageUp — пауза, ще раз — скинути гру. Shift + → пропускає її.
present-keys-vote = Записати кількість піднятих рук; ще раз — друге голосування. На графіку — намалювати здогад аудиторії стрілками.
present-keys-qr = QR-код цього кроку
present-keys-text = Сховати або показати текст. Запитання залишаються.
present-keys-leave = Вийти з показу

## Why there is no QR code

present-qr-file = QR-коду немає: ця копія Epilab — файл на вашому комп’ютері, і з телефона його не відкрити. Ведіть показ із сайту, де розміщено Epilab, або надішліть файл студентам.
present-qr-local = QR-коду немає: адреса цієї сторінки працює лише на вашому комп’ютері. Відкрийте Epilab за адресою комп’ютера в мережі аудиторії або із сайту, де його розміщено.

## A show of hands

vote-first = Голосування
vote-second = Друге голосування
vote-remove = Стерти
vote-remove-second = Стерти друге
vote-how = Після кожного числа натисніть Enter.
vote-totals = Голосів: { $totals }
vote-by-drawing = Тут руки не рахують: намалюйте здогад аудиторії на графіку мишею або стрілками. PageDown покаже відповідь.
vote-no-question = Голосують у запитаннях із варіантами.
vote-hands = Голосів за { $letter }, голосування { $round }
vote-percent = { $percent } %
vote-unreadable = Потрібне ціле число від 0 до { $most }.
