"""Uses the whole public interface of the Python package. It runs in a copy of this folder."""

import dataclasses
import itertools
import pathlib
import pickle
import random
import warnings

import numpy as np

import levelsmith
from levelsmith import Conflict, Error, Label, Level, LevelsmithWarning, OutOfReach, Score
from levelsmith.gym_sokoban import generate_room

ROOM = ["######", "#    #", "#@$ .#", "#    #", "######"]
QUICK = dict(size=(7, 7), boxes=2, grade="any")


def raised(kind, function, *arguments, **options):
    try:
        function(*arguments, **options)
    except kind as error:
        return error
    raise AssertionError(f"{function.__name__} raised no {kind.__name__}")


def boards_of(levels):
    return set(map(str, levels))


def make():
    levels = levelsmith.generate(3, seed=1, **QUICK)
    assert len(levels) == 3 and all(level.status == "solvable" and level.seed == 1 for level in levels)
    assert boards_of(levelsmith.stream(3, seed=1, jobs=1, **QUICK)) == boards_of(levels)
    endless = levelsmith.stream(seed=1, **QUICK)
    assert len(set(itertools.islice(endless, 5))) == 5
    endless.close()
    assert not boards_of(levelsmith.generate(count=3, seed=1, exclude=levels, **QUICK)) & boards_of(levels)
    [level] = levelsmith.generate(1, size="8x7", boxes=range(2, 4), grade=["easy"], seed=2, overlap=True)
    assert (len(level.board[0]), len(level.board), level.grade) == (8, 7, "easy")
    [level] = levelsmith.generate(1, template=["#######", *["#?????#"] * 4, "#######"], boxes=(1, 2), min_pushes=4)
    assert level.pushes >= 4
    assert levelsmith.generate(1, game="tiles", size=(3, 3), grade="any", goal="spiral")[0].rules == "spiral"

    placed = levelsmith.place(["######", "#    #", "#    #", "######"], 2, boxes=1, solvable=True, seed=1)
    assert len(boards_of(placed)) == 2 and all(levelsmith.score(level, level.solution).won for level in placed)
    assert raised(Conflict, levelsmith.place, ["#####", "#   #", "#####"], boxes=2).constraints
    raised(Conflict, levelsmith.generate, size=(5, 5), boxes=20)
    assert raised(OutOfReach, levelsmith.generate, 1, size=(5, 5), boxes=1, min_pushes=9, patience=0.01).levels == []
    assert "colour" in str(raised(Error, levelsmith.generate, colour="red"))
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        assert levelsmith.generate(1, size=(12, 12), boxes=4, min_pushes=900, time_limit=0.1) == []
    assert [warning.category for warning in caught] == [LevelsmithWarning]


def judge():
    level = levelsmith.verify(ROOM)
    assert (level.board, level.game, level.rules, level.title, level.index) == (ROOM, "sokoban", None, "", 1)
    assert (level.status, level.solution, level.moves, level.pushes, level.cost) == ("solvable", "RR", 2, 2, 2)
    assert (level.optimal, level.lower_bound, level.grade, level.estimated) == ("pushes", None, "beginner", False)
    assert isinstance(level.difficulty, float) and isinstance(level.points, float)
    assert level.seconds == level.extra["seconds"]
    for board in (level, "\n".join(ROOM), level.array("gym"), level.array("gym").tolist(), level.text("ragen")):
        assert levelsmith.solve(board).solution == "RR"
    assert [one.status for one in levelsmith.verify("faulty.xsb")] == ["unsolvable", "invalid"]
    assert levelsmith.verify([level, ["#####", "#$@.#", "#####"]])[1].reason
    assert [one.index for one in levelsmith.solve(pathlib.Path("sokoban.sok"), level=(2, 3), algorithm="bfs")] == [2, 3]
    assert levelsmith.optimize("roundabout.sok", optimal="moves", time_limit=100)[0].solution == "RR"


def keep():
    levels = levelsmith.read("sokoban.sok")
    assert levelsmith.write(levels, "copy.sok") is None and levelsmith.read("copy.sok") == levels
    assert levelsmith.read(levelsmith.write(levels, format="jsonl"))[4].board == levels[4].board
    assert levelsmith.read("textarena.txt", level=1)[0].board[1] == "#+$  #"
    levelsmith.write(levels, pathlib.Path("levels.npz"), actions="ragen")
    arrays = np.load("levels.npz")
    assert {"boards", "actions", "sizes", "lengths", "pushes", "scores", "grades", "optimal"} <= set(arrays)
    assert (arrays["boards"][0] == levels[0].array()).all()
    assert arrays["actions"][0, :arrays["lengths"][0]].tolist() == levels[0].actions("ragen")
    assert "missing.sok" in str(raised(Error, levelsmith.read, "missing.sok"))


def make_data():
    level = Level(ROOM, "sokoban", None, "Room", solution="RR")
    assert str(level) == level.text() == "\n".join(ROOM) and level.text("ragen").split("\n")[2] == "#PX_O#"
    assert level.text("ragen", layout="spaced").split("\n")[2] == "# P X _ O #"
    assert level.array()[2].tolist() == [0, 5, 4, 1, 2, 0] and level.array(legend="ragen")[2, 1] == "P"
    assert level.array("jumanji").shape == (5, 6, 2) and level.states(legend="gym").shape == (3, 5, 6)
    assert [level.actions(scheme) for scheme in (None, "ragen", "jumanji", "envpool", "plain")] == [
        [4, 4], [4, 4], [1, 1], [3, 3], [2, 2]]
    assert level.positions()[-1] == level.after("RR") == level.after(np.array([1, 1]), scheme="jumanji")
    assert level.label("u", "ragen", time_limit=100) == Label(lost=False, distance=3, moves=["d"], actions=[2])
    assert level.label(moves="urD").lost and [label.distance for label in level.labels("gym", 100)] == [2, 1, 0]
    raised(Error, level.after, "l")
    assert Level.from_dict(level.to_dict()) == level == pickle.loads(pickle.dumps(level))
    assert dataclasses.replace(level, title="Other").title == "Other" and "<svg" in level._repr_svg_()

    rooms = []
    for _ in range(2):
        random.seed(1)
        np.random.seed(1)
        rooms.append(generate_room(dim=(6, 7), p_change_directions=0.35, num_steps=25, num_boxes=1, tries=4,
                                   second_player=False))
    fixed, state, box_mapping = rooms[0][:3]
    assert fixed.shape == (6, 7) and (state == rooms[1][1]).all()
    assert [(fixed[goal], state[box]) for goal, box in box_mapping.items()] == [(2, 4)]


def score():
    won = levelsmith.score(ROOM, "Let me think. <answer>Up, down, right, right</answer>", optimal="moves")
    assert (won.id, won.won, won.moves, won.pushes, won.played, won.fault) == (None, True, 4, 2, "udRR", None)
    assert (won.measure, won.optimum, won.excess, won.excess_moves, won.grade) == ("moves", 2, 2, 2, "beginner")
    lost = levelsmith.score(Level(ROOM), answer=["up", "right", "down", "down"])
    assert isinstance(lost, Score) and (lost.won, lost.illegal_at, lost.lost_at) == (False, 4, 3)
    assert levelsmith.score(ROOM, [3, 4, 4], actions="ragen", blocked="skip", won_only=True).won
    scores = levelsmith.score([(ROOM, "RR"), {"id": "x", "level": Level(ROOM), "answer": "R"}])
    assert scores[1].id == "x" and levelsmith.success_by_grade(scores) == {"beginner": 0.5}
    assert [one.won for one in levelsmith.score("answers.jsonl")] == [True, False, True, False]
    by_hand = Score(1, True, 2, 2, "RR", None, None, None, "pushes", 2, 0, 0, "easy")
    assert levelsmith.success_by_grade([by_hand]) == {"easy": 1.0}


assert levelsmith.__version__.startswith("1.")
assert issubclass(Error, ValueError) and issubclass(Conflict, Error) and issubclass(OutOfReach, Error)
assert issubclass(LevelsmithWarning, UserWarning)
for part in (make, judge, keep, make_data, score):
    part()
