import numpy as np
import pytest

import ogive
from ogive.api.family import kernels_of
from ogive.core.samples import Samples
from ogive.fitting.solver import Workspace
from ogive.runtime.solver.coordinates import from_chart, to_chart


@pytest.mark.parametrize("z", [-30.0, -6.1, -2.0, 0.0, 5.9, 6.0, 25.0])
def test_the_far_coordinates_can_be_undone(z):
    assert from_chart(to_chart(z)) == pytest.approx(z)


@pytest.mark.parametrize("z", [[0.3, -0.5, 0.2], [7.0, 0.2, -0.5], [-0.4, -8.0, -7.0]])
def test_derivatives_in_the_solvers_coordinates_match_differences(z):
    data = ogive.Data.right_censored([1.0, 1.5, 2.0, 3.5, 5.0], [1, 1, 0, 1, 1])
    space = Workspace.of_likelihood(kernels_of("exp_weibull"), Samples.of(data), {})
    space.use_chart()
    space.load(0)

    def jet(at):
        point = space.at_chart(at)
        return np.array([point["value"], *point["gradient"][:3]])

    slopes = np.array([(jet(z + step) - jet(z - step)) / 2e-5 for step in 1e-5 * np.eye(3)])
    assert jet(np.array(z))[1:] == pytest.approx(slopes[:, 0], rel=1e-5, abs=1e-6)
    assert space.at_chart(np.array(z))["hessian"][:3, :3] == pytest.approx(slopes[:, 1:], rel=1e-5, abs=1e-6)
