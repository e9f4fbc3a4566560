"""Writes a workbook with a gas on each of two sheets: two_sheets.py FILE."""

import sys
import zipfile

MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
PACKAGE = "http://schemas.openxmlformats.org/package/2006"
TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def relationships(*targets):
    links = (f'<Relationship Id="r{i}" Type="{TYPES}/{kind}" Target="{to}"/>' for i, (kind, to) in enumerate(targets, 1))
    return f'<Relationships xmlns="{PACKAGE}/relationships">{"".join(links)}</Relationships>'


rows = "".join(
    f'<row r="{i}"><c r="A{i}" t="str"><v>{name}</v></c><c r="B{i}" t="str"><v>{amount}</v></c></row>'
    for i, (name, amount) in enumerate([("component", "mol %"), ("methane", 97), ("ethane", 3)], 1)
)
sheets = "".join(f'<sheet name="Gas {i}" sheetId="{i}" r:id="r{i}"/>' for i in (1, 2))
parts = "".join(
    f'<Override PartName="/xl/{name}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.{kind}+xml"/>'
    for name, kind in [("workbook", "sheet.main"), ("styles", "styles")]
)
with zipfile.ZipFile(sys.argv[1], "w") as book:
    book.writestr("[Content_Types].xml", f'<Types xmlns="{PACKAGE}/content-types">{parts}</Types>')
    book.writestr("_rels/.rels", relationships(("officeDocument", "xl/workbook.xml")))
    book.writestr("xl/workbook.xml", f'<workbook {MAIN} xmlns:r="{TYPES}"><sheets>{sheets}</sheets></workbook>')
    book.writestr("xl/_rels/workbook.xml.rels", relationships(("worksheet", "1.xml"), ("worksheet", "2.xml")))
    book.writestr("xl/styles.xml", f"<styleSheet {MAIN}/>")
    for i in (1, 2):
        book.writestr(f"xl/{i}.xml", f"<worksheet {MAIN}><sheetData>{rows}</sheetData></worksheet>")
