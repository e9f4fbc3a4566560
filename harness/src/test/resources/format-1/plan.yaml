format: 1
reference: gerg-2008
conformity: true
seed: 7
mixtures: 6
points_per_mixture: 4
sour: false
pressure: 0.1..20
temperature: 250..340
properties:
- z
max_deviation:
  z: 0.001
