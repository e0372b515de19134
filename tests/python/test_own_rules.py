"""A designer's own rules, through the package."""

import levelsmith


def test_a_level_carries_its_rules_through_every_call(tmp_path):
    level = levelsmith.verify(["PO.*.", "....."], rules="pits")
    assert (level.game, level.rules, level.moves) == ("puzzlescript", "pits", 8)
    assert [label.distance for label in level.labels()] == list(range(8, -1, -1))
    assert level.states().shape == (9, 2, 5)
    assert level.after("r").label().distance == 7
    assert level.after("rrr").label().lost
    assert levelsmith.solve(level.after("r")).moves == 7
    assert levelsmith.score(level, level.actions(), actions="plain").won
    levelsmith.write([level], tmp_path / "game.txt")
    [copy] = levelsmith.read(tmp_path / "game.txt")
    assert (copy.board, copy.rules, copy.solution) == (level.board, "pits", level.solution)
