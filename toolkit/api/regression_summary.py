"""A regression with the intervals, ratios and predictions that a terminal or a page shows beside it."""

from collections.abc import Iterable, Iterator, Mapping

from ogive.api.summary import Questions
from ogive.common.messages import warn
from ogive.fitting.regression.records import Coefficients
from ogive.fitting.regression.table import Level, spelled
from ogive.formats.regression_summary import RegressionSummary
from ogive.formats.summary import Life
from ogive.inference.life import USUAL_QUANTILES, life_figures
from ogive.inference.regression.intervals import RowRecipe, coefficient_ends
from ogive.inference.regression.predictions import Rows
from ogive.inference.regression.ratios import kinds_of, ratios_of
from ogive.runtime.errors import ArgumentError, DataError, OgiveError

Row = Mapping[str, Level]


def summarise(fit: Coefficients, level: float = 0.95, interval: str = "wald") -> RegressionSummary:
    ends = coefficient_ends(fit, level, interval)
    return RegressionSummary(fit, level, interval, ends, kinds_of(fit), ratios_of(fit, level))


def predictions(
    summary: RegressionSummary, rows: Iterable[Row], questions: Questions
) -> Iterator[tuple[Row, Life]]:
    """The life figures at each row that has an estimate, with a warning for any other."""
    method = "profile" if summary.interval == "profile" else "transformed"
    quantiles = sorted({*USUAL_QUANTILES, *questions.quantiles})
    for row in rows:
        try:
            recipe = RowRecipe.at(Rows.of(summary.fit, row), summary.level, method, questions.side)
        except (ArgumentError, DataError):
            raise
        except OgiveError as error:
            warn(f"at {spelled(row)}, {error}")
        else:
            figures = life_figures(recipe.fit, recipe, quantiles, questions.times)
            yield row, Life([dict(each) for each in figures], method, questions.side)
