format: 2
test_set: 2
reference: gost-30319.3-2015
conformity: true
seed: 5
mixtures: 2
points_per_mixture: 4
sour: false
pressure: 0.1..12
temperature: 250..340
components:
- methane
- ethane
- nitrogen
- carbon_dioxide
phase: gas
