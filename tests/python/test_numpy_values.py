"""Options and records often come out of arrays and data frames."""

import numpy as np
import pytest

import levelsmith
from levelsmith.gym_sokoban import generate_room

ROOM = ["######", "#    #", "#@$ .#", "#    #", "######"]


@pytest.mark.parametrize("overlap", [False, True])
def test_options_mean_what_pythons_own_values_do(overlap):
    own = levelsmith.generate(2, size=(8, 7), boxes=(2, 3), grade=["easy"], seed=2**63, overlap=overlap,
                              min_difficulty=20.1)
    for flag in (np.bool_(overlap), np.array(overlap)):
        theirs = levelsmith.generate(np.int8(2), size=np.array([8, 7]), boxes=(np.int64(2), np.uint8(3)),
                                     grade=np.array(["easy"]), seed=np.uint64(2**63), overlap=flag,
                                     min_difficulty=np.float32(20.1))
        assert levelsmith.write(theirs) == levelsmith.write(own)


def test_every_command_takes_a_boolean():
    assert levelsmith.place(["#####", "#   #", "#####"], solvable=np.True_, jobs=np.int32(1))[0].solution
    assert levelsmith.place(["#####", "#   #", "#####"], solvable=np.False_)[0].solution is None
    assert levelsmith.score(ROOM, "RR", won_only=np.True_).optimum is None
    assert levelsmith.score(ROOM, "RR", won_only=np.False_).optimum == 2
    assert levelsmith.verify(ROOM, explain=np.True_).explanation
    assert levelsmith.write(ROOM, trim=np.False_) == levelsmith.write(ROOM)
    state = generate_room(np.array([7, 7]), num_boxes=np.int64(1), second_player=np.True_)[1]
    assert (state == 5).sum() == 2


def test_a_level_may_hold_them():
    level = levelsmith.Level.from_dict({"board": np.array(ROOM), "solution": np.str_("RR"), "pushes": np.int64(2),
                                        "difficulty": np.float32(1.1), "estimated": np.False_})
    own = levelsmith.Level(ROOM, solution="RR", pushes=2, difficulty=1.1, estimated=False)
    assert levelsmith.write(level, format="jsonl") == levelsmith.write(own, format="jsonl")
    assert level.text("ragen") == own.text("ragen")
    assert level.label(np.array([1], dtype=np.uint8), "ragen", time_limit=np.float32(100)).distance == 3
