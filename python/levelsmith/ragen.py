"""A stand-in for the generate_room of RAGEN."""

from typing import Any

from . import gym_sokoban
from .gym_sokoban import Cell, Room

# From a step of the solution, 1 to 4, to the step of reverse play that undoes it, 0 to 3: up, down, left, right.
UNDOING = {1: 1, 2: 0, 3: 3, 4: 2}


def generate_room(dim: tuple[int, int] = (13, 13), p_change_directions: float = 0.35, num_steps: int = 25,
                  num_boxes: int = 3, tries: int = 4, second_player: bool = False, search_depth: int = 100,
                  **options: Any) -> tuple[Room, Room, dict[Cell, Cell], list[int]]:
    """Returns room_fixed, room_state, box_mapping, and the player's steps from the solved room back to the start.

    Those are at most search_depth. The rest is as in gym_sokoban.generate_room.
    """
    fixed, state, box_mapping, solution = gym_sokoban.generate_room(
        dim, p_change_directions, num_steps, num_boxes, tries, second_player, search_depth=search_depth, **options)
    return fixed, state, box_mapping, [UNDOING[action] for action in reversed(solution)]
