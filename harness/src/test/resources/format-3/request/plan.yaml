format: 3
test_set: 3
reference: gost-r-70927-2023-corrector
conformity: true
seed: 7
short: true
decimals:
  conversion_factor: 4
as_read:
- p
sour: false
phase: any
properties:
- conversion_factor
