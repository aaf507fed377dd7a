"""The errors and warnings of every layer; `ogive` exports them."""


class OgiveError(Exception):
    """The base of every error that ogive raises on purpose."""


class DataError(OgiveError, ValueError):
    """The observations cannot be used as they are. `row` is the index of the first at fault, if one is."""

    def __init__(self, message: str, row: int | None = None) -> None:
        super().__init__(message)
        self.row = row


class FormulaError(OgiveError, ValueError):
    """A formula, or the definition of a family, cannot be used as it is."""


class ArgumentError(OgiveError, ValueError):
    """An unknown family, parameter or option, or a value outside its domain."""


class OgiveWarning(UserWarning):
    """The result stands, but something about it needs attention."""
