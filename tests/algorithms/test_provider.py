"""What holds for every algorithm."""

import os
from pathlib import Path

import pytest
from qgis.core import QgsApplication

from isohyet.algorithms.provider import algorithm_classes
from support.data import ROOT, SAMPLE
from support.running import qgis_process


@pytest.mark.parametrize("name", [algorithm().name() for algorithm in algorithm_classes()])
def test_every_algorithm_and_parameter_is_explained(name):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"isohyet:{name}")
    assert algorithm.displayName() and algorithm.group() and len(algorithm.tags()) > 2
    assert len(algorithm.shortHelpString()) > 100
    assert not algorithm.icon().pixmap(24).isNull()
    assert f"icons/{Path(algorithm.svgIconPath()).name}" in (ROOT / "resources.qrc").read_text()
    assert [each.name() for each in algorithm.parameterDefinitions() if not each.help()] == []


def test_without_scipy_the_plugin_loads_and_a_run_says_how_to_get_it(tmp_path):
    (tmp_path / "sitecustomize.py").write_text("import sys; sys.modules['scipy'] = None")
    environment = {"PYTHONPATH": os.pathsep.join([str(tmp_path), os.environ.get("PYTHONPATH", "")])}
    failed = qgis_process("isohyet:kriging", environment, INPUT=SAMPLE / "stations.gpkg", FIELD="elev")
    assert "apt install python3-scipy" in failed.stderr
