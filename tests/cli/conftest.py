import io
import json
import shlex
import sys
from typing import NamedTuple

import pytest

from pebbling_lib.cli import main


class Result(NamedTuple):
    status: int
    out: str
    err: str

    def objects(self):
        return [json.loads(line) for line in self.out.splitlines()]

    def answer(self):
        assert self.status == 0, self.err
        (only,) = self.objects()
        return only


@pytest.fixture
def pebbling(capsys, monkeypatch, tmp_path):
    """Run the command in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(line, stdin=""):
        data = stdin.encode() if isinstance(stdin, str) else stdin
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data)))
        try:
            status = main(shlex.split(line))
        except SystemExit as stop:
            status = stop.code
        return Result(status, *capsys.readouterr())

    return run
