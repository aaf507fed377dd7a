from types import SimpleNamespace

import ogive
from ogive.derive.build import build_definition


class Uncompiled(ogive.Family):
    """Checking needs no kernels, and deriving them would take most of these tests' time."""

    def __init__(self, cdf, **fields):
        super().__init__(SimpleNamespace(definition=build_definition({"cdf": cdf, **fields})[0]))
