import gc

import pytest
from qgis.core import QgsMapLayer, QgsProcessingContext, QgsProcessingFeatureSource
from qgis.PyQt import sip

import isohyet


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app):
    plugin = isohyet.classFactory(None)
    plugin.initProcessing()
    yield plugin
    plugin.unload()
    # QGIS never frees the traceback of a refused run, and a layer that outlives QGIS crashes the interpreter.
    gc.collect()
    for kind in (QgsProcessingFeatureSource, QgsProcessingContext, QgsMapLayer):
        for each in gc.get_objects():
            if issubclass(type(each), kind) and not sip.isdeleted(each) and sip.ispyowned(each):
                sip.delete(each)
