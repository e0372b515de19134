"""Has CMake build the Python package's module. All else about the package is in pyproject.toml."""

import importlib.util
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

ROOT = Path(__file__).resolve().parent
MISSING = """Levelsmith could not be configured. It needs a C++20 compiler, CMake and Python's headers. CMake downloads
the libraries that are not installed. On Debian or Ubuntu, these packages are all that it needs:
  g++ cmake make python3-dev libcadical-dev libboost-dev libfmt-dev nlohmann-json3-dev libpugixml-dev
  libsodium-dev libuchardet-dev zlib1g-dev; and with --no-build-isolation, pybind11-dev"""


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def configure(folder: Path) -> None:
    settings = ["-DLEVELSMITH_PYTHON=ON", "-DLEVELSMITH_PROGRAM=OFF", "-DLEVELSMITH_TESTS=OFF",
                f"-DPython_EXECUTABLE={sys.executable}"]
    # pip's own copy, if it has fetched one. Otherwise CMake finds the system's.
    if (pybind11 := importlib.util.find_spec("pybind11")) and pybind11.origin:
        settings.append(f"-DCMAKE_PREFIX_PATH={Path(pybind11.origin).parent}")
    if not shutil.which("cmake") or subprocess.run(["cmake", "-S", str(ROOT), "-B", str(folder), *settings]).returncode:
        raise SystemExit(MISSING)


class BuildWithCMake(build_ext):
    def build_extension(self, extension: Extension) -> None:
        """LEVELSMITH_PYTHON_BUILD names a folder that is already configured for this Python, which saves minutes."""
        ready = os.environ.get("LEVELSMITH_PYTHON_BUILD")
        folder = Path(ready or self.build_temp).resolve()
        if not ready:
            configure(folder)
        jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", str(usable_cores()))
        subprocess.run(["cmake", "--build", str(folder), "--target", "levelsmith_python", "-j", jobs], check=True)
        target = Path(self.get_ext_fullpath(extension.name))
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(folder / "python" / "levelsmith" / target.name, target)
        shutil.copytree(folder / "licences", target.parent / "licences", dirs_exist_ok=True)


setup(version=re.findall(r"project\(Levelsmith VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[0],
      ext_modules=[Extension("levelsmith._core", [])], cmdclass={"build_ext": BuildWithCMake},
      options={"build": {"build_base": "build-python"}})
