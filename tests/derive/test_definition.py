import math

import pytest

from ogive.derive.definition import Domain


@pytest.mark.parametrize(
    ("text", "at_log_3"),
    [("(0, inf)", 3), ("[2, inf)", 5), ("(-inf, 1)", 2 / 3), ("(-inf, inf)", 4 / 3), ("[-1, 1]", 0.5)],
)
def test_the_real_line_is_mapped_in_order_onto_the_interior(text, at_log_3):
    domain = Domain.from_text(text)
    assert domain.at(math.log(3)) == pytest.approx(at_log_3, rel=1e-15)
    near = [domain.at(position) for position in range(-30, 31)]
    assert near == sorted(set(near))
    assert domain.low < domain.at(-1e6) <= near[0]
    assert near[-1] <= domain.at(1e6) < domain.high
