"""A program that uses the package ends by itself, whatever its threads and children are doing."""

import ast
import graphlib
import pathlib
import signal
import subprocess
import sys

import pytest

import levelsmith

OPENING = """
import os, queue, sys, threading, time
import levelsmith
QUICK = dict(size=(7, 7), boxes=2, grade="any", seed=1, jobs=1)
ENDLESS = dict(size=(12, 12), boxes=4, min_pushes=900)
def prefetch(room):
    levels = queue.Queue(room)
    def fill():
        for level in levelsmith.stream(**QUICK):
            levels.put(level)
    threading.Thread(target=fill, daemon=True).start()
    return levels
"""

PROGRAMS = {
    "a daemon thread is taking levels": "levels = prefetch(10000); [levels.get() for _ in range(20)]",
    "a daemon thread waits for room": "prefetch(4).get(); time.sleep(1)",
    "a daemon thread is in a long call":
        "threading.Thread(target=lambda: levelsmith.generate(1, **ENDLESS), daemon=True).start(); time.sleep(0.3)",
    "a daemon thread makes one level after another":
        "make = lambda: [levelsmith.generate(1, **QUICK) for _ in iter(int, 1)]\n"
        "threading.Thread(target=make, daemon=True).start(); time.sleep(0.3)",
    "a stream is paused": "levels = levelsmith.stream(**QUICK); next(levels); time.sleep(1)",
    "a handler at exit makes a level": "import atexit; atexit.register(levelsmith.generate, 1, **QUICK)",
    "a forked child exits beside a paused stream": """
levels = levelsmith.stream(**QUICK); next(levels); time.sleep(1)
if (child := os.fork()) == 0:
    sys.exit(0)
assert os.waitpid(child, 0)[1] == 0 and next(levels).status == "solvable"
"""}


@pytest.mark.parametrize("case", PROGRAMS)
def test_the_process_ends_quietly(case):
    run = subprocess.run([sys.executable, "-c", f"{OPENING}\n{PROGRAMS[case]}\nprint('done')"],
                         capture_output=True, text=True, timeout=120)
    assert (run.returncode, run.stdout, run.stderr) == (0, "done\n", "")


def test_ctrl_c_ends_the_process_in_a_long_call():
    program = f"{OPENING}\nthreading.Timer(0.3, os.kill, (os.getpid(), 2)).start(); levelsmith.generate(1, **ENDLESS)"
    run = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, timeout=120)
    assert (run.returncode, run.stderr.splitlines()[-1]) == (-signal.SIGINT, "KeyboardInterrupt")


def test_the_modules_import_each_other_in_no_circle():
    imports = {}
    for path in pathlib.Path(levelsmith.__file__).parent.glob("*.py"):
        relative = [node for node in ast.walk(ast.parse(path.read_text()))
                    if isinstance(node, ast.ImportFrom) and node.level == 1]
        imports[path.stem] = {node.module or name.name for node in relative for name in node.names}
    order = list(graphlib.TopologicalSorter(imports).static_order())
    assert order.index("_core") < order.index("errors") < order.index("level") < order.index("__init__")
