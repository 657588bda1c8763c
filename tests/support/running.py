"""Running algorithms through real QGIS."""

import json
import os
import subprocess
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
)

from .data import ROOT
from .layers import read_columns, read_raster

TEMPORARY = "TEMPORARY_OUTPUT"


class Feedback(QgsProcessingFeedback):
    """Keeps the log and the progress, and cancels once that passes `cancel_at` percent."""

    def __init__(self, cancel_at=None):
        super().__init__()
        self.lines, self.warnings, self.steps = [], [], []
        self.progressChanged.connect(self.steps.append)
        if cancel_at is not None:
            self.progressChanged.connect(lambda done: done >= cancel_at and self.cancel())

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.lines.append(text)
        self.warnings.append(text)


class Result(dict):
    """An algorithm's results, with its log and ways to open its outputs."""

    def __init__(self, results, context, feedback):
        super().__init__(results)
        self.context, self.feedback = context, feedback
        self.log, self.warnings = "\n".join(feedback.lines), "\n".join(feedback.warnings)

    def layer(self, name="OUTPUT"):
        return QgsProcessingUtils.mapLayerFromString(self[name], self.context)

    def columns(self, name="OUTPUT"):
        return read_columns(self.layer(name))

    def raster(self, name="OUTPUT"):
        return read_raster(self[name])

    def text(self, name="OUTPUT_REPORT"):
        return Path(self[name]).read_text(encoding="utf-8")

    def styled(self, name="OUTPUT"):
        """The layer as the desktop loads it, for an output given as `loaded()`."""
        layer, details = self.layer(name), self.context.layerToLoadOnCompletionDetails(self[name])
        layer.setName(details.name)
        feedback = Feedback()
        details.postProcessor().postProcessLayer(layer, self.context, feedback)
        assert not feedback.warnings, feedback.warnings
        return layer


def loaded(destination=TEMPORARY):
    return QgsProcessingOutputLayerDefinition(str(destination), QgsProject.instance())


def run(name, feedback=None, **parameters):
    """Run isohyet:`name`. A refusal raises QgsProcessingException."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"isohyet:{name}")
    parameters = {key: str(value) if isinstance(value, Path) else value for key, value in parameters.items()}
    assert set(parameters) <= {definition.name() for definition in algorithm.parameterDefinitions()}
    context, feedback = QgsProcessingContext(), feedback or Feedback()
    context.setProject(QgsProject.instance())
    is_valid, reason = algorithm.checkParameterValues(parameters, context)
    assert is_valid, reason
    results, _ = algorithm.run(parameters, context, feedback, {}, False)
    return Result(results, context, feedback)


def option(name, parameter, key):
    """The index of an enum's option."""
    algorithm = QgsApplication.processingRegistry().algorithmById(f"isohyet:{name}")
    return algorithm.parameterDefinition(parameter).metadata()["keys"].index(key)


def qgis_process(algorithm, environment=None, **parameters):
    """The real command in a fresh profile: its results as a dict, or else the failed process."""
    arguments = [
        f"{key}={x}" for key, value in parameters.items() for x in (value if isinstance(value, list) else [value])
    ]
    process = subprocess.run(
        [ROOT / "scripts/qgis_process.sh", "--json", "run", algorithm, "--", *arguments],
        capture_output=True,
        text=True,
        env={**os.environ, **(environment or {})},
    )
    return json.loads(process.stdout)["results"] if process.returncode == 0 else process
