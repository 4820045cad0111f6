"""The displays in one mathematics environment, with the numbers that LaTeX would give them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from symlife.papers.manuscript.source import LINE_START
from symlife.verify.latex.words import ROW, ROW_SPACE

_ONE_NUMBER = ("equation", "multline", "dmath")
_A_NUMBER_A_ROW = ("align", "eqnarray", "gather", "flalign", "alignat", "IEEEeqnarray")
ENVIRONMENTS = "|".join((*_ONE_NUMBER, *_A_NUMBER_A_ROW, "displaymath"))
_STRUCTURE = re.compile(rf"\\begin\b|\\end\b|\\\\(?:{ROW_SPACE})?|\\.|[{{}}]")
_UNSEEN = re.compile(
    r"\\(label|tag\*?|[hv]?phantom|hspace\*?)\s*\{[^{}]*\}|\\displaybreak(\[\d\])?"
    r"|\\(left|right)\s*\.|\\(nonumber|notag|displaystyle|q?quad|par)\b|\\[,;:! ]|[&~]"
)
_OPERATOR = r"[-+=*/<>]|\\(times|cdot|approx|[lg]eq?|equiv)(?![a-z])"
_WORDS = r"\\(text|mbox|textrm|intertext)\s*\{\s*(for|if|when|where|with)\b"


@dataclass(frozen=True)
class Display:
    latex: str
    labels: tuple[str, ...]
    numbers: tuple[str, ...]
    mark: str  # the start of its first line, if it is not the environment's


@dataclass
class Counter:
    """LaTeX's count of equations."""

    count: int = 0
    section: int = 0
    is_by_section: bool = False
    is_in_appendix: bool = False
    letter: int | None = None  # inside subequations

    def start_section(self) -> None:
        self.section += 1
        self.count = 0 if self.is_by_section else self.count

    def next(self) -> str:
        if self.letter is None or not self.letter:
            self.count += 1
        suffix = "" if self.letter is None else chr(ord("a") + self.letter % 26)
        self.letter = None if self.letter is None else self.letter + 1
        section = chr(ord("@") + self.section % 27) if self.is_in_appendix else self.section
        return f"{section}." * self.is_by_section + f"{self.count}{suffix}"


def displays_in(environment: str, body: str, counter: Counter) -> list[Display]:
    """Rows are displays of their own, unless they go on with the row before."""
    name = environment.rstrip("*")
    body = re.sub(r"^\s*\{[^{}]*\}", "", body) if name in ("alignat", "IEEEeqnarray") else body
    is_numbered = name == environment and name in (*_ONE_NUMBER, *_A_NUMBER_A_ROW)
    found: list[Display] = []
    mark = ""
    for row in _rows(body) if name in _A_NUMBER_A_ROW else [body]:
        blank = re.match(rf"(\s|{LINE_START.pattern})*", row)
        start = "".join(LINE_START.findall(blank[0] if blank else ""))[-1:] or mark
        mark = "".join(LINE_START.findall(row))[-1:] or mark
        latex = re.sub(r"\\par\b", " ", LINE_START.sub(" ", row))
        tags = re.findall(r"\\tag\*?\s*\{([^{}]*)\}|\\eqno\W*([\w.]+)", latex)
        numbers = tuple((a or b).strip() for a, b in tags)
        if is_numbered and not numbers and not re.search(r"\\(nonumber|notag)\b", latex):
            numbers = (counter.next(),)
        labels = tuple(label.strip() for label in re.findall(r"\\label\s*\{([^{}]*)\}", latex))
        _add(found, Display(latex, labels, numbers, start if name in _A_NUMBER_A_ROW else ""))
    return [display for display in found if _seen(display.latex)]


def _add(found: list[Display], row: Display) -> None:
    last = found[-1] if found else None
    if last is None or (_seen(last.latex) and not _goes_on(_seen(last.latex), _seen(row.latex))):
        found.append(row)
    elif last.labels and row.labels and _seen(row.latex).startswith("="):
        left = re.sub(r"\\(label|tag\*?)\s*\{[^{}]*\}", "", _outside_braces(last.latex))
        found.append(replace(row, latex=left + row.latex))  # each labelled step has a verdict
    else:
        latex = rf"{last.latex} \\ {row.latex}"
        found[-1] = Display(latex, last.labels + row.labels, last.numbers + row.numbers, last.mark)


def _seen(latex: str) -> str:
    return _UNSEEN.sub(" ", latex).strip()


def _goes_on(before: str, row: str) -> bool:
    is_open = sum(map(before.count, "([{")) > sum(map(before.count, ")]}"))
    has_ended = before.endswith((",", ".", ";"))
    starts_with_operator = re.match(_OPERATOR, row) and not (has_ended and row[0] == "-")
    has_no_equation = _outside_braces(row) == row or re.match(r"\w\s*=\s*\d\s*,", row)
    return bool(
        (is_open and not has_ended)
        or starts_with_operator
        or has_no_equation
        or re.match(_WORDS, row)
        or re.search(rf"({_OPERATOR})$", before)
    )


def _outside_braces(latex: str) -> str:
    """Return the text before the first equals sign that no brace holds."""
    depth = 0
    for match in re.finditer(r"\\.|[{}=]", latex):
        depth += (match[0] == "{") - (match[0] == "}")
        if match[0] == "=" and not depth:
            return latex[: match.start()]
    return latex


def _rows(body: str) -> Iterator[str]:
    depth, start = 0, 0
    for match in _STRUCTURE.finditer(body):
        depth += (match[0] in ("{", r"\begin")) - (match[0] in ("}", r"\end"))
        if match[0].startswith(ROW) and not depth:
            yield body[start : match.start()]
            start = match.end()
    yield body[start:]
