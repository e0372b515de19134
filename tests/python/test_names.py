"""Each legend, layout and scheme means what its owner's source says, at the commit and line given."""

import random

import numpy as np
import pytest

import levelsmith
from levelsmith import ragen

# Wall, floor, player, box, goal and box on goal; then the player on a goal.
ALL_PIECES = levelsmith.Level(["########", "# @$.* #", "########"])
ON_GOAL = levelsmith.Level(["######", "#+$  #", "######"])
OPEN_ROOM = levelsmith.Level(["#######", "#     #", "# @ $.#", "#     #", "#######"])


@pytest.mark.parametrize("legend, symbols", [
    ("gym", "0154236"),  # mpSchrader/gym-sokoban 8e06e44, gym_sokoban/envs/render_utils.py:44
    ("ragen", "#_PXO√S"),  # RAGEN-AI/RAGEN 5eb79b8, ragen/env/sokoban/config.py:10
    ("textarena", "#_PXO√S"),  # LeonGuertler/TextArena 0ce4609, textarena/envs/Sokoban/env.py:39
    ("reasoning-gym", "+-*@X$%"),  # open-thought/reasoning-gym 49b0713, reasoning_gym/games/sokoban.py:84-90
    ("lmgame", "# @$?*+"),  # lmgame-org/GamingAgent 996d848, gamingagent/envs/custom_02_sokoban/sokobanEnv.py:58
    ("letslogic", "1023456"),  # inkustr/sokoplan e4bceb5, scripts/fetcher/fetch_letslogic.py:40-47
])
def test_legend(legend, symbols):
    assert "".join(map(str, [*ALL_PIECES.array(legend)[1, :6], ON_GOAL.array(legend)[1, 1]])) == symbols


def test_pcg_benchmark_has_no_outer_wall():
    # amidos2006/pcg_benchmark 00b96f5, pcg_benchmark/probs/sokoban/problem.py:13-14
    level = levelsmith.Level(["######", "#@$ .#", "## ###", "######"])
    assert level.array("pcg-benchmark").tolist() == [[2, 3, 1, 4], [0, 1, 0, 0]]


def test_textarena_as_release_1_1_0_wrote_it():
    board = "# # # # # #\n# _ _ _ _ #\n# {} X _ _ #\n# _ _ _ _ #\n# # # # # #\n"
    assert [levelsmith.solve(board.format(player), legend="textarena").board[2] for player in "S+"] == ["#+$  #"] * 2


def test_jumanji_has_what_moves_in_its_first_layer():
    # instadeepai/jumanji 590005b, jumanji/environments/routing/sokoban/env.py:305 and constants.py:22-26
    assert ALL_PIECES.array("jumanji")[1, :6].tolist() == [[0, 1], [0, 0], [3, 0], [4, 0], [0, 2], [4, 2]]
    assert ON_GOAL.array("jumanji")[1, 1].tolist() == [3, 2]


@pytest.mark.parametrize("scheme, up_down_left_right", [
    ("gym", [1, 2, 3, 4]),  # mpSchrader/gym-sokoban 8e06e44, gym_sokoban/envs/sokoban_env.py:274-277
    ("gym", [0, 5, 6, 7, 8]),  # The same, 273 and 278-281
    ("ragen", [1, 2, 3, 4]),  # RAGEN-AI/RAGEN 5eb79b8, ragen/env/sokoban/config.py:12
    # instadeepai/jumanji 590005b, jumanji/environments/routing/sokoban/constants.py:18
    # sail-sg/envpool 9cbcd26, envpool/jumanji/sokoban_env.h:51-52
    ("jumanji", [0, 2, 3, 1]),
    ("envpool", [0, 1, 2, 3]),  # AlignmentResearch/envpool f029163, envpool/sokoban/sokoban_envpool.h:32-35
    ("wasd", "[w] [s] [a] [d]"),  # LeonGuertler/TextArena 0ce4609, textarena/envs/Sokoban/env.py:66
])
def test_scheme(scheme, up_down_left_right):
    assert levelsmith.score(OPEN_ROOM, up_down_left_right, actions=scheme, won_only=True).played == "udlr"


def test_ragen_always_gets_its_steps_of_reverse_play():
    # RAGEN-AI/RAGEN 5eb79b8, ragen/env/sokoban/utils.py:221, 278 and 588-593
    random.seed(1)
    np.random.seed(1)
    fixed, state, _, steps = ragen.generate_room(dim=(6, 6), num_boxes=1)
    state[(state == 5) & (fixed == 2)] = 6
    assert levelsmith.score(state, "".join("durl"[step] for step in reversed(steps)), legend="gym").won
