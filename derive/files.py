"""Reading a family file. Free of SymPy, so that a family already in the cache never imports it."""

import tomllib
from pathlib import Path
from typing import Any

from ogive.derive.decoding import decoded
from ogive.runtime.errors import FormulaError

SHIPPED = Path(__file__).parent / "families"
MAX_FILE_BYTES = 100_000


def read_family_file(path: Path) -> dict[str, Any]:
    """The fields of a TOML file, named after the file unless it says otherwise."""
    try:
        with path.open("rb") as file:
            content = file.read(MAX_FILE_BYTES + 1)
        if len(content) > MAX_FILE_BYTES:
            raise FormulaError(
                f"{path} is larger than the {MAX_FILE_BYTES:,} bytes that a family file may be"
            )
        return {"name": path.stem, **tomllib.loads(decoded(content))}
    except OSError as error:
        raise FormulaError(f"cannot read {path}: {error.strerror}") from None
    except (UnicodeDecodeError, tomllib.TOMLDecodeError, RecursionError) as error:
        hint = ". Put LaTeX in single quotes" * ("Unescaped" in str(error) or "hex value" in str(error))
        raise FormulaError(f'{path} is not TOML such as cdf = "1 - exp(-lam*x)": {error}{hint}') from None
