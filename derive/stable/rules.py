"""What the rules for sums and ranges ask of the stabiliser, which calls them in turn."""

from typing import Protocol

import sympy as sp

from ogive.derive.model import Model
from ogive.derive.stable.scaled import Scaled


class Rules(Protocol):
    model: Model

    def split(self, expr: sp.Expr) -> Scaled: ...

    def log(self, expr: sp.Expr) -> sp.Expr: ...

    def tight_log(self, expr: sp.Expr) -> sp.Expr: ...

    def value(self, expr: sp.Expr) -> sp.Expr: ...
