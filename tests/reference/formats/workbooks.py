"""Writes the workbooks of this folder, with XlsxWriter and xlwt. Run it here."""
import xlsxwriter
import xlwt

MARCH_1_2024 = {1900: 45352, 1904: 43890}
SECOND = 1 / 86400


def moments(calendar):
    """Rows 4 to 8 of the first column, as days and a format."""
    day = MARCH_1_2024[calendar]
    exact = "yyyy-mm-dd hh:mm:ss.000"
    return [(0.375, "hh:mm"), (day + 0.25 * SECOND, exact), (day + 0.5 * SECOND, exact), (day, "m/d/yy"), (2.5, '0.0 "days"')]


for calendar in 1900, 1904:
    with xlsxwriter.Workbook(f"cells-{calendar}.xlsx", {"date_1904": calendar == 1904}) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["item", "count"])
        sheet.merge_range(1, 0, 2, 0, "merged")
        for row, (days, code) in enumerate(moments(calendar), 3):
            sheet.write(row, 0, days, book.add_format({"num_format": code}))
        sheet.write_column(1, 1, range(11, 18))

    book = xlwt.Workbook()
    book.dates_1904 = calendar == 1904
    sheet = book.add_sheet("Sheet1")
    sheet.write(0, 0, "item")
    sheet.write(0, 1, "count")
    sheet.write_merge(1, 2, 0, 0, "merged")
    for row, (days, code) in enumerate(moments(calendar), 3):
        sheet.write(row, 0, days, xlwt.easyxf(num_format_str=code))
    for row in range(1, 8):
        sheet.write(row, 1, 10 + row)
    book.save(f"cells-{calendar}.xls")
