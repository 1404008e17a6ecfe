"""What every chapter must have. That the checks pass is the build's business."""

import re
from collections import Counter

import pytest

from pebbling_lib._book.chapters import chapters, source_root, statements_checked
from pebbling_lib._statements import STATEMENTS, full_name

ROOT = source_root()
PAGES = {page: page.read_text(encoding="utf-8") for page in chapters(ROOT)}
STATEMENT = re.compile(r"\{prf:(\w+)\}.*\n:number: (\S+)")
STATED = {number: page for page, text in PAGES.items() for _, number in STATEMENT.findall(text)}
EXERCISE = re.compile(r"\{exercise\} (.*)\n:label: (\S+)")


def test_the_catalogue_is_the_papers():
    assert list(STATEMENTS) == [f"2.{i}" for i in range(1, 22)] + [f"3.{i}" for i in range(1, 20)]


def test_each_statement_is_stated_once_under_its_own_name():
    found = [
        f"{kind.title()} {n}" for text in PAGES.values() for kind, n in STATEMENT.findall(text)
    ]
    assert sorted(found) == sorted(map(full_name, STATEMENTS))


@pytest.mark.parametrize("number", STATEMENTS)
def test_each_statement_has_an_executed_check_in_its_chapter(number):
    assert number in statements_checked(STATED[number])
    assert re.search(
        rf'(symbolic|exhaustive|instances|refuted)\(\s*"{number}"', PAGES[STATED[number]]
    )


def test_each_theorem_proposition_and_fact_has_a_chapter_of_its_own():
    major = [n for n, (kind, _) in STATEMENTS.items() if kind in ("Theorem", "Proposition", "Fact")]
    assert set(Counter(STATED[number] for number in major).values()) == {1}


def test_the_map_shows_every_statement():
    drawn = (ROOT / "book" / "reference" / "map.md").read_text(encoding="utf-8")
    assert set(re.findall(r"\d\.\d+", drawn)) == set(STATEMENTS)


def test_exercises_are_graded_and_have_folded_solutions():
    for page in set(STATED.values()):
        assert len(EXERCISE.findall(PAGES[page])) >= 2, page
    exercises = [(*found, text) for text in PAGES.values() for found in EXERCISE.findall(text)]
    for title, label, text in exercises:
        assert re.fullmatch(r"★{1,3} (proof|computation|counterexample|refereeing)", title), label
        assert re.search(rf"\{{solution(-start)?\}} {label}\n:class: dropdown", text), label
    assert len(exercises) >= 70
