# A plan for a vendor's program. Copy it, and keep what you need: every key may be left out.
#
#   gasattest attest --plan examples/vendor-plan.yaml --exec 'python3 examples/python/nx19.py'
#
# docs/formats.md lists all the keys. Paths start from this file's folder.
format: 3

# The equation of GOST 30319.3-96 makes this an attestation by its section 6.
# Name the method that the program claims, such as nx19, to test its conformity instead.
reference: gost-30319.3-96

# The scope that the vendor declares.
scope_of: nx19 # leave out whatever this method does not cover; the keys below narrow it further
input: standard_density # or composition
properties: [K, density] # each must be answered
pressure: 0.1..7.5 # MPa, absolute
temperature: 270..320 # K
rho_c: 0.67..0.76 # kg/m3
mole_percent:
  nitrogen: 0..10
  carbon_dioxide: 0..3

# In percent. With no limit the error is determined, and nothing is passed or failed.
limits: # on the combined error
  K: 1
  density: 1
max_deviation: # on every single deviation
  density: 2

software:
  name: Example NX19
  version: "1.0"
  files:
    - path: python/nx19.py # its SHA-256, MD5 and CRC32 go on the certificate
      # sha256: the checksum that the vendor declares; md5 and crc32 work too

# Until the laboratory is named, the certificate is marked as a draft.
laboratory:
  name:
  address:
  accreditation:
  approver_position:
  approver_name:
  logo: # a PNG or JPEG file
customer:
  name:
  address:
certificate:
  number:
  date: # as 2026-01-31 or 31.01.2026; the date of the run if blank
  replaces:
