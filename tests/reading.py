"""Files for the reader's tests, written with | for a new line."""

import io
import warnings

import ogive
from ogive import Data

SIX = Data.right_censored([120, 340, 560, 700, 900, 900], [1, 1, 0, 1, 0, 0])


def read(content, **options):
    if isinstance(content, str):
        content = content.replace("|", "\n").encode()
    return ogive.read_data(io.BytesIO(content), **options)


def warned(content, **options):
    """The data, and all the warnings as one text."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        data = read(content, **options)
    return data, "\n".join(str(each.message) for each in caught)


def six(header, failed, survived, form="{time},{status}"):
    """The units of SIX, with these codes."""
    rows = (
        form.format(time=f"{time:g}", status=failed if time == upper else survived, row=row)
        for row, (time, upper) in enumerate(zip(SIX.lower, SIX.upper, strict=True), 1)
    )
    return "|".join([header, *rows])
