import click

import ogive
from ogive.cli.output import json_option, show, show_json
from ogive.common.text import table


@click.command("families")
@json_option
def command(as_json: bool) -> None:
    """List the shipped families, and the generators that extend them.

    \b
    Example:
      ogive families
    """
    from ogive.core.kernels import shipped

    families = [shipped(name).definition for name in ogive.families()]
    if as_json:
        show_json({"families": [each.to_dict() for each in families], "generators": ogive.generators()})
        return
    show(
        table(
            [("name", "parameters", "CDF"), *((f.name, ", ".join(f.params), f.cdf) for f in families)], "<<<"
        )
    )
    show()
    show(click.wrap_text(f"Generators, as in 'marshall_olkin(weibull)': {', '.join(ogive.generators())}."))
