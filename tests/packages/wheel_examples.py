"""Runs the examples of the manual's Python page with nothing but the standard library: wheel_examples.py PAGE"""

import doctest
import pathlib
import re
import sys

page = pathlib.Path(sys.argv[1])
examples = "\n".join(re.findall(r"```pycon\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL))
results = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(examples, {}, page.name, str(page), 0))
print(f"{results.attempted - results.failed} passed, {results.failed} failed")
sys.exit(results.failed > 0 or results.attempted < 20)
