"""The words by which names and cells are recognised, and how users' text is quoted back to them.

Words only ever add to what a column's shape says: one in an unlisted language is still noticed.
"""

import re
import shlex
import unicodedata


def _set(words: str) -> frozenset[str]:
    return frozenset(words.casefold().split())


_DAY = 86_400.0
_YEAR = 365.25 * _DAY
SECONDS = {
    "milliseconds": 1e-3,
    "seconds": 1.0,
    "minutes": 60.0,
    "hours": 3600.0,
    "days": _DAY,
    "weeks": 7 * _DAY,
    "months": _YEAR / 12,
    "years": _YEAR,
}
TIME_UNITS = {
    spelling: unit
    for unit, spellings in {
        "milliseconds": "ms",
        "seconds": "s sec secs second sekunden secondes segundos",
        "minutes": "min mins minute minuten minutos",
        "hours": "h hr hrs hour std stunde stunden heure heures hora horas",
        "days": "d day tag tage jour jours día días dia dias giorni",
        "weeks": "wk wks week woche wochen semaines semanas",
        "months": "mo month monat monate mois mes meses",
        "years": "y yr yrs year jahr jahre ans año años anos",
    }.items()
    for spelling in (unit, *spellings.split())
}
"""Each spelling, with the unit that it stands for."""
USAGE_UNITS = _set("cycles revs km mi miles")
UNITS = USAGE_UNITS.union(TIME_UNITS, _set("m mm n kn pa kpa mpa gpa psi ksi v kv g kg c unit units"))

TIMES = _set(
    "x t time times life lives lifetime lifetimes age duration ttf survival hours days weeks months years "
    "minutes cycles miles mileage strength stress value values data"
)
LIFETIMES = TIMES - _set("x t stress value values data") | _set(
    "h hrs km futime runtime tenure week zeit laufzeit lebensdauer stunden betriebsstunden tage zyklen "
    "lastwechsel temps durée heures jours tiempo tempo horas días dias vida ciclos tijd uren czas "
    "наработка время"
)
"""Names that leave little doubt of what a column holds."""
NOT_LIFETIMES = _set(
    "kw hp rated rating power cost price usd eur capacity year warranty design nominal planned"
)
STATUSES = _set(
    "status event events censor censors censored censoring cens cnsr fail failed failure failures dead death "
    "died delta observed suspended suspension suspensions state outcome fustat indicator runout alive flag"
)
"""A column with such a name must be settled before anything is read."""
LIKELY_STATUSES = STATUSES | _set(
    "disposition condition zustand ausfall ausgefallen ereignis zensiert zensur état etat statut défaillance "
    "censure estado evento falla fallo falha censura stato guasto toestand stan состояние статус 状態 状态"
)
IDENTIFIERS = _set("id no nr index row obs serial unit specimen sample item patient subject")
UNIT_NAMES = _set("unit units uom einheit unité unidad unidade unità eenheid")
ROW_NAMES = _set("rownames rowname unnamed0")
OTHER_ROLES = {
    "weights": _set("count counts weight weights freq frequency qty quantity"),
    "entry": _set("entry start truncation"),
    "upper": _set("upper right"),
    "lower": _set("lower left"),
}
KNOWN_NAMES = TIMES.union(STATUSES, IDENTIFIERS, *OTHER_ROLES.values())
LIKELY_NAMES = {
    "weights": OTHER_ROLES["weights"]
    | _set(
        "anzahl stück menge häufigkeit nombre effectif quantité cantidad quantidade aantal количество 数量"
    ),
    "lower": _set("lower left from low lo l start begin last previous von de desde"),
    "upper": _set("upper right to high hi r u end stop bis à hasta"),
    "entry": _set("entry start truncation enter entered"),
    "failed": _set("failed failures failure fails cracked dead deaths died defective ausfälle ausgefallen"),
    "survived": _set(
        "suspended suspensions suspension censored survivors survived removed withdrawn runouts"
    ),
    "inspected": _set("inspected tested examined checked geprüft"),
    "shipped": _set("shipped shipments sold sales produced quantity qty units"),
}
"""For proposing a command. Nothing is read on the strength of these."""

_YES, _NO = _set("ja oui sí si sim да"), _set("nein non não nao nee нет")
TRUE, FALSE = _set("1 true t yes y wahr vrai verdadero") | _YES, _set("0 false no n falsch faux falso") | _NO
FOREIGN_ANSWERS = _YES | _NO
"""Understood in a status, but too short to make a column one: Si is also silicon."""
EXACT = _set("exact observed uncensored detect detected =")
FAILED = EXACT | _set(
    "f fail failed failure event dead death died deceased broken broke fracture fractured ausgefallen "
    "ausfall defekt gebrochen bruch défaillant défaillance panne enpanne falla fallo fallado falha "
    "falhou guasto defect отказ 故障 失效"
)
CENSORED = _set(
    "c cens censor censored zensiert censuré censurado censurato цензурировано 打ち切り 删失 截尾"
)
"""Not exact. Beside two ends that may mean an interval, and beside one time it means a survivor."""
SURVIVED = _set(
    "s rc > rightcensored suspended suspension susp survived survivor surviving alive running working "
    "unfailed notfailed nofailure didnotfail unbroken runout withdrawn inservice stillinservice stillrunning "
    "stillworking stillalive functioning intact intakt inbetrieb läuft läuftnoch nichtausgefallen "
    "keinausfall suspendiert durchläufer enservice enmarche enfonctionnement suspendu enservicio funcionando "
    "suspendido suspenso suspensão emserviço inservizio funzionante sospeso inbedrijf idrift sprawny "
    "работает исправен 運転中 稼働中 未故障 运行中"
)
LEFT = _set("lc < leftcensored nondetect notdetected bdl")
INTERVAL = _set("ic interval intervalcensored")
PERHAPS_SURVIVED = _set(
    "ok okay good pass passed active sound healthy normal operating operational inoperation inuse live "
    "living io gut bon operativo 正常"
)
PERHAPS_FAILED = _set("scrapped replaced removed repaired returned nok notok nio ng bad down")
PLAIN_STATUSES = _set(
    "fail failed failure event dead death died deceased observed exact uncensored broken cens censored "
    "rightcensored suspended suspension susp survived survivor alive running working unfailed notfailed "
    "runout withdrawn"
)
"""One of these anywhere in a column makes it a status that must be settled."""
STILL_WORKING = re.compile(r"(?i)\b(censor|suspen|surviv|still |run-?out|withdr|(not|no) (fail|broken))")
MISSING = re.compile(r"(?i)|n/?a|n\.[ad]\.|nan|nat|null|none|missing|unknown|[-–—.?]+|#[A-Z/0]+[!?]|#N/A")
SUMMARY = re.compile(
    r"(?im)^[^\w\n]*(?:grand |sub-? ?)?(?:totals?|sum|summe|gesamt|totale|totaal|suma|somme|итого|合計|合计|"
    r"mean|average|avg|mittelwert|moyenne|median|std\.? ?dev|stdev)\b[^\n]{0,20}$"
)
STATISTICS = _set("summary count n min max minimum maximum sd mtbf mttf shape scale beta eta b10 anzahl")
"""With `SUMMARY`, the labels of figures that stand beside a table."""


def folded(text: str) -> str:
    """Without the differences of case, spacing and punctuation that people do not mean."""
    plain = unicodedata.normalize("NFKC", text).casefold()
    return re.sub(r"[\W_]+", "", plain) or plain.strip()


def words_of(name: str) -> set[str]:
    return set(re.findall(r"[^\W\d_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).casefold()))


def tells_of_survival(text: str) -> bool:
    """Whether a cell or a remark says that some unit had not failed."""
    code = folded(text)
    return bool(STILL_WORKING.search(text)) or (len(code) > 2 and code in SURVIVED | CENSORED)


def quoted(text: str) -> str:
    return repr(text if len(text) <= 40 else text[:37] + "...")


def typed(text: str) -> str:
    """As it would be given to an option in a shell."""
    return text if re.fullmatch(r"[\w=+.]+", text) else shlex.quote(text)


def some(items: list[str], limit: int = 8) -> str:
    return ", ".join(items[:limit]) + (f" and {len(items) - limit:,} more" if len(items) > limit else "")
