"""Isohyet's mathematics, on numpy and scipy alone.

Import from the subpackages. This file stays empty of imports so that QGIS starts without loading scipy.
"""
