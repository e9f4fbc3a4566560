laboratory:
  name: Пример лаборатории
test:
  place: В лаборатории
