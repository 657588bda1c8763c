"""Longitude and latitude to metres, about a network's centre."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

_EQUATORIAL_RADIUS = 6378137.0
_ECCENTRICITY_SQUARED = 6.69437999014e-3
_WIDEST_PLANE = np.radians(45)  # from the centre; there the plane stretches distances by 11%


def earth_centred(lonlat: np.ndarray) -> np.ndarray:
    """Cartesian metres on the WGS 84 ellipsoid."""
    lon, lat = np.radians(lonlat).T
    sine = np.sin(lat)
    normal = _EQUATORIAL_RADIUS / np.sqrt(1 - _ECCENTRICITY_SQUARED * sine**2)
    ring = normal * np.cos(lat)
    return np.column_stack([ring * np.cos(lon), ring * np.sin(lon), normal * (1 - _ECCENTRICITY_SQUARED) * sine])


def local_axes(lon: float, lat: float) -> np.ndarray:
    """Unit vectors east, north and up, as rows."""
    lon, lat = np.radians([lon, lat])
    east = np.array([-np.sin(lon), np.cos(lon), 0.0])
    up = np.array([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
    return np.array([east, np.cross(up, east), up])


def short_way_centre(longitudes: np.ndarray) -> float:
    """The middle of the shortest arc that holds all the longitudes; past 180 when it crosses the antimeridian."""
    if np.ptp(longitudes) <= 180:
        return float(longitudes.min() + longitudes.max()) / 2
    ordered = np.sort(wrap_longitudes(longitudes, 0.0))
    gaps = np.diff(ordered, prepend=ordered[-1] - 360)
    widest = int(np.argmax(gaps))
    if gaps[widest] < 60:  # the network rings the globe, so there is no short way
        return 0.0
    return float(ordered[widest] + (360 - gaps[widest]) / 2)


def wrap_longitudes(longitudes: np.ndarray, centre: float, turn: float = 360.0) -> np.ndarray:
    """The same meridians, numbered within half a turn of `centre`."""
    return longitudes - turn * np.round((longitudes - centre) / turn)


@dataclass(frozen=True)
class LocalProjection:
    """Azimuthal equidistant metres east and north, or for a near-global network three axes with chordal distance."""

    lon: float
    lat: float
    is_chordal: bool = False

    @classmethod
    def about(cls, lonlat: np.ndarray) -> LocalProjection:
        directions = earth_centred(lonlat)
        directions /= np.linalg.norm(directions, axis=1, keepdims=True)
        x, y, z = directions.mean(axis=0)
        lon = float(np.degrees(np.arctan2(y, x)))
        lat = float(np.degrees(np.arctan2(z, (1 - _ECCENTRICITY_SQUARED) * np.hypot(x, y))))
        return cls(lon, lat, bool((directions @ local_axes(lon, lat)[2]).min() < np.cos(_WIDEST_PLANE)))

    def to_metres(self, lonlat: np.ndarray) -> np.ndarray:
        cartesian = earth_centred(lonlat)
        if self.is_chordal:
            return cartesian
        offsets = cartesian - earth_centred(np.array([[self.lon, self.lat]]))
        east, north, up = np.einsum("ij,nj->in", local_axes(self.lon, self.lat), offsets)
        flattening = 1 - _ECCENTRICITY_SQUARED * np.sin(np.radians(self.lat)) ** 2
        radius = _EQUATORIAL_RADIUS * np.sqrt(1 - _ECCENTRICITY_SQUARED) / flattening
        across = np.maximum(np.hypot(east, north), 1e-9)
        stretch = radius * np.arctan2(across, radius + up) / across
        return np.column_stack([east * stretch, north * stretch])
