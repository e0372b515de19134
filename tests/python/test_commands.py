import dataclasses
import pathlib

import numpy as np
import pytest

import levelsmith

ROOM = ["#######", "#     #", "# #   #", "#     #", "#######"]
SHORT = ["######", "#@$ .#", "######"]
LOST = ["#####", "#$@.#", "#####"]


@pytest.mark.parametrize("line, options", [
    ("--size 10x9 --boxes 3 --grade any", dict(size=(10, 9), boxes=3, grade="any")),
    ("--boxes 2-3 --grade easy,medium --overlap", dict(boxes=(2, 3), grade=["easy", "medium"], overlap=True)),
    ("--boxes 2 --snakes 1 --min-pushes 6 --trim", dict(boxes=2, snakes=1, min_pushes=6, trim=True)),
    ("--game maze --diagonal --grade any", dict(game="maze", diagonal=True, grade="any")),
    ("--game tiles --size 3x3 --goal spiral --grade any", dict(game="tiles", size="3x3", goal="spiral", grade="any")),
    ("--game deeptrip --grade beginner", dict(game="deeptrip", grade="beginner"))])
def test_makes_the_levels_of_the_program_and_verifies_them(program, line, options):
    levels = levelsmith.generate(3, seed=9, **options)
    records = program(f"generate --count 3 --seed 9 --json {line}")
    assert len(levels) == len(records) == 3
    for level, record in zip(levels, records):
        del record["seconds"]
        assert {name: getattr(level, name) for name in record} == record
    for level, checked in zip(levels, levelsmith.verify(levels)):
        assert (checked.status, checked.difficulty, checked.problems) == ("solvable", level.difficulty, [])
        assert levelsmith.score(level, level.actions(), actions="gym" if level.game == "sokoban" else "plain").won


def test_writes_the_suite_of_the_program(program):
    program("generate --count 5 --boxes 2 --grade beginner,easy --seed 1 -o theirs.sok")
    levels = levelsmith.generate(5, boxes=2, grade="beginner,easy", seed=1, output="direct.sok")
    levelsmith.write(levels, pathlib.Path("later.sok"))
    theirs = pathlib.Path("theirs.sok").read_text()
    assert pathlib.Path("direct.sok").read_text() == theirs
    assert levelsmith.read("later.sok") == levelsmith.read("theirs.sok")
    assert [(level["grade"], level["problems"]) for level in program("verify later.sok --json")] == [
        (level.grade, []) for level in levels]


def test_takes_a_board_in_any_form():
    numbers = np.array([[0] * 6, [0, 5, 4, 1, 2, 0], [0] * 6])
    for board in (SHORT, "\n".join(SHORT), numbers, numbers.tolist(), levelsmith.Level(SHORT)):
        assert levelsmith.solve(board).solution == "RR"
    assert [level.status for level in levelsmith.verify([SHORT, LOST])] == ["solvable", "unsolvable"]
    assert levelsmith.verify([]) == []
    assert levelsmith.optimize(levelsmith.Level(SHORT, solution="RlrR")).solution == "RR"


def test_a_changed_level_loses_its_claims():
    [level] = levelsmith.generate(1, boxes=2, seed=1, grade="easy")
    checked = levelsmith.verify(dataclasses.replace(level, board=SHORT, solution=None))
    assert (checked.board, checked.pushes) == (SHORT, 2)


def test_places_pieces_or_names_the_conflict():
    placed = levelsmith.place(ROOM, 3, boxes=2, solvable=True, seed=1)
    assert len(set(placed)) == 3
    assert {level.status for level in levelsmith.solve(placed)} == {"solvable"}
    with pytest.raises(levelsmith.Conflict, match="4 different rows") as raised:
        levelsmith.place(ROOM, snakes=3)
    assert "exactly 3 snakes" in raised.value.constraints


def test_keeps_a_template_and_leaves_out_the_excluded():
    options = dict(template=ROOM, boxes=1, grade="any", allow="twins", seed=1)
    first = levelsmith.generate(4, **options)
    assert all(level.board[2][2] == "#" and len(level.board) == 5 for level in first)
    assert not set(first) & set(levelsmith.generate(4, exclude=first, **options))


@pytest.mark.parametrize("call, error, cause", [
    (lambda: levelsmith.generate(colour=3), levelsmith.Error, "generate has no option colour"),
    (lambda: levelsmith.generate(min_pushes="many"), levelsmith.Error, "min_pushes"),
    (lambda: levelsmith.generate(boxes={}), TypeError, "boxes"),
    (lambda: levelsmith.generate(size=(5, 5), boxes=9), levelsmith.Conflict, "no level can meet"),
    (lambda: levelsmith.read("missing.sok"), levelsmith.Error, "missing.sok"),
    (lambda: levelsmith.write([SHORT], "a.png"), levelsmith.Error, "png"),
    (lambda: levelsmith.verify(3), TypeError, "int"),
    (lambda: levelsmith.Level(SHORT).actions(), levelsmith.Error, "no solution"),
    (lambda: levelsmith.Level(SHORT).after("u"), levelsmith.Error, "move 1"),
    (lambda: levelsmith.Level(SHORT).array("klingon!!"), levelsmith.Error, "not one of xsb")])
def test_an_exception_names_the_cause(call, error, cause):
    with pytest.raises(error, match=cause):
        call()


def test_a_request_out_of_reach_keeps_what_it_made():
    with pytest.raises(levelsmith.OutOfReach) as raised:
        levelsmith.generate(50, template=["######", "#    #", "######"], boxes=1, grade="any", seed=1, patience=0.05)
    assert 0 < len(raised.value.levels) < 50


def test_scores_many_answers_and_warns_of_a_broken_one():
    records = [{"id": 7, "board": SHORT, "answer": "right, right"}, (SHORT, "RRR"), {"id": "x", "answer": "R"}]
    with pytest.warns(levelsmith.LevelsmithWarning, match="no level"):
        scores = levelsmith.score(records)
    assert [(one.id, one.won) for one in scores] == [(7, True), (None, False), ("x", None)]
    assert levelsmith.success_by_grade(scores) == {"beginner": 0.5}
