"""Writes the synthetic workbooks in this folder. Needs xlwt and odfpy."""

import datetime
import struct
import zipfile

import xlwt
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import CoveredTableCell, Table, TableCell, TableRow
from odf.text import P

# From B2 on. Each tool's name is merged over two rows; `double` is a formula that was never calculated.
TITLE = "Synthetic trials"
HEADER = ["tool", "v [m/min]", "pieces", "double"]
ROWS = [["A", 100.5, 12], [None, 150, datetime.date(2007, 9, 8)], ["B", 200, 5], [None, "250,25", 3]]

book = xlwt.Workbook()
sheet = book.add_sheet("Trials")
sheet.write(1, 1, TITLE)
for column, name in enumerate(HEADER, 1):
    sheet.write(3, column, name)
for row, (tool, speed, pieces) in enumerate(ROWS, 4):
    if tool:
        sheet.write_merge(row, row + 1, 1, 1, tool)
    sheet.write(row, 2, speed)
    sheet.write(row, 3, pieces, xlwt.easyxf(num_format_str="General" if isinstance(pieces, int) else "d-m-yy"))
    sheet.write(row, 4, xlwt.Formula(f"2*C{row + 1}"))
book.save("trials.xls")

book = xlwt.Workbook()
sheet = book.add_sheet("Corners")
sheet.write(0, 0, TITLE)
sheet.write(65535, 255, 1)
again = book.add_sheet("More corners")
again.write(0, 0, TITLE)
again.write(65535, 255, 1)
book.save("corners.xls")


def ods_cell(value, **more):
    if value is None:
        return CoveredTableCell()
    if isinstance(value, datetime.date):
        return TableCell(valuetype="date", datevalue=value.isoformat())
    if not isinstance(value, str):
        return TableCell(valuetype="float", value=value)
    cell = TableCell(valuetype="string", **more)
    cell.addElement(P(text=value))
    return cell


lines = [[], [ods_cell(TITLE)], [], [ods_cell(name) for name in HEADER]]
for row, (tool, speed, pieces) in enumerate(ROWS, 5):
    formula = TableCell(formula=f"of:=2*[.C{row}]")
    lines.append([ods_cell(tool, numberrowsspanned=2), ods_cell(speed), ods_cell(pieces), formula])
table = Table(name="Trials")
for cells in lines:
    line = TableRow()
    for cell in [TableCell(), *cells]:
        line.addElement(cell)
    table.addElement(line)
document = OpenDocumentSpreadsheet()
document.spreadsheet.addElement(table)
document.save("trials.ods")


# No library writes xlsb, so these are the records of Microsoft's [MS-XLSB], by their numbers there.
def record(kind, *parts):
    def varint(number):
        return bytes([number]) if number < 128 else bytes([number & 127 | 128]) + varint(number >> 7)

    return varint(kind) + varint(len(b"".join(parts))) + b"".join(parts)


def words(*numbers):
    return struct.pack(f"<{len(numbers)}I", *numbers)


def wide(text):
    return words(len(text)) + text.encode("utf-16-le")


cells = b""
for row, values in [(1, [TITLE]), (3, HEADER[:2]), *enumerate((values[:2] for values in ROWS), 4)]:
    cells += record(0, words(row), bytes(13))
    for column, value in enumerate(values, 1):
        if isinstance(value, str):
            cells += record(6, words(column, 0), wide(value))
        elif value:
            cells += record(5, words(column, 0), struct.pack("<d", value))
merges = record(177, words(2)) + record(176, words(4, 5, 1, 1)) + record(176, words(6, 7, 1, 1)) + record(178)
tab = record(156, words(0, 1), wide("rId1"), wide("Trials"))
OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
LINK = (
    '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">'
    f'<Relationship Id="rId1" Type="{OFFICE}/%s" Target="%s"/></Relationships>'
)
with zipfile.ZipFile("trials.xlsb", "w", zipfile.ZIP_DEFLATED) as archive:
    archive.writestr("_rels/.rels", LINK % ("officeDocument", "xl/workbook.bin"))
    archive.writestr("xl/_rels/workbook.bin.rels", LINK % ("worksheet", "worksheets/sheet1.bin"))
    archive.writestr("xl/workbook.bin", record(131) + record(143) + tab + record(144) + record(157) + record(132))
    sheet = record(148, words(1, 7, 1, 2)) + record(145) + cells + record(146) + merges
    archive.writestr("xl/worksheets/sheet1.bin", record(129) + sheet + record(130))
