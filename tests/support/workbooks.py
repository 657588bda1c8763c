"""Workbooks for tests, written by GDAL."""

from datetime import date

from osgeo import ogr


def write_workbook(path, **sheets):
    """Each sheet is a header and rows. A column takes the type of its last cell."""
    kinds = {str: ogr.OFTString, int: ogr.OFTInteger, float: ogr.OFTReal, date: ogr.OFTDate}
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(path))
    for name, (header, *rows) in sheets.items():
        sheet = book.CreateLayer(name)
        for heading, cell in zip(header, rows[-1]):
            sheet.CreateField(ogr.FieldDefn(heading, kinds[type(cell)]))
        for row in rows:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for index, cell in enumerate(row):
                if cell is not None:
                    feature.SetField(index, str(cell) if isinstance(cell, date) else cell)
            sheet.CreateFeature(feature)
    del sheet, book
    return path
