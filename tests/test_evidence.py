import networkx as nx
import pytest
import sympy

from pebbling_lib.evidence import Record, cited, exhaustive, symbolic


def test_cases_are_counted(capsys):
    with exhaustive("2.3", "three things") as check:
        for _ in range(3):
            check(True)
    cited("2.17", "a source")
    assert capsys.readouterr().out.splitlines() == [
        "Proposition 2.3, exhaustive on a stated range, 3 cases: three things",
        "Theorem 2.17, cited, 1 source: a source",
    ]


def test_a_failure_shows_its_case_and_records_nothing(capsys):
    with pytest.raises(AssertionError, match=r"case 2 .* graph \[\(0, 1\)\], 7"):  # noqa: SIM117
        with exhaustive("2.1", "claim") as check:
            check(True)
            check(False, nx.path_graph(2), 7)
    assert not capsys.readouterr().out


def test_zero_cases_fail():
    with pytest.raises(AssertionError, match="zero cases"), exhaustive("2.1", "claim"):
        pass


@pytest.mark.parametrize("vague", [[False], "no", 1, None, sympy.Symbol("x") > 0, iter([])])
def test_only_a_plain_truth_value_passes(vague):
    with pytest.raises(AssertionError, match="not True"), symbolic("2.1", "claim") as check:
        check(vague)


@pytest.mark.parametrize("number", ["2.22", 2.1, ""])
def test_unknown_statements(number):
    with pytest.raises(ValueError, match="no statement"):
        cited(number, "source")


def test_a_claim_stays_text():
    assert "<b>" not in Record("2.1", "cited", 1, "<b>")._repr_html_()
