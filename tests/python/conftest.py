"""CTest puts the built package on the path, and names the program."""

import json
import os
import subprocess

import pytest


@pytest.fixture(autouse=True)
def in_a_folder_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("LEVELSMITH_CACHE", str(tmp_path / "cache"))


@pytest.fixture
def program():
    def run(line):
        output = subprocess.run([os.environ["LEVELSMITH_PROGRAM"], *line.split()], check=True, capture_output=True)
        return [json.loads(record) for record in output.stdout.splitlines()]
    return run
