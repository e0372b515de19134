"""Makes graded puzzle levels, proves levels solvable or not, and judges answers to them."""

from ._core import version as __version__
from .checking import optimize, solve, verify
from .errors import Conflict, Error, LevelsmithWarning, OutOfReach
from .files import read, write
from .level import Label, Level
from .making import generate, place, stream
from .scoring import Score, score, success_by_grade

__all__ = ["Conflict", "Error", "Label", "Level", "LevelsmithWarning", "OutOfReach", "Score", "__version__",
           "generate", "optimize", "place", "read", "score", "solve", "stream", "success_by_grade", "verify", "write"]
