format: 3
test_set: 3
reference: gerg-91
conformity: true
seed: 183389822
short: true
decimals:
  K: 4
sour: false
phase: any
properties:
- K
laboratory:
  name: Пример лаборатории
customer:
  name: Пример заказчика
software:
  name: Пример корректора
  version: '2.1'
  checksums:
    crc32: 1a2b3c4d
item:
  type: Корректор объёма газа
  serial_number: '0412'
test:
  place: В лаборатории
  started: 24.12.2026
  finished: 24.12.2026
certificate:
  number: 18/26
answers_by: laboratory
