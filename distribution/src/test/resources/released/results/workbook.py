"""Writes a workbook with a sheet for each CSV file: workbook.py FILE CSV..."""

import csv
import re
import sys
import zipfile

MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
PACKAGE = "http://schemas.openxmlformats.org/package/2006"
TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def relationships(*targets):
    links = (f'<Relationship Id="r{i}" Type="{TYPES}/{kind}" Target="{to}"/>' for i, (kind, to) in enumerate(targets, 1))
    return f'<Relationships xmlns="{PACKAGE}/relationships">{"".join(links)}</Relationships>'


def cell(place, text):
    kind = "n" if re.fullmatch(r"[\d.]+", text) else "str"
    return f'<c r="{place}" t="{kind}"><v>{text}</v></c>'


def rows(file):
    with open(file) as table:
        return "".join(
            f'<row r="{i}">{"".join(cell(f"{chr(65 + j)}{i}", text) for j, text in enumerate(row))}</row>'
            for i, row in enumerate(csv.reader(table), 1)
        )


tables = dict(enumerate(sys.argv[2:], 1))
sheets = "".join(f'<sheet name="Sheet {i}" sheetId="{i}" r:id="r{i}"/>' for i in tables)
parts = "".join(
    f'<Override PartName="/xl/{name}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.{kind}+xml"/>'
    for name, kind in [("workbook", "sheet.main"), ("styles", "styles")]
)
with zipfile.ZipFile(sys.argv[1], "w") as book:
    book.writestr("[Content_Types].xml", f'<Types xmlns="{PACKAGE}/content-types">{parts}</Types>')
    book.writestr("_rels/.rels", relationships(("officeDocument", "xl/workbook.xml")))
    book.writestr("xl/workbook.xml", f'<workbook {MAIN} xmlns:r="{TYPES}"><sheets>{sheets}</sheets></workbook>')
    book.writestr("xl/_rels/workbook.xml.rels", relationships(*(("worksheet", f"{i}.xml") for i in tables)))
    book.writestr("xl/styles.xml", f"<styleSheet {MAIN}/>")
    for i, file in tables.items():
        book.writestr(f"xl/{i}.xml", f"<worksheet {MAIN}><sheetData>{rows(file)}</sheetData></worksheet>")
