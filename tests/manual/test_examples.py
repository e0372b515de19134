"""Every console example of the README and the manual prints what it shows, apart from times."""

import os
import pathlib
import re
import signal
import subprocess

import pytest

ROOT = pathlib.Path(__file__).parents[2]
PAGES = [page for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))] if "```console" in page.read_text()]
SERVES = re.compile(r"levelsmith (play|studio) (?!.*--export)")


def examples_in(page):
    """Each command, with the text below it."""
    for block in re.findall(r"```console\n(.*?)```", page.read_text(), re.DOTALL):
        for example in re.split(r"^\$ (?=[a-z])", block, flags=re.MULTILINE)[1:]:
            yield tuple(example.split("\n", 1))


def without_times(text):
    # A search for records draws its best board only when some seconds have passed.
    text = re.sub(r"(?m)^(Best so far.*\n)(  [ #@+$*.]+\n)+", r"\1", text)
    text = re.sub(r'\d+\.\d+ s\b|"seconds":[\d.e-]+|(?<=127\.0\.0\.1:)\d+', "", text)
    lines = text.splitlines()
    if lines and lines[0].split()[-2:] == ["seconds", "megabytes"]:
        return [line.split()[:-2] for line in lines]
    # Files are read ahead, so a notice has no fixed place among the results.
    return sorted((line.rstrip() for line in lines), key=lambda line: not line.startswith("levelsmith: "))


def serve(command, lines):
    """What a server says when it starts, on a port that is free."""
    server = subprocess.Popen(f"exec {command} --port 0", shell=True, text=True, stdout=subprocess.PIPE,
                              stderr=subprocess.STDOUT)
    greeting = "".join(server.stdout.readline() for _ in range(lines))
    server.send_signal(signal.SIGINT)
    return greeting + server.communicate(timeout=60)[0]


def printed_by(command, shown):
    # A page gives the reader a file by showing it.
    if (listing := re.fullmatch(r"cat (\S+)", command)) and not os.path.exists(listing[1]):
        pathlib.Path(listing[1]).write_text(shown)
    if SERVES.match(command):
        return serve(command, shown.count("\n"))
    return subprocess.run(command, shell=True, text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT).stdout


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    """A folder with the shipped suites, in which the program is built and on the path."""
    (tmp_path / "scripts").mkdir()
    for name in ("run", "levelsmith"):
        (tmp_path / "scripts" / name).symlink_to(os.environ["LEVELSMITH_PROGRAM"])
    (tmp_path / "levels").symlink_to(ROOT / "levels")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", str(tmp_path / "scripts"), prepend=os.pathsep)
    monkeypatch.setenv("LEVELSMITH_CACHE", str(tmp_path / "cache"))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_examples_print_what_the_page_shows(page, checkout):
    examples = list(examples_in(page))
    assert examples
    for command, shown in examples:
        assert without_times(printed_by(command, shown)) == without_times(shown), command


@pytest.mark.parametrize("page", [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))], ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text())
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]
