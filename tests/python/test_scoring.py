"""The options of score as keywords."""

import pytest

import levelsmith

ROOM = levelsmith.Level(["#######", "#@$ . #", "#######"])


def test_readable_tells_a_loss_from_no_answer():
    scores = levelsmith.score([(ROOM, {"moves": "RR"}), (ROOM, "R"), (ROOM, "no idea")])
    assert [(one.won, one.readable) for one in scores] == [(True, True), (False, True), (False, False)]
    with pytest.warns(levelsmith.LevelsmithWarning, match="all 2 answers are unreadable"):
        levelsmith.score([(ROOM, "no idea")] * 2)


def test_keywords():
    assert levelsmith.score(ROOM, [{"role": "assistant", "content": "So: [d]"}] * 2, turns=True, actions="wasd").won
    assert not levelsmith.score(ROOM, "RRR", blocked="skip", play_on=True).won
    records = [{"level": ROOM, "answer": "RR", "response": "R"}]
    assert not levelsmith.score(records, answer_field="response")[0].won
    with pytest.warns(levelsmith.LevelsmithWarning, match="answer_field response"):
        assert levelsmith.score(records)[0].won
