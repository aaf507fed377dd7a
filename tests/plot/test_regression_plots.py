import numpy as np
import pytest
from matplotlib.figure import Figure
from regressions import sample

import ogive


def test_life_against_stress_reaches_the_use_level():
    data, table = sample(is_mixed=True)
    model = ogive.regress("weibull2", data, table, "x + g")
    ax = ogive.plot.life_stress(model, ax=Figure().subplots(), at={"x": -5, "g": "b"})
    stress, life = ax.lines[0].get_xydata()[0]
    assert (stress, life) == (-5, pytest.approx(model.dist({"x": -5, "g": "b"}).ppf(0.1)))
    drawn = sum(len(line.get_xdata()) for line in ax.lines if line.get_linestyle() == "None")
    assert drawn == ((table["g"] == "b") & (data.weights > 0)).sum()


def test_paper_has_a_parallel_line_for_each_level():
    model = ogive.regress("weibull2", *sample(), "g")
    lines = [
        line
        for line in ogive.plot.paper(model, Figure().subplots()).lines
        if line.get_label().startswith("g =")
    ]
    slopes = [np.polyfit(np.log(line.get_xdata()), line.get_ydata(), 1)[0] for line in lines]
    assert slopes == pytest.approx([np.exp(model.coef["shape"]["Intercept"])] * 3)


def test_residuals_serve_where_levels_are_too_many():
    model = ogive.regress("weibull2", *sample(2000), "x + g")
    with pytest.raises(ogive.ArgumentError, match="Plot its residuals"):
        ogive.plot.paper(model)
    residual, hazard = ogive.plot.residuals(model, Figure().subplots()).lines[0].get_data()
    assert np.abs(hazard - residual)[residual < 1].max() < 0.1
