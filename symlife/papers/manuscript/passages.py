"""A manuscript as its pieces of mathematics, each with the sentence and section around it."""

import re
from dataclasses import dataclass, field, replace
from pathlib import Path

from symlife.errors import SymlifeError
from symlife.papers.manuscript.displays import ENVIRONMENTS, Counter, displays_in
from symlife.papers.manuscript.macros import expanded
from symlife.papers.manuscript.source import LINE_START, Source, read_source

MAX_DISPLAYS = 1000
DISPLAY = "⟦⟧"  # stands for a display in a sentence
_ARGUMENT = r"\s*(?:\[[^\]]{0,200}\])?\s*\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}"
_PIECE = re.compile(
    rf"\\begin\{{(?P<environment>(?:{ENVIRONMENTS})\*?)\}}|(?P<opening>\$\$|\$|\\\[|\\\()"
    rf"|\\(?P<heading>chapter|(?:sub)*section|paragraph)(?P<star>\*?){_ARGUMENT}"
    r"|\\(?P<subequations>begin|end)\{subequations\}|(?P<appendix>\\appendix\b)"
    r"|\\(?:numberwithin|counterwithin)\{equation\}(?P<within>)\{section\}"
    r"|\\setcounter\{equation\}\{(?P<count>\d{1,6})\}|\\[\\$]"
)
_CLOSING = {"$$": "$$", r"\[": r"\]", "$": "$", r"\(": r"\)"}
_LEVELS = ("chapter", "section", "subsection", "subsubsection", "paragraph")
_PLACE = re.compile(r"⟦(\d+)⟧")
_STOP = re.compile(
    r"(?<!\b[A-Z])(?<!\bal)(?<!\b[Ee]q)(?<!\b[Ee]q[sn])(?<!\b[ie]\.[eg])(?<!\bFig)(?<!\bcf)"
    r"[.?!][)}\s]+(?=[A-Z\\{*])"
    r"|(?<=⟧)\s+(?=(?!Where|With|And|For ⟦\d+⟧[\s,.]*(?:$|[A-Z]))[A-Z][a-z])"
)
_BREAK = re.compile(r"\\par\b|\\item\b|\\\\|\\(?:begin|end)\{[^{}]*\}")


@dataclass(frozen=True)
class Passage:
    """A display, or mathematics inside a line."""

    latex: str
    is_display: bool
    file: str
    line: int
    labels: tuple[str, ...] = ()
    numbers: tuple[str, ...] = ()
    headings: tuple[str, ...] = ()
    section: int = 0  # these three count from the start of the paper
    paragraph: int = 0
    sentence: int = 0
    before: str = ""  # the words of its sentence
    after: str = ""

    @property
    def lead(self) -> str:
        """The words since the display before, or if they only join the two, all before."""
        parts = reversed(self.before.split(DISPLAY))
        return next((part for part in parts if not re.fullmatch(r"[\s,;]*(and)?\s*", part)), "")

    @property
    def place(self) -> str:
        return f"{self.file}, " * bool(self.file) + f"line {self.line}"

    @property
    def id(self) -> str:
        return next(iter((*self.labels, *self.numbers)), self.place)


@dataclass
class Manuscript:
    title: str
    notes: list[str]
    passages: list[Passage] = field(default_factory=list)
    sentences: list[str] = field(default_factory=list)


def read_manuscript(path: Path) -> Manuscript:
    source = read_source(path)
    text = expanded(source.text).replace("⟦", " ").replace("⟧", " ")
    title = re.search(rf"\\title{_ARGUMENT}", text)
    manuscript = Manuscript(plain(title[1]) if title else "", source.notes)
    preamble, start, body = text.partition(r"\begin{document}")
    counter = Counter(is_by_section=bool(start and re.search(r"within\{equation\}", preamble)))
    first = LINE_START.findall(preamble)[-1] if start else ""
    _Scan(manuscript, source, counter).read(first + body if start else text)
    count = sum(passage.is_display for passage in manuscript.passages)
    if not 0 < count <= MAX_DISPLAYS:
        problem = f"over {MAX_DISPLAYS} displays, the limit" if count else "no displayed equation"
        raise SymlifeError(" ".join([f"{path} has {problem}.", *source.notes]))
    return manuscript


def plain(prose: str) -> str:
    """Drop the markup from prose, but for its references and its mathematics."""
    parts = re.split(r"(\$[^$]*\$)", LINE_START.sub(" ", prose))
    for place, part in list(enumerate(parts))[::2]:
        part = re.sub(r"\\(?:eq|auto|[cC])?ref\s*\{([^{}]*)\}", r" @\1@ ", part)
        part = re.sub(
            r"\\[a-z]*cite\w*\*?(\[[^\]]*\])*\s*\{[^{}]*\}|\[@[^\]]*\]", " [cited] ", part
        )
        part = re.sub(
            r"\\(label|(text)?color|thanks|[vh]space\*?)\s*\{[^{}]*\}|\\[-'`^\"]", "", part
        )
        parts[place] = re.sub(r"\\[A-Za-z]+|\\.|[~*]", " ", part).replace("{", "").replace("}", "")
    return " ".join("".join(parts).split())


class _Scan:
    def __init__(self, manuscript: Manuscript, source: Source, counter: Counter) -> None:
        self.manuscript, self.source, self.counter = manuscript, source, counter
        self.headings: dict[int, str] = {}
        self.prose: list[str] = []  # of this section, with a place for each passage
        self.section, self.paragraph, self.mark = 0, 0, ""

    def read(self, text: str) -> None:
        position = 0
        while match := _PIECE.search(text, position):
            self._pass(text[position : match.start()], is_prose=True)
            position = match.end()
            if match["environment"] or match["opening"]:
                position = self._mathematics(match, text)
            else:
                self._command(match)
            self._pass(text[match.start() : position], is_prose=False)
        self._pass(text[position:], is_prose=True)
        self._end_section()

    def _pass(self, text: str, is_prose: bool) -> None:
        self.mark = "".join(LINE_START.findall(text))[-1:] or self.mark
        self.prose += [LINE_START.sub(" ", text)] * is_prose

    def _command(self, match: re.Match[str]) -> None:
        counter = self.counter
        if match["heading"]:
            self._end_section()
            level = _LEVELS.index(match["heading"]) if match["heading"] in _LEVELS else len(_LEVELS)
            self.headings = {k: v for k, v in self.headings.items() if k < level}
            self.headings[level] = plain(match[5])
            if match["heading"] == "section" and not match["star"]:
                counter.start_section()
        elif match["subequations"]:
            counter.letter = 0 if match["subequations"] == "begin" else None
        elif match["appendix"]:
            counter.section, counter.is_in_appendix = 0, True
        elif match["count"]:
            counter.count = int(match["count"])
        elif match["within"] is not None:
            counter.is_by_section = True
        else:
            self.prose.append(match[0].replace(r"\$", " "))

    def _mathematics(self, match: re.Match[str], text: str) -> int:
        """Take the mathematics that starts here, and return where it ends."""
        environment, passages = match["environment"] or "", self.manuscript.passages
        closing = rf"\end{{{environment}}}" if environment else _CLOSING[match["opening"]]
        is_display = match["opening"] not in ("$", r"\(")
        end = text.find(closing, match.end(), None if is_display else match.end() + 2000)
        body = text[match.end() : end]
        if end < 0 and is_display:
            file, line = self.source.place_of(self.mark)
            raise SymlifeError(
                f"{file or self.source.path}, line {line}: this display is never closed by "
                f"{closing}."
            )
        if end < 0 or (not is_display and re.search(r"\\par\b", body)):
            return match.end()  # a dollar sign that is no mathematics
        if (
            inner := re.search(rf"\\begin\{{({ENVIRONMENTS})\*?\}}", body)
            if not environment
            else None
        ):
            self._pass(body[: inner.start()], is_prose=False)
            self._mathematics(next(_PIECE.finditer(body, inner.start())), body)
            return end + len(closing)
        if not is_display:
            self.prose.append(f"⟦{len(passages)}⟧")
            passages.append(
                Passage(LINE_START.sub(" ", body), False, *self.source.place_of(self.mark))
            )
        for display in displays_in(environment, body, self.counter) if is_display else ():
            has_stop = re.search(
                r"(?<!\\right)\.\s*(\\(label|tag)\{[^{}]*\}|\\nonumber|\}|\s)*$", display.latex
            )
            self.prose.append(f" ⟦{len(passages)}⟧{'. ' if has_stop else ' '}")
            place = self.source.place_of(display.mark or self.mark)
            passages.append(Passage(display.latex, True, *place, display.labels, display.numbers))
        return end + len(closing)

    def _end_section(self) -> None:
        for paragraph in self._paragraphs("".join(self.prose)):
            self.paragraph += 1
            for sentence in _STOP.split(paragraph):
                self._add_sentence(_PLACE.split(sentence))
        self.prose, self.section = [], self.section + 1

    def _paragraphs(self, prose: str) -> list[str]:
        """A break does not count before a display, or between one and the rest of its sentence."""
        found = [""]
        for part in filter(str.strip, _BREAK.split(prose)):
            first = re.match(r"[\s{]*(?:\\\w+\s*)*⟦(\d+)⟧", part)
            is_display = first and self.manuscript.passages[int(first[1])].is_display
            is_rest = found[-1].rstrip().endswith("⟧") and re.match(r"[a-z,]|Where", plain(part))
            if is_display or is_rest:
                found[-1] = f"{found[-1].rstrip('. ')} {part}"
            else:
                found.append(part)
        return found

    def _add_sentence(self, parts: list[str]) -> None:
        passages, sentences = self.manuscript.passages, self.manuscript.sentences
        places = list(map(int, parts[1::2]))
        words = [plain(part) for part in parts]
        words[1::2] = (
            DISPLAY if passages[i].is_display else f"${passages[i].latex}$" for i in places
        )
        for count, place in enumerate(places):
            start = 2 * count + 1
            passages[place] = replace(
                passages[place],
                headings=tuple(self.headings.values()),
                section=self.section,
                paragraph=self.paragraph,
                sentence=len(sentences),
                before=" ".join(words[max(start - 60, 0) : start]),
                after=" ".join(words[start + 1 : start + 60]),
            )
        sentences.append(" ".join(words))
