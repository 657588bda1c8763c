"""Known terrain for the DEM: its contours by GDAL, and its streams by flooding from the edge."""

import heapq

import numpy as np
from osgeo import gdal, ogr

from isohyet.core.terrain import Line

gdal.UseExceptions()


def contours_of(heights, grid, interval, offset=0.5):
    """What `gdal_contour -i interval -off offset` gives."""
    raster = gdal.GetDriverByName("MEM").Create("", grid.columns, grid.rows, 1, gdal.GDT_Float64)
    raster.SetGeoTransform(grid.geotransform)
    raster.GetRasterBand(1).WriteArray(heights)
    source = (ogr.GetDriverByName("Memory") or ogr.GetDriverByName("MEM")).CreateDataSource("")
    layer = source.CreateLayer("contours")
    layer.CreateField(ogr.FieldDefn("elev", ogr.OFTReal))
    gdal.ContourGenerate(raster.GetRasterBand(1), interval, offset, [], 0, 0, layer, -1, 0)
    return [
        Line(np.array(feature.GetGeometryRef().GetPoints())[:, :2], feature["elev"], number)
        for number, feature in enumerate(layer)
    ]


def flood(heights):
    """Each cell's receiver, the level at which it spills off the map, and the cells from the outlets upwards."""
    is_seen = np.pad(np.zeros(np.array(heights.shape) - 2, dtype=bool), 1, constant_values=True)
    z, columns, is_seen = heights.ravel().tolist(), heights.shape[1], is_seen.ravel().tolist()
    receivers, levels, order = list(range(len(z))), z.copy(), []
    queue = sorted((z[cell], cell) for cell in range(len(z)) if is_seen[cell])
    while queue:
        cell = heapq.heappop(queue)[1]
        order.append(cell)
        for near in (cell + row * columns + column for row in (-1, 0, 1) for column in (-1, 0, 1)):
            if 0 <= near < len(z) and not is_seen[near]:
                is_seen[near], receivers[near], levels[near] = True, cell, max(z[near], levels[cell])
                heapq.heappush(queue, (z[near], near))
    return np.array(receivers), np.reshape(levels, heights.shape), order


def streams_of(heights, grid, least_cells):
    """A line for each reach that drains at least this many cells, drawn downstream."""
    receivers, _, order = flood(heights)
    is_inner, areas = receivers != np.arange(heights.size), np.ones(heights.size)
    for cell in reversed(order):
        areas[receivers[cell]] += areas[cell] * is_inner[cell]
    is_stream = is_inner & (areas >= least_cells)
    inflows, centres, lines = np.bincount(receivers[is_stream], minlength=heights.size), grid.centres(), []
    for cell in np.flatnonzero(is_stream & (inflows != 1)):
        path = [cell, receivers[cell]]
        while is_inner[path[-1]] and inflows[path[-1]] == 1:
            path.append(receivers[path[-1]])
        lines.append(Line(centres[path], feature=len(lines)))
    return lines


def along(heights, grid, xy):
    """The heights of the cells under a line, in order."""
    lengths = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(xy, axis=0).T))])
    stops = np.arange(0.0137 * grid.cell_width, lengths[-1], grid.cell_width / 3)
    x, y = (np.interp(stops, lengths, axis) for axis in xy.T)
    rows, columns = ((grid.top - y) // grid.cell_height).astype(int), ((x - grid.left) // grid.cell_width).astype(int)
    return heights[np.clip(rows, 0, grid.rows - 1), np.clip(columns, 0, grid.columns - 1)]


def inner_rmse(heights, truth, margin=5):
    return float(np.sqrt(np.mean((heights - truth)[margin:-margin, margin:-margin] ** 2)))


def line_wkt(xy, z=None):
    vertices = xy if z is None else np.column_stack([xy, np.broadcast_to(z, len(xy))])
    text = ", ".join(" ".join(map(repr, vertex)) for vertex in vertices.tolist())
    return f"LINESTRING{'' if z is None else 'Z'}({text})"
