"""The words by which names and cells are recognised, and how users' text is quoted back to them."""

import re
import shlex
import unicodedata


def _set(words: str) -> frozenset[str]:
    return frozenset(words.split())


TIME_UNITS = _set(
    "ms s sec secs second seconds min mins minute minutes h hr hrs hour hours d day days wk week weeks "
    "mo month months y yr yrs year years"
)
UNITS = TIME_UNITS | _set("cycles revs km mi miles m mm n kn pa kpa mpa gpa psi ksi v kv g kg c unit units")
TIMES = _set(
    "x t time times life lives lifetime lifetimes age duration ttf survival hours days weeks months years "
    "minutes cycles miles mileage strength stress value values data"
)
STATUSES = _set(
    "status event events censor censors censored censoring cens cnsr fail failed failure failures dead death "
    "died delta observed suspended suspension suspensions state outcome fustat indicator runout alive flag"
)
IDENTIFIERS = _set("id no nr index row obs serial unit specimen sample item patient subject")
OTHER_ROLES = {
    "weights": _set("count counts weight weights freq frequency qty quantity"),
    "entry": _set("entry start truncation"),
    "upper": _set("upper right"),
    "lower": _set("lower left"),
}
KNOWN_NAMES = TIMES.union(STATUSES, IDENTIFIERS, *OTHER_ROLES.values())

TRUE, FALSE = _set("1 true t yes y wahr vrai verdadero"), _set("0 false no n falsch faux falso")
FAILED = _set("f fail failed failure event dead death died deceased observed exact uncensored broken")
CENSORED = _set(
    "s c cens censored rightcensored suspended suspension susp survived survivor alive running working "
    "unfailed notfailed runout withdrawn"
)
STILL_WORKING = re.compile(r"(?i)\b(censor|suspen|surviv|still |run-?out|withdr|(not|no) (fail|broken))")
MISSING = re.compile(r"(?i)|n/?a|n\.[ad]\.|nan|null|none|missing|unknown|[-–—.?]+|#[A-Z/0]+[!?]|#N/A")
SUMMARY = re.compile(
    r"(?im)^[^\w\n]*(?:grand |sub-? ?)?(?:totals?|sum|summe|gesamt|totale|totaal|suma|somme|итого|合計|合计|"
    r"mean|average|avg|mittelwert|moyenne|median|std\.? ?dev|stdev)\b[^\n]{0,20}$"
)


def folded(text: str) -> str:
    """Without the differences of case, spacing and punctuation that people do not mean."""
    plain = unicodedata.normalize("NFKC", text).casefold()
    return re.sub(r"[\W_]+", "", plain) or plain.strip()


def words_of(name: str) -> set[str]:
    return set(re.findall(r"[^\W\d_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).casefold()))


def quoted(text: str) -> str:
    return repr(text if len(text) <= 40 else text[:37] + "...")


def typed(text: str) -> str:
    """As it would be given to an option in a shell."""
    return text if re.fullmatch(r"[\w=+.]+", text) else shlex.quote(text)


def some(items: list[str], limit: int = 8) -> str:
    return ", ".join(items[:limit]) + (f" and {len(items) - limit:,} more" if len(items) > limit else "")
