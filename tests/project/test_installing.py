"""Each way to install gives something that runs."""

import configparser
import os
import re
import runpy
import subprocess
import sys
import zipfile

import pytest

from support.data import ROOT, SAMPLE
from support.running import qgis_process


def check(*command, **options):
    process = subprocess.run(command, capture_output=True, text=True, **options)
    assert process.returncode == 0, process.stdout + process.stderr
    return process.stdout


def kriges(plugin, folder):
    parameters = {"INPUT": SAMPLE / "stations.gpkg", "FIELD": "ppt_spring", "MODEL": 2, "CELL_SIZE": 0.2}
    results = qgis_process("isohyet:kriging", {"ISOHYET_PLUGIN": str(plugin)}, OUTPUT=folder / "rain.tif", **parameters)
    return results["RMSE"] > 0 and (folder / "rain.tif").exists()


@pytest.fixture(scope="module")
def clone(tmp_path_factory):
    if not (ROOT / ".git").exists():
        pytest.skip("this copy is not a git checkout")
    folder = tmp_path_factory.mktemp("plugins") / "isohyet"
    check("git", "clone", "-q", ROOT, folder)
    return folder


def test_the_zip_is_a_plugin_and_nothing_more(tmp_path):
    path = runpy.run_path(str(ROOT / "scripts/build_zip.py"))["build"](tmp_path)
    with zipfile.ZipFile(path) as archive:
        names = archive.namelist()
        archive.extractall(tmp_path)
    assert path.stat().st_size < 20e6 and all(name.startswith("isohyet/") for name in names)
    assert {"isohyet/LICENSE", "isohyet/__init__.py", "isohyet/i18n/isohyet_es.qm"} <= set(names)
    assert not [name for name in names if re.search(r"/(\.|__pycache__|tests/|scripts/|benchmarks/|Makefile)", name)]
    metadata = configparser.ConfigParser()
    metadata.read(tmp_path / "isohyet/metadata.txt", encoding="utf-8")
    general = metadata["general"]
    assert all(general[key] for key in ("name", "description", "about", "qgisMinimumVersion", "author", "email"))
    assert all(general[key].startswith("https://") for key in ("homepage", "repository", "tracker"))
    assert f"isohyet/{general['icon']}" in names
    assert f'version = "{general["version"]}"' in (ROOT / "pyproject.toml").read_text()
    assert kriges(tmp_path / "isohyet", tmp_path)


def test_a_git_clone_is_a_plugin(clone, tmp_path):
    assert kriges(clone, tmp_path)


@pytest.mark.parametrize("route", ["wheel", "git"])
def test_pip_gives_the_whole_core_and_the_documented_example_runs_without_qgis(clone, tmp_path, route):
    pip, offline = (sys.executable, "-m", "pip", "-q"), ("--no-deps", "--no-index", "--no-build-isolation")
    source = f"git+{clone.as_uri()}"
    if route == "wheel":
        check(*pip, "wheel", *offline, "-w", tmp_path, clone)
        (source,) = tmp_path.glob("*.whl")
    site = tmp_path / "site"
    check(*pip, "install", *offline, "--target", site, source)
    modules = [{path.relative_to(root) for path in root.glob("core/**/*.py")} for root in (site / "isohyet", clone)]
    assert modules[0] == modules[1]
    examples = re.findall(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text(encoding="utf-8"), re.DOTALL)
    script = "import sys; sys.modules.update(qgis=None, osgeo=None, matplotlib=None, PyQt5=None)\n" + "".join(examples)
    printed = check(sys.executable, "-c", script, cwd=tmp_path, env={**os.environ, "PYTHONPATH": str(site)})
    assert "RMSE" in printed
