"""Encrypt the traffic with each chapter's kernel, which otherwise warns that it is in the clear."""

from functools import partial
from typing import Any

import nbclient
import zmq
from jupyter_cache.executors import utils
from sphinx.application import Sphinx
from traitlets.config import Config


def setup(app: Sphinx) -> dict[str, Any]:
    if zmq.has("curve"):
        # MyST-NB has no setting that reaches the kernel manager.
        config = Config({"KernelManager": {"transport_encryption": "auto"}})
        vars(utils)["executenb"] = partial(nbclient.execute, config=config)
    return {"parallel_read_safe": True}
