"""Never show results from another version of the library.

The execution cache knows only a notebook's own cells. So its folder is named after everything
else that a result depends on, and a change to any of that starts an empty cache.
"""

import os
import shutil
import sys
from hashlib import sha256
from importlib.metadata import distributions
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx
from sphinx.config import Config

# In a checkout, the library beside the book wins over any installed copy.
if (Path(__file__).resolve().parents[2] / "pebbling_lib").is_dir():
    sys.path.insert(0, str(Path(__file__).resolve().parents[2]))

import pebbling_lib
from pebbling_lib._book.running import kernel_path


def fingerprint(source: Path) -> str:
    library = Path(pebbling_lib.__file__).parent
    files = [*library.rglob("*.py"), *source.glob("book/*/data/**/*.*")]
    packages = sorted(f"{package.name} {package.version}" for package in distributions())
    digest = sha256(repr([sys.version, packages]).encode())
    for file in sorted(files):
        digest.update(file.name.encode() + file.read_bytes())
    return digest.hexdigest()[:16]


def choose_cache(app: Sphinx, config: Config) -> None:
    cache = Path(app.doctreedir).parent / ".executed" / fingerprint(Path(app.srcdir))
    for stale in set(cache.parent.glob("*")) - {cache}:
        shutil.rmtree(stale)
    config.nb_execution_cache_path = str(cache)
    os.environ["PYTHONPATH"] = kernel_path()


def setup(app: Sphinx) -> dict[str, Any]:
    app.connect("config-inited", choose_cache)
    return {"parallel_read_safe": True}
