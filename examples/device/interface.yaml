# The register map of flow_computer.py.
format: 1
inputs:
  p:              {unit: kPa, register: 100, type: float32}
  T:              {unit: C,   register: 102, type: float32}
  rho_c:          {register: 104, type: float32}
  nitrogen:       {unit: "%", register: 106, type: float32}
  carbon_dioxide: {unit: "%", register: 108, type: float32}
outputs:
  z:       {register: 200, table: input, type: float32}
  K:       {register: 202, table: input, type: float32}
  density: {register: 204, table: input, type: float32}
modbus:
  unit_id: 1
  order: CDAB
  wait: 0.02
  enter: {register: 10, value: 1}
  leave: {register: 10, value: 0}
  firmware:
    version:  {register: 300, table: input, type: text, length: 4}
    checksum: {register: 304, table: input, type: hex, length: 2, order: CDAB}
