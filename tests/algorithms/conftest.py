import gc

import pytest

import isohyet


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app):
    plugin = isohyet.classFactory(None)
    plugin.initProcessing()
    yield plugin
    plugin.unload()
    gc.collect()  # a layer freed after QGIS has exited crashes the interpreter
