import levelsmith


def test_a_level_of_other_rules_has_labels_and_judges_answers():
    [level] = levelsmith.generate(1, rules="ice", grade="beginner", seed=1)
    assert (level.game, level.rules) == ("puzzlescript", "ice")
    assert [label.distance for label in level.labels()][:2] == [level.moves, level.moves - 1]
    assert level.array().shape == (len(level.board), len(level.board[0]))
    assert levelsmith.score(level, level.solution).won
    assert not levelsmith.score(level, level.solution[:-1]).won
