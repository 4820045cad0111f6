"""What the words around an equation say about it. These are cues, and never proof."""

import re
from collections import Counter
from collections.abc import Iterator

from symlife.papers.manuscript.passages import Manuscript
from symlife.verify.latex.words import word_set


def _cue(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"\b(?:{pattern})", re.I)


NOVELTY = _cue(
    r"new\b|novel|propos(ed?|ing)\b(?! (by|in \[|the))|our\b|(is|are) said to|"
    r"we (now |thus |then )?(define|introduce|propose|present|call|say|name|study|refer)|"
    r"this (paper|note|article)"
)
BORROWED = _cue(
    r"(introduced|proposed|defined|studied) by (\[|(?-i:[A-Z]))|cited\]|et al|recall|well.known|"
    r"baseline|parent"
)
COMPARISON = _cue(r"compar|compet|rival|alternative (model|distrib)|applications?\b|benchmark")
SUBMODEL = _cue(
    r"sub-?\s?(model|famil|class)|(special|particular|limiting) (cases?|models?|members?)|"
    r"reduces?|nests?\b|becomes|collapses|tends to|converges"
)
NAMING = _cue(r"call|nam(e|ing)|refer|denot|we write|abbreviat|for short|hereafter|henceforth")
REWRITING = _cue(
    r"re-?writ|written|expressed|equivalent|simplif|mixture|that is|i\.e\.|"
    r"in terms of|rearrang|factor"
)
ANOTHER = _cue(r"an?other|other|second|third|alternative|next|version|similarly|dual|counterpart")
PROVISO = _cue(r"when|if\b|for\b|case|assum|suppos|consider|provided|since")
GENERAL = _cue(r"baseline|parent|arbitrary|any\b|general\b|generic|\w+-G\b")
DISCRETE = _cue(r"mass function|pmf|discrete|probability function")
OTHER_VARIABLE = _cue(
    r"conditional (dens|dist|cdf|pdf|cum|surv)|joint|posterior|prior (dens|dist)|bivariate|"
    r"multivariate|(left|right|doubly).truncated|truncated (at|to|version)|(size|length).biased|"
    r"equilibrium|record value|regression|covariate|progressive|type.I+ censor|negative log|"
    r"transformed variable|profile|empirical (dist|cdf|surv)"
)
PART = _cue(r"derivative|slope|logarithm|ratio\b|numerator|denominator|sign\b|bound|let\b|need")
TURNING = _cue(r"(critical|turning|stationary|change).points?|modes?\b")
KERNEL = _cue(r"constant|kernel|proportional")
INEXACT = _cue(r"approximat|asymptotic")
_OPENING = 6
_NOUN = re.compile(r"(distributions?|models?|famil(y|ies)|laws?|class(es)?|density|pdf|cdf)$", re.I)
_STARTS = word_set(
    "the a an this that these those our its their of to and or for with from by in on as is are "
    "has have follows follow called any each some whose which we , ; : . ( )"
)
_VAGUE = word_set(
    "new proposed novel corresponding resulting above same following cumulative probability "
    "lifetime life continuous parent baseline underlying standard classical well-known "
    "so-called flexible unconditional marginal conditional associated given general full main "
    "original present joint other related special several limiting reliability statistical "
    "fitted hazard survival quantile required true said cited simple one two three four five "
    "some many various different particular competing competitive other existing nested sub "
    "regression both better best parametric"
)
_COMMON_NAME = re.compile(
    "exp|gamma|beta|normal|logistic|uniform|geometric|binomial|logarithmic|power|linear|chi|extreme|"
    "inver|generali|extended|weighted|modified|transmuted|half"
)
_COMMON = word_set(
    "PDF CDF MLE MLES HRF MGF QF SF EM AIC BIC MSE MRL IID ML RV CV IFR DFR CHF RHR PMF KS MTTF"
)


def references_in(prose: str) -> set[str]:
    """Return the labels that the words refer to, and the numbers typed in brackets."""
    words = re.sub(r"\$[^$]*\$", " ", prose)
    return {*re.findall(r"@([^@]+)@", words), *re.findall(r"\((\d{1,2}(?:\.\d+)?)\)", words)}


def _is_acronym(word: str) -> bool:
    capitals = sum(map(str.isupper, word))
    is_short = capitals >= 2 and 2 * capitals >= len(word.replace("-", "")) and len(word) < 10
    is_short &= word.lower() not in _STARTS | _VAGUE and not re.fullmatch("[IVX]+", word)
    return is_short and word.upper().removesuffix("S") not in _COMMON and word not in _COMMON


def _key(words: list[str]) -> str:
    return re.sub(r"[\W_]|(?<=')s\b", "", "".join(words).lower().replace("ised", "ized"))


def _names_in_mathematics(match: re.Match[str]) -> str:
    """Keep X ~ ELG(a, b), upright acronyms, and the Greek letter of a name such as Γ-G."""
    if re.fullmatch(r"\\\w+", match[1]) and match.string[match.end() :].startswith("-"):
        return match[1][1:]
    text = re.sub(r"[_^]\{(?:[^{}]|\{[^{}]*\})*\}|[_^].|\\[A-Za-z]+", " ", match[1])
    return " ".join(re.findall(r"[A-Z][A-Za-z-]*[A-Z]", text)) or " , "


def _named(prose: str) -> Iterator[tuple[list[str], str]]:
    """Yield the words of each distribution's name, and its acronym."""
    text = re.sub(
        r"\$([^$]*)\$", _names_in_mathematics, prose.title() if prose.isupper() else prose
    )
    text = re.sub(r"\[cited\]|@[^@]*@|\(\d{4}\)|[`\"“”]|''|for short", " ", text)
    words = re.findall(r"[^\W\d][\w'-]*|[,;:.()]", re.sub(r"\s*[–—-]+\s*", "-", text))
    for place, word in enumerate(words):
        if _is_acronym(word) and words[place - 1 : place] != ["("]:
            yield [], word
        if not _NOUN.match(word):
            continue
        start, after = words[max(place - 10, 0) : place], words[place + 1 : place + 4]
        acronym = after[1] if after[::2] == ["(", ")"] and _is_acronym(after[1]) else ""
        if start[-3::2] == ["(", ")"]:
            acronym, start = start[-2] * _is_acronym(start[-2]), start[:-3]
        cut = max((i for i, w in enumerate(start) if w.lower() in _STARTS), default=-1)
        name = [w for w in start[cut + 1 :] if w.lower() not in _VAGUE and "parameter" not in w]
        is_proper = any(w[0].isupper() or _COMMON_NAME.search(w) for w in name)
        if is_proper and not any(_is_acronym(w) or _NOUN.match(w) for w in name):
            yield name, acronym
        elif acronym:
            yield [], acronym


class Names:
    """The distributions that a paper names. A name and its acronym have one key."""

    def __init__(self, manuscript: Manuscript) -> None:
        found = [
            pair for text in (manuscript.title, *manuscript.sentences) for pair in _named(text)
        ]
        initials = {
            "".join(part[:1] for word in name for part in word.split("-")).lower(): _key(name)
            for name, _ in reversed(found)
        }
        self._aliases = {short: key for short, key in initials.items() if len(short) > 1}
        self._aliases |= {
            _key([short]): _key(name) for name, short in found[::-1] if name and short
        }
        counts = Counter(name for text in manuscript.sentences for name in self.within(text))
        self.own = set(self.within(manuscript.title)[:2])
        for text in manuscript.sentences[:_OPENING]:  # as in an abstract: "We propose the ..."
            cue = NOVELTY.search(text)
            self.own |= set(self.within(text[cue.start() :])[:1] if cue and "⟦" not in text else ())
        self.commonest = next((name for name, count in counts.most_common(1) if count > 2), "")

    def key(self, text: str) -> str:
        return self._aliases.get(_key([text]), _key([text]))

    def are_akin(self, name: str, others: set[str]) -> bool:
        """Tell whether a name starts like one of the others, as MO-G does like MO."""
        own, theirs = (
            {*keys, *(short for short, key in self._aliases.items() if key in keys)}
            for keys in ({name}, others)
        )
        pairs = ((a.removesuffix("g"), b.removesuffix("g")) for a in own for b in theirs)
        return any(
            min(len(a), len(b)) > 1 and (a.startswith(b) or b.startswith(a)) for a, b in pairs
        )

    def within(self, prose: str) -> list[str]:
        return [self.key(short or "".join(name)) for name, short in _named(prose)]

    def owner(self, prose: str) -> str:
        """Return the distribution whose quantity the words announce."""
        owned = re.search(
            r"(function|[cp]df|density|rate|moments?|mean|variance)\W+(of|for) (.*)", prose, re.I
        )
        is_changed = SUBMODEL.search(prose)
        names = (self.within(owned[3])[:1] if owned and not is_changed else []) or self.within(
            prose
        )
        return names[-1] if names else ""
