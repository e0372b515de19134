"""What a Python user takes for granted."""

import concurrent.futures
import copy
import itertools
import multiprocessing
import os
import pickle
import signal
import threading
import xml.etree.ElementTree

import pytest

import levelsmith

QUICK = dict(size=(7, 7), boxes=2, grade="any")
ENDLESS = dict(size=(12, 12), boxes=4, min_pushes=900, time_limit=100)


def boards_for(seed):
    return [level.board for level in levelsmith.generate(2, seed=seed, **QUICK)]


def test_a_stream_has_no_end_and_leaves_no_thread():
    boards_for(1)  # ThreadSanitizer starts a thread of its own with the first of ours.
    before = len(os.listdir("/proc/self/task"))
    levels = levelsmith.stream(seed=1, **QUICK)
    assert len(set(itertools.islice(levels, 100))) == 100
    levels.close()
    assert len(os.listdir("/proc/self/task")) == before


def test_a_counted_stream_has_the_levels_of_generate():
    assert list(levelsmith.stream(20, seed=1, **QUICK)) == list(levelsmith.stream(20, seed=1, jobs=1, **QUICK))
    assert sorted(level.board for level in levelsmith.stream(20, seed=1, **QUICK)) == sorted(
        level.board for level in levelsmith.generate(20, seed=1, **QUICK))


def test_other_threads_run_meanwhile_and_ctrl_c_is_obeyed():
    signal.signal(signal.SIGINT, signal.default_int_handler)  # A shell's background job starts with it ignored.
    # The timer could not fire if the interpreter's lock were held.
    threading.Timer(0.2, os.kill, (os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt):
        levelsmith.generate(1, **ENDLESS)
    assert len(boards_for(1)) == 2


def test_calls_from_several_threads_give_what_they_give_alone():
    def work(seed):
        [level] = levelsmith.generate(1, seed=seed, jobs=2, **QUICK)
        [placed] = levelsmith.place(["######", "#    #", "#    #", "######"], solvable=True, seed=seed)
        scores = levelsmith.score([(level, level.solution), (placed, "u")] * 4, jobs=3)
        return levelsmith.verify([level, placed], jobs=2), scores, level.label(), levelsmith.write(level, format="svg")
    with concurrent.futures.ThreadPoolExecutor(4) as pool:
        assert list(pool.map(work, range(4))) == [work(seed) for seed in range(4)]


def test_a_time_limit_warns():
    with pytest.warns(levelsmith.LevelsmithWarning, match="time limit"):
        assert levelsmith.generate(1, **ENDLESS | {"time_limit": 0.1}) == []


def test_forked_workers_are_safe_beside_a_running_stream():
    running = levelsmith.stream(seed=1, **QUICK)
    next(running)
    with multiprocessing.get_context("fork").Pool(2, maxtasksperchild=1) as pool:
        made = pool.map_async(boards_for, range(12), chunksize=1).get(100)
    assert made == [boards_for(seed) for seed in range(12)]
    assert next(running).status == "solvable"


def test_levels_and_errors_pickle():
    [level] = levelsmith.generate(1, seed=1, **QUICK)
    for twin in (pickle.loads(pickle.dumps(level)), copy.deepcopy(level)):
        assert (twin, twin.seed, levelsmith.write(twin)) == (level, 1, levelsmith.write(level))
    assert pickle.loads(pickle.dumps(levelsmith.OutOfReach("far", [level]))).levels == [level]


def test_a_level_draws_itself_with_its_title_as_text():
    picture = levelsmith.Level(["#####", "#@$.#", "#####"], title="<b>&")._repr_svg_()
    assert "<b>&" in "".join(xml.etree.ElementTree.fromstring(picture).itertext())
