"""One cell as a date, in the spellings of many languages and programs."""

import math
import re
from collections.abc import Iterable
from datetime import UTC, date, datetime
from functools import cache

from symlife.io.names import unaccented

ORDERS = ("dmy", "mdy", "ymd")
SECONDS_A_DAY = 86400
Readings = tuple[float, ...]  # days since 1970 in each of the orders; NaN where it gives no date

# A line to a language. Any start of three letters or more stands for the name.
_ENGLISH = "january february march april may june july august september october november december"
_MONTHS = f"""{_ENGLISH}
januar/jänner februar/feber märz/maerz/mrz april mai juni juli august september oktober november \
dezember
janvier février mars avril mai juin juillet août septembre octobre novembre décembre
enero febrero marzo abril mayo junio julio agosto septiembre/setiembre octubre noviembre diciembre
janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro
gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre
januari februari maart/mrt april mei juni juli augustus september oktober november december
januari februari marts/maret april maj juni juli augusti/agustus september oktober november desember
tammikuuta helmikuuta maaliskuuta huhtikuuta toukokuuta kesäkuuta heinäkuuta elokuuta syyskuuta \
lokakuuta marraskuuta joulukuuta
stycznia/styczeń lutego/luty marca/marzec kwietnia/kwiecień maja czerwca/czerwiec lipca/lipiec \
sierpnia/sierpień września/wrzesień października listopada grudnia/grudzień
ledna/leden února března/březen dubna/duben května/květen června/červen července/červenec \
srpna/srpen září října/říjen listopadu prosince/prosinec
január február március április május június július augusztus szeptember október november december
ianuarie februarie martie aprilie mai iunie iulie august septembrie octombrie noiembrie decembrie
ocak şubat mart nisan mayıs haziran temmuz ağustos eylül ekim kasım aralık
января/январь февраля/февраль марта апреля/апрель мая/май июня/июнь июля/июль августа \
сентября/сентябрь октября/октябрь ноября/ноябрь декабря/декабрь"""
_WEEKDAYS = """monday tuesday wednesday thursday friday saturday sunday montag dienstag mittwoch
donnerstag freitag samstag sonntag lundi mardi mercredi jeudi vendredi samedi dimanche lunes martes
miercoles jueves viernes sabado domingo lunedi martedi mercoledi giovedi venerdi sabato domenica
segunda terca quarta quinta sexta maandag dinsdag woensdag donderdag vrijdag zaterdag zondag"""
_FILLERS = re.compile(
    r"(?<=\d)(?:st|nd|rd|th|er|o|°|г)(?![^\W\d])"
    r"|\b(?:of|the|at|de|del|den|le|um|uhr|a las|as|a|om|alle|ore|klo?|feira|r|г|года)\b"
)
_TIME = re.compile(
    r"(?:[\s:_,]|(?<=\d)t)(?P<hour>\d\d?)(?:[:h](?P<minute>\d\d)|(?= ?[ap]\.? ?m\b))"
    r"(?::(?P<second>\d\d(?:[.,]\d+)?))? ?(?:(?P<half>[ap])\.? ?m\b\.?)? ?(?:z|utc|gmt)? ?"
    r"(?:(?P<sign>[-+])(?P<hours>\d\d):?(?P<minutes>\d\d)?)?(?!\d)"
)
_FIGURES = re.compile(r"(\d{4}|\d\d?) ?([-/.]) ?(\d\d?) ?\2 ?(\d{4}|\d\d?)")
_COMPACT = re.compile(r"((?:19|20)\d\d)(0[1-9]|1[0-2])([0-3]\d)")
_ISO = re.compile(r"\d{4}-\d\d-\d\d(?:[ T]\d\d:|$)")
# What is meant for a date, though it may name no day.
_DATE_LIKE = re.compile(
    r"\d{1,4}([-/.])\d{1,2}\1\d{2,4}\b.*|(\d{1,2}[ -])?"
    r"(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?[ -]\d.*",
    re.I,
)
_NO_DATE = (math.nan,) * len(ORDERS)
_EPOCH = date(1970, 1, 1).toordinal()


def is_date(text: str) -> bool:
    if _DATE_LIKE.fullmatch(text):
        return True
    is_number = text.replace(".", "", 1).isdigit()
    return 5 < len(text) < 80 and not is_number and not all(map(math.isnan, readings(text)))


def are_dates(cells: Iterable[str]) -> bool:
    """Tell whether a column holds dates. ``20240131`` is one only among its like."""
    filled = [cell for cell in cells if any(map(str.isdigit, cell))]
    return bool(filled) and (any(map(is_date, filled[:20])) or all(map(_COMPACT.fullmatch, filled)))


def readings(text: str) -> Readings:
    """Return what the text means in each order. One that shows its order means one thing in all."""
    if _ISO.match(text):
        try:
            moment = datetime.fromisoformat(text)
            return (moment.replace(tzinfo=moment.tzinfo or UTC).timestamp() / SECONDS_A_DAY,) * 3
        except ValueError:
            pass  # it may end in PM or UTC
    text = unaccented(re.sub("[日일]", " ", re.sub("[年月년월] ?", "-", text)))
    text = re.sub(r"(?<=\d{4} )(\d\d?)\.(\d\d)(?:\.(\d\d))?$", _with_colons, text)
    time = _TIME.search(text)
    if time:
        text = f"{text[: time.start()]} {text[time.end() :]}"
    fraction = _seconds(time) / SECONDS_A_DAY if time else 0.0
    return tuple(day + fraction for day in _days(text))


def _with_colons(time: re.Match[str]) -> str:
    return ":".join(filter(None, time.groups()))


def _seconds(time: re.Match[str]) -> float:
    hour, minute = int(time["hour"]), int(time["minute"] or 0)
    second = float((time["second"] or "0").replace(",", "."))
    if hour > (12 if time["half"] else 24) or minute > 59 or second > 60:
        return math.nan
    if time["half"]:
        hour = hour % 12 + 12 * (time["half"] == "p")
    offset = 60 * int(time["hours"] or 0) + int(time["minutes"] or 0)
    return 60 * (60 * hour + minute + (offset if time["sign"] == "-" else -offset)) + second


def _days(text: str) -> Readings:
    text = _FILLERS.sub(" ", text).strip(" ,.-")
    first = re.match(r"([^\W\d]{2,})[.,]* ?(.*)", text)
    if first and any(name.startswith(first[1]) for name in _WEEKDAYS.split()):
        # "mar." is Tuesday only if a whole date follows.
        rest = _days_without_weekday(first[2].strip(" ,.-"))
        if not all(map(math.isnan, rest)):
            return rest
    return _days_without_weekday(text)


def _days_without_weekday(text: str) -> Readings:
    if compact := _COMPACT.fullmatch(text):
        return (_day(*compact.groups()),) * 3
    if figures := _FIGURES.fullmatch(text):
        first, _, middle, last = figures.groups()
        year_first = _day(first, middle, last)
        if len(first) == 4:
            return (year_first,) * 3
        return _day(last, middle, first), _day(last, first, middle), year_first
    numbers, words = re.findall(r"\d+", text), re.findall(r"[^\W\d_]+", text)
    if len(numbers) != 2 or len(words) != 1 or not (month := _month(words[0])):
        return _NO_DATE
    if re.search(r"[^\w\s,./'’-]", text):
        return _NO_DATE
    day, year = numbers[::-1] if len(numbers[0]) == 4 else numbers
    usual = _day(year, month, day)
    return usual, usual, _day(day, month, year) if len(year) == 2 else usual


def _day(year: str, month: str, day: str) -> float:
    if len(year) not in (2, 4) or len(day) > 2:
        return math.nan
    century = 0 if len(year) == 4 else 1900 if int(year) >= 69 else 2000  # as POSIX has it
    try:
        return date(century + int(year), int(month), int(day)).toordinal() - _EPOCH
    except ValueError:
        return math.nan


def _month(word: str) -> str | None:
    """Return the number of the one month that a word names or begins. English comes first."""
    months = _month_names()
    if word in months or len(word) < 3:
        return months.get(word)
    for known in (_ENGLISH.split(), months):
        if len(found := {months[name] for name in known if name.startswith(word)}) == 1:
            return found.pop()
    return None


@cache
def _month_names() -> dict[str, str]:
    return {
        name: str(number)
        for language in unaccented(_MONTHS).splitlines()
        for number, spellings in enumerate(language.split(), 1)
        for name in spellings.split("/")
    }
