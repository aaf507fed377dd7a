import sys
from pathlib import Path

import click

from ogive import generated
from ogive.cli.output import NEGATIVE_FINDING, json_option, show, show_json


@click.command("generate")
@click.argument("files", nargs=-1, type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option(
    "--out", type=click.Path(file_okay=False, path_type=Path), help="The folder for FILES' modules."
)
@click.option(
    "--check", is_flag=True, help="Write nothing, and fail if a module is stale, missing or orphaned."
)
@json_option
def command(files: tuple[Path, ...], out: Path | None, check: bool, as_json: bool) -> None:
    """Write a Numba module for each family file; by default, for those that ship with ogive.

    \b
    Examples:
      ogive generate --check
      ogive generate chen.toml --out mypackage/kernels
    """
    from ogive.derive.generate import pending_changes, shipped_changes

    if bool(files) != bool(out):
        raise click.UsageError("Family files and --out go together.")
    if out:
        changes = pending_changes(files, out, find_orphans=False)
    else:
        changes = shipped_changes(Path(generated.__file__).parent)
    if not check:
        for change in changes:
            change.apply()
    if as_json:
        listed = [{"path": str(change.path), "state": change.state} for change in changes]
        show_json({"written": not check, "changes": listed})
    else:
        for change in changes:
            show(f"{change.state if check else 'wrote' if change.source else 'removed'}: {change.path}")
        show("Run the same command without --check." if check and changes else "The modules are up to date.")
    if check and changes:
        sys.exit(NEGATIVE_FINDING)
