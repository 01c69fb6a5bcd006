# Таблица LL(1) и разбор по ней: сначала своя грамматика у каждого студента, затем общая.
id: course-ru                 # имя задания в базе данных и в каждом бланке
title: Таблица LL(1) и предиктивный анализ
language: ru

# Обозначения курса.
notation:
  table_cells: production     # в ячейках сами продукции, а не их номера
  stack_top: left             # вершина стека слева
  trace_rows: after           # строка показывает состояние после своего действия

# Чтобы задать срок сдачи и штраф за опоздание, раскомментируйте:
# due: 2027-01-15 23:59
# timezone: Europe/Moscow
# late: {percent_per_day: 10, max_days: 3}

exercises:
  - id: own
    title: Ваша грамматика
    prompt: Найдите множества, постройте по ним таблицу, а затем разберите с её помощью входную строку.
    generate: {with: [ll1, nullable], difficulty: medium}
    # Вопрос стоит 1 балл, если не указано иное.
    ask: [first, follow, {kind: table, points: 3}, {kind: trace, points: 3}]
  - id: expressions
    title: Арифметические выражения
    prompt: Эта грамматика описывает суммы и произведения со скобками.
    grammar: |
      E -> T E'
      E' -> + T E' | ε
      T -> F T'
      T' -> * F T' | ε
      F -> ( E ) | id
    ask:                      # грамматика у всех одна, а вход выбирается случайно
      - {kind: table, points: 2}
      - {kind: trace, points: 3}
