# SD 13-2008 over its whole range. GOST 30319.3-96 stops at 12 MPa, so the reference is GERG-2008.
#
#   gasattest attest sd-13-2008-detail --plan examples/sd-13-2008-to-25-mpa.yaml
format: 3
reference: gerg-2008
properties: [isentropic_exponent]
pressure: 0.1..25
temperature: 250..320
