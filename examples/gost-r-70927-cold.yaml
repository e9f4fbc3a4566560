# GOST R 70927-2023 over its whole range. GOST 30319.3-96 starts at 240 K, so the reference is GERG-2008.
#
#   gasattest attest gost-r-70927-2023 --plan examples/gost-r-70927-cold.yaml
format: 3
reference: gerg-2008
temperature: 220..<250 # 250 K itself is outside the method's scope
