"""Split LaTeX into words, with one spelling for each and none of the typesetting."""

import re
import unicodedata
from collections.abc import Collection, Iterator

from symlife.errors import FormulaError
from symlife.language.tokens import MAX_CHARACTERS, error_at


def word_set(text: str) -> frozenset[str]:
    return frozenset(text.split())


GAP, ROW, DOTS = r"\quad", "\\\\", r"\dots"
_SMALL_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
    "upsilon phi chi psi omega varepsilon vartheta varrho varphi varpi varsigma varkappa"
)
GREEK = frozenset((*_SMALL_GREEK.split(), *_SMALL_GREEK.title().split(), "ell"))
ELEMENTARY = word_set(
    "exp log sqrt sin cos tan cot sec csc sinh cosh tanh coth sech arcsin arccos arctan arcsinh "
    "arctanh erf erfc Ei sign max min"
)
JOINING = word_set(
    "for if when where with and all any each every provided that such is are given otherwise "
    "elsewhere else respectively integer integers positive real or as"
)
# Authors also type these with no backslash.
_BARE = {
    *ELEMENTARY,
    "ln",
    "sgn",
    "Var",
    "var",
    "VaR",
    "TVaR",
    "Beta",
    *(g for g in GREEK if len(g) > 3),
}
_ACRONYMS = "pdf PDF cdf CDF hrf MRL mrl MTTF MTBF CV ES Mode mode Median median Mean Li Pr Prob"
_ACRONYMS += " Skewness Kurtosis Variance"
_SPELLINGS = {
    r"\frac": r"\dfrac \tfrac \cfrac \nicefrac \sfrac",
    r"\binom": r"\dbinom \tbinom",
    r"\bar": r"\overline \widebar",
    r"\hat": r"\widehat",
    r"\tilde": r"\widetilde",
    r"\bm": r"\boldsymbol \mathbf \pmb \bf \boldmath \vec \underline \symbf \bold",
    r"\to": r"\rightarrow \longrightarrow \downarrow \uparrow →",
    r"\approx": r"\simeq \cong \doteq ≈",
    r"\ne": r"\neq ≠",
    r"\in": "∈",
    r"\sum": "∑",
    r"\int": "∫",
    r"\partial": "∂",
    r"\{": r"\lbrace",
    r"\}": r"\rbrace",
    "[": r"\lbrack",
    "]": r"\rbrack",
    "|(": r"\lvert",
    "|)": r"\rvert",
    "|": r"\vert \mid",
    "=": r"== := \equiv \triangleq \coloneqq",
    "<": r"\lt",
    ">": r"\gt",
    "<=": r"\le \leq \leqslant \leqq ≤",
    ">=": r"\ge \geq \geqslant \geqq ≥",
    "*": r"\cdot \times \ast \star × · ⋅",
    "-": "− –",
    "/": r"\div \slash",
    "^": "**",
    "'": r"\prime ’ ′",
    ":": r"\colon",
    "oo": r"\infty ∞",
    "log": r"\ln ln",
    "sign": r"\sgn sgn",
    "Var": r"\Var \VAR \var var Variance",
    "P": r"\Pr \Prob \prob Pr Prob",
    "E": r"\E",
    "CV": "C.V C.V.",
    DOTS: r"\ldots \cdots \dotsc \dotsb \hdots ... …",
    GAP: r"\qquad \hfill \enspace \enskip \Rightarrow \implies \iff \Leftrightarrow \forall",
    ROW: r"\cr \newline",
}
_STANDARD = {other: word for word, others in _SPELLINGS.items() for other in others.split()}
_STANDARD |= {f"\\{word}": word for word in GREEK | ELEMENTARY}
_TEXT = re.compile(r"\\(text(rm|it|bf|sf|up|normal)?|[mh]box|emph|(short)?intertext)")
_UPRIGHT = re.compile(r"\\(math(rm|it|sf|tt|cal|scr|frak|op)|operatorname|rm|it|cal|sf)")
_SIZE = re.compile(r"\\(left|right|middle|[bB]igg?[lrm]?)")
_SPACES = {r"\,": 1, r"\:": 1, r"\;": 2, "\\ ": 2, "\\\n": 2, "\\\t": 2, "~": 2, r"\thinspace": 1}
_SILENT = re.compile(
    r"\$|\\[][()!/-]|\\((display|text|script|scriptscript)style|(no)?limits|nonumber|notag|boxed"
    r"|ensuremath|lefteqn|allowbreak|small|footnotesize|scriptsize|tiny|normalsize|[lL]arge|hline"
    r"|[be](e|eq|eqn|ea|eqa)|underbrace|smash|mathstrut|strut|relax|protect|qedhere|noindent)"
)
ROW_SPACE = r"\*?\[\s*-?(?:[\d.]+\s*[a-z]{2}|[\d.]*\\\w*skip\w*)\s*\]"
_BRACED = r"\s*\{(?:[^{}]|\{[^{}]*\})*\}"
_BLANKED = re.compile(
    rf"(?<!\\)%[^\n]*|(?<=\\\\){ROW_SPACE}|\\displaybreak(\[\d\])?|\\eqno.*"
    rf"|\\(label|tag|[hv]?phantom|color|textcolor|vspace|noalign|footnote)\*?{_BRACED}"
    rf"|(?:(?<=\\begin\{{array\}})|(?<=\\begin\{{alignat\}})|(?<=\\begin\{{alignedat\}})){_BRACED}"
    r"|(?:(?<=quad)|(?<=[.,]))\s*\([0-9.]+\)(?=[\s$]*$)"
)
_WORD = (
    r"(?P<hyper>(?:\{\s*\}|(?<=\\[,; ])|(?<=[~=+-]))\s*_\s*\{?(?P<p>\d)\}?\s*F_\s*(?P<q>\d|\{\d\}))"
    r"|\\(?:mathbb|mathds|mathbbm|Bbb)\s*(?:\{\s*(?P<set>\w)\s*\}|(?P<bare_set>\w))"
    r"|\\(?P<edge>begin|end)\s*\{(?P<environment>[^{}]*)\}"
    rf"|(?P<gap>\\hspace\*?{_BRACED}|\\(?:hskip|kern)\s*-?[\d.]+\s*[a-z]{{2}})"
    r"|C\.V\.?|\\[A-Za-z]+|\\.|(?:[0-9]+|(?<=[-+=({]))\.[0-9]+|[0-9]+|(?P<run>[A-Za-z]+)|[<>:=]=|\.\.\.|\*\*|\S"
)
_IN_A_RUN = re.compile("|".join([*sorted(_BARE, key=len, reverse=True), "."]))
_CALLED = re.compile(r"\s*\}?\s*(\\left|[(\[_^=])")


class Word(str):
    """A word that knows where it was printed."""

    source, at = "", 0
    is_prose = False
    is_upright = False
    space = 0  # the width of the thin spaces before it

    def respelt(self, text: str) -> "Word":
        word = Word(text)
        vars(word).update(vars(self))
        return word

    def refusal(self, problem: str, hint: str = "") -> FormulaError:
        return error_at(self.source, self.at, problem, hint)


def problem_in(error: Exception) -> str:
    """Return the cause that an error names, without its place and its advice."""
    first = re.sub(r"^Column \d+ of the formula: ", "", str(error).splitlines()[0])
    cause = re.split(r"\.(?: |$)", first)[0]
    return cause[:1].lower() + cause[1:]


def is_latex(text: str) -> bool:
    return any(mark in text for mark in "\\${")


def words_of(text: str, known: Collection[str] = ()) -> list[Word]:
    """Adjacent letters are separate words, unless they spell a function or one of ``known``."""
    if len(text) > MAX_CHARACTERS:
        raise FormulaError(f"The formula has over {MAX_CHARACTERS:,} characters.")
    return _Scanner(text, known).words()


def greek_spelt_out(letter: str) -> str:
    words = unicodedata.name(unicodedata.normalize("NFKC", letter)[0], "").split()
    if words[:1] != ["GREEK"]:
        return letter
    name = words[-1].lower().replace("lamda", "lambda")
    return name.title() if "CAPITAL" in words else name


class _Scanner:
    def __init__(self, text: str, known: Collection[str]) -> None:
        self.text, self.known = (
            text,
            {*known, *_ACRONYMS.split(), *_BARE, "pi" * ("p" not in known)},
        )
        joined = sorted((re.escape(name) for name in known if "_" in name[2:]), reverse=True)
        self.pattern = re.compile("|".join([*(rf"\b{name}\b" for name in joined), _WORD]), re.S)
        self.found: list[Word] = []
        # For each open brace: its font, and whether it only marks the reach of that font.
        self.braces = [("math", False)]
        self.font, self.size, self.space = "", "", 0

    def words(self) -> list[Word]:
        visible = _BLANKED.sub(lambda match: " " * len(match[0]), self.text)
        for match in self.pattern.finditer(visible):
            for offset, text in self._meant_by(match):
                word = Word(text)
                word.source, word.at = self.text, match.start() + offset
                word.is_upright = self.braces[-1][0] != "math"
                word.is_prose = bool(match["run"]) and self._is_prose(text, match)
                word.space, self.space = self.space, 0
                self.found.append(word)
        return self.found

    def _meant_by(self, match: re.Match[str]) -> Iterator[tuple[int, str]]:
        text, size, self.size = match[0], self.size, ""
        font, is_silent = self.braces[-1]
        if text in _SPACES:
            self.space += _SPACES[text]
        elif _SIZE.fullmatch(text):
            self.size = text
        elif _TEXT.fullmatch(text) or _UPRIGHT.fullmatch(text):
            chosen = "text" if _TEXT.fullmatch(text) else "upright"
            if self.text[match.end() :].lstrip().startswith("{"):
                self.font = chosen
            elif len(self.braces) > 1:
                self.braces[-1] = (chosen, is_silent)
        elif text == "$" and len(self.braces) > 1:
            self.braces[-1] = ("math" if font == "text" else "text", is_silent)
        elif text in "{}":
            yield from ((0, brace) for brace in self._brace(text))
        elif match["run"]:
            yield from self._run(text, font)
        elif not _SILENT.fullmatch(text) and not (size and text == "."):
            yield 0, _standard(match, size)

    def _brace(self, brace: str) -> str:
        if brace == "}":
            return "" if len(self.braces) > 1 and self.braces.pop()[1] else brace
        is_script = bool(self.found) and self.found[-1] in ("^", "_")
        self.braces.append((self.font or self.braces[-1][0], bool(self.font) and not is_script))
        self.font = ""
        return "" if self.braces[-1][1] else brace

    def _run(self, run: str, font: str) -> Iterator[tuple[int, str]]:
        is_whole = font == "text" or (font == "upright" and len(run) > 2)
        if is_whole or run in self.known or (run in JOINING and run not in ("as", "is", "or")):
            yield 0, _STANDARD.get(run, run)
        else:
            yield from ((m.start(), _STANDARD.get(m[0], m[0])) for m in _IN_A_RUN.finditer(run))

    def _is_prose(self, word: str, match: re.Match[str]) -> bool:
        if word.lower() in JOINING:
            return True
        if self.braces[-1][0] != "text" or word in self.known:
            return False
        if len(word) == 1:
            return word == "a" and bool(re.match(r" [a-z]{2}", self.text[match.end() :]))
        return not _CALLED.match(self.text, match.end())


def _standard(match: re.Match[str], size: str) -> str:
    if match["hyper"]:
        return f"hyp{match['p']}f{match['q'].strip('{}')}"
    if letter := match["set"] or match["bare_set"]:
        return f"\\{letter}" if letter in "RNZ" else letter.replace("1", "I")
    if match["edge"]:
        return f"\\{match['edge']} {match['environment'].strip('* ')}"
    if match[0][0] == "." and match[0][-1].isdigit():
        return f"0{match[0]}"
    text = GAP if match["gap"] else _STANDARD.get(match[0], match[0])
    if text == "|" and size:
        return {"t": "|(" if size == r"\left" else "|)", "l": "|(", "r": "|)"}.get(size[-1], text)
    return greek_spelt_out(text) if len(text) == 1 else text
