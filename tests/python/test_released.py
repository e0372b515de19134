"""Scripts that were written against earlier releases keep working: see tests/released."""

import pathlib
import runpy
import shutil

import pytest

SCRIPTS = sorted((pathlib.Path(__file__).parent.parent / "released").glob("*/script.py"))
assert SCRIPTS


@pytest.mark.parametrize("script", SCRIPTS, ids=lambda script: script.parent.name)
def test_a_released_script_passes_its_own_checks(script):
    shutil.copytree(script.parent, ".", dirs_exist_ok=True)
    runpy.run_path(str(script))
