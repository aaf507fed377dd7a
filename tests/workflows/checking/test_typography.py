"""True and mutated formulas, printed in many styles, never get a false verdict.

The printer here shares no code with the product, and a mutant is known to be false by its value.
"""

import random

import pytest
import sympy as sp
from uncompiled import Uncompiled

import ogive

x, a, b, lam = sp.symbols("x alpha beta lam", positive=True)
FAMILIES = [
    (1 - sp.exp(-lam * x)) ** a,
    1 - (1 + (x / b) ** a) ** -lam,
    1 - (1 + lam * x / (1 + lam)) * sp.exp(-lam * x),
    sp.exp(-b * x**-a),
]
LETTERS = {"alpha": r"\alpha", "beta": r"\beta", "lam": r"\lambda"}
BRACKETS = [("(", ")"), ("[", "]"), (r"\{", r"\}")]
SIZES = [("", ""), (r"\left", r"\right"), (r"\bigl", r"\bigr"), (r"\Big", r"\Big")]
FRACTIONS = [r"\frac{%s}{%s}", r"\dfrac {%s} {%s}", r"{%s \over %s}"]
FRAMES = [
    "%s",
    "$%s$",
    r"\[ %s \]",
    r"\boxed{%s}\tag{2.1}",
    r"\begin{equation}\label{eq:1} %s \end{equation}",
    r"\begin{align*} &\displaystyle %s \end{align*}",
]
ENDS = ["", ".", ",", r" \qquad (2)", r", \quad (3.1)", r",\ x > 0", r"; \quad \text{for } 0 < x < \infty."]


class Typist:
    def __init__(self, seed):
        self.pick, self.variable = random.Random(seed).choice, "x"

    def bracketed(self, text):
        (opening, closing), (left, right) = self.pick(BRACKETS), self.pick(SIZES)
        return f"{left}{opening} {text} {right}{closing}"

    def factor(self, expr):
        is_bare = expr.is_Symbol or (expr.is_Integer and expr > 0) or expr.is_Pow or expr.is_Function
        return self(expr) if is_bare else self.bracketed(self(expr))

    def __call__(self, expr):
        text = self.plain(expr)
        return self.pick([text, text, text, f"{{{text}}}"]) if expr.is_Symbol or expr.is_Pow else text

    def plain(self, expr):
        pick = self.pick
        if expr.is_Symbol:
            return self.variable if expr == x else LETTERS[expr.name] + " "
        if expr.is_Rational:
            return str(expr) if expr.is_Integer else sp.latex(expr)
        if expr.is_Add:
            first, *others = map(self, expr.args)
            joints = [" ", " ", " ", r" \nonumber \\ & ", r" \\ &\quad "]
            return first + "".join(pick(joints) + "+" * (each[0] != "-") + each for each in others)
        if expr.could_extract_minus_sign():
            return "-" + (self.bracketed if (-expr).is_Add else str)(self(-expr))
        if expr.is_Mul:
            top, bottom = sp.fraction(expr)
            if bottom != 1 and pick([True, True, False]):
                return pick(FRACTIONS) % (self(top), self(bottom))
            return pick([" ", r"\,", r" \cdot ", r" \times ", "*"]).join(map(self.factor, expr.args))
        if expr.is_Pow:
            base = self(expr.base) if expr.base.is_Symbol else self.bracketed(self(expr.base))
            return f"{base}^{{{self(expr.exp)}}}"
        argument = self(expr.args[0])
        if isinstance(expr, sp.log):
            return pick([r"\ln", r"\log", r"\mathrm{log}", "ln"]) + self.bracketed(argument)
        power = pick(["e^{%s}", r"{\rm e}^{%s}", r"\mathrm{e}^{%s}", "e{^{%s}}"]) % argument
        return pick([power, r"\exp" + self.bracketed(argument), r"\exp{" + self.bracketed(argument) + "}"])


def claims(cdf, pick):
    """A quantity, a left side, and what it equals: for a sample, what each observation adds."""
    pdf, param = sp.factor_terms(cdf.diff(x)), pick(sorted(cdf.free_symbols - {x}, key=str))
    log, slope = sp.expand_log(sp.log(pdf), force=False), rf"\partial {LETTERS[param.name]}"
    return [
        ("cdf", "F(@)", cdf),
        ("cdf", "1 - F(@)", 1 - cdf),
        ("sf", r"\bar{F}\left(@\right) = 1 - F(@)", 1 - cdf),
        ("pdf", rf"f_X(@ \mid {LETTERS[param.name]})", pdf),
        ("pdf", r"\log f(@)", log),
        ("hazard", r"h(@) &= \frac{f(@)}{S(@)} \\ &", pdf / (1 - cdf)),
        ("loglik", r"\ell", log),
        ("loglik", r"-2\ln L", -2 * log),
        (f"score:{param}", rf"\frac{{\partial \ell}}{{{slope}}}", log.diff(param)),
        (f"score:{param}", rf"-\frac{{\partial \log L}}{{{slope}}}", -log.diff(param)),
    ]


def mutated(expr, pick):
    node = pick([each for each in sp.preorder_traversal(expr) if not each.is_Number])
    mutant = expr.xreplace({node: pick([-node, 1 / node, node + 1, 2 * node, node**2])})
    point = {x: 0.7, a: 1.3, b: 2.1, lam: 0.6}
    gap = (mutant - expr).subs(point)
    return mutant if gap.is_real and abs(gap) > 1e-6 else mutated(expr, pick)


@pytest.mark.parametrize("cdf", FAMILIES, ids=str)
def test_no_false_verdict(cdf, seeds=range(16)):
    family, undecided = Uncompiled(str(cdf)), 0
    for seed in seeds:
        typist, is_true = Typist(f"{cdf} {seed}"), seed % 2
        pick = typist.pick
        quantity, left, expr = pick(claims(cdf, pick))
        expr, letter = expr if is_true else mutated(expr, pick), pick("xxty")
        is_summed = "@" not in left
        typist.variable = pick(["x_i", "x_{i}", "{x_i}"]) + " " if is_summed else letter
        right = typist(expr)
        if is_summed:
            right = pick([r"\sum", r"\sum_{i=1}^n", r"\sum\limits_{i = 1}^{n}"]) + typist.bracketed(right)
        printed = pick(FRAMES) % f"{left.replace('@', letter)} = {right}{pick(ENDS)}"
        result = ogive.check(family, quantity, printed, "latex")
        assert result.verdict in ("undecided", "correct" if is_true else "wrong"), f"{printed}\n{result}"
        undecided += result.verdict == "undecided"
    assert undecided <= len(seeds) // 10
