"""Each self-check, as a student gets it, accepts the solution and rejects a wrong answer."""

import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from pebbling_lib._book.chapters import chapters
from pebbling_lib._book.notebooks import exported_files
from pebbling_lib._book.running import kernel_path

BOOK = Path(__file__).parents[2] / "book"
CHECKED = [
    chapter.relative_to(BOOK).with_suffix(".ipynb").as_posix()
    for chapter in chapters(BOOK.parent)
    if "self-check" in chapter.read_text(encoding="utf-8")
]

pytestmark = pytest.mark.skipif(
    sys.platform == "win32", reason="wrong answers are timed by SIGALRM"
)


def sit(student, full, folder):
    return subprocess.run(
        [sys.executable, Path(__file__).with_name("sit_exercises.py")],
        input=json.dumps([student, full]),
        cwd=folder,
        env=os.environ | {"PYTHONPATH": kernel_path()},
        capture_output=True,
        text=True,
        timeout=900,
    )


@pytest.fixture(scope="module")
def sittings(request, tmp_path_factory):
    """Run the selected chapters two at a time, in a student's folder and not in the book's."""
    folder = tmp_path_factory.mktemp("student")
    student, full = exported_files(BOOK.parent, student=True), exported_files(BOOK.parent)
    for name, content in student.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    tests = (
        item for item in request.session.items if "sittings" in getattr(item, "fixturenames", ())
    )
    pool = ThreadPoolExecutor(2)
    yield {
        name: pool.submit(
            sit, json.loads(student[name]), json.loads(full[name]), (folder / name).parent
        )
        for name in (test.callspec.params["name"] for test in tests)
    }
    pool.shutdown(cancel_futures=True)


@pytest.mark.parametrize("name", CHECKED)
def test_the_self_checks_of_a_chapter(sittings, name):
    result = sittings[name].result()
    assert result.returncode == 0, result.stderr


@pytest.mark.parametrize(
    ("check", "fault"),
    [
        ("assert answer == 2 + n", ""),
        ("assert answer == 6", "refuses the solution"),
        ("assert answer == helper", "refuses the solution (NameError"),
        ("assert answer >= 0", "rejects none"),
    ],
)
def test_a_bad_self_check_would_be_noticed(tmp_path, check, fault):
    def cell(code, tags=""):
        return f"```{{code-cell}} ipython3\n:tags: [{tags}]\n\n{code}\n```\n"

    (tmp_path / "book").mkdir()
    (tmp_path / "_toc.yml").write_text("format: jb-book\nroot: book/page\n")
    (tmp_path / "book/page.md").write_text(
        f"{cell('n = 3')}```{{solution-start}} x\n```\n{cell('answer = helper = 5')}"
        f"{cell(check, 'self-check')}```{{solution-end}}\n```\n"
    )
    student, full = (json.loads(exported_files(tmp_path, s)["page.ipynb"]) for s in (True, False))
    result = sit(student, full, tmp_path)
    assert fault in result.stderr
    assert result.returncode == bool(fault)
