"""Words nested by their brackets, and ways to look through them."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from symlife.verify.latex.words import GAP, GREEK, ROW, Word, words_of

MAX_NESTING = 50
CASES = r"\begin cases"
BRACKETS = ("(", "[", r"\{")
BREAKS = (GAP, ROW, "&")
_OPENING = (*BRACKETS, "{", "|(", r"\lfloor", r"\lceil", CASES)
_CLOSING = (")", "]", r"\}", "}", "|)", r"\rfloor", r"\rceil", r"\end cases")
_INFIX = {r"\over": r"\frac", r"\choose": r"\binom"}


@dataclass(frozen=True, eq=False)
class Group:
    opening: Word
    items: "Tokens"
    closing: Word


Token = Word | Group
Tokens = tuple[Token, ...]


def tokens_of(text: str, known: Collection[str] = ()) -> Tokens:
    """Read LaTeX into words and groups. ``known`` are names of several letters."""
    levels: list[tuple[Word, list[Token]]] = [(Word(), [])]
    for word in _with_cases_marked(words_of(text, known)):
        opening, items = levels[-1]
        if word in _OPENING:
            if len(levels) > MAX_NESTING:
                raise word.refusal(f"nested too deeply; the limit is {MAX_NESTING} levels")
            levels.append((word, []))
        elif word == "|)" and opening != "|(":
            items.append(word.respelt("|"))
        elif word in _CLOSING:
            if not opening or (opening == "{") != (word == "}"):
                raise (opening or word).refusal("the brackets do not match")
            levels.pop()
            _add(levels[-1][1], Group(opening, tuple(items), word))
        else:
            _add(items, word)
    if len(levels) > 1:
        raise levels[-1][0].refusal("a bracket is not closed")
    return tuple(levels[0][1])


def _with_cases_marked(words: list[Word]) -> Iterator[Word]:
    """Rows after an equals sign and a lone brace are cases. Other environments only align."""
    open_cases: list[bool] = []
    for place, word in enumerate(words):
        before, after = words[max(place - 2, 0) : place], words[place + 1 : place + 3]
        if word.startswith(r"\begin "):
            follows = [w for w in before if w not in ("{", "&")][-1:]
            is_table = word.endswith("array") and follows == ["="]
            open_cases.append(word.endswith("cases") or follows == [r"\{"] or is_table)
            yield from [word.respelt(CASES)] * open_cases[-1]
        elif word.startswith(r"\end "):
            yield from [word.respelt(r"\end cases")] * bool(open_cases and open_cases.pop())
        elif word == r"\{" and next((w for w in after if w != "{"), "").startswith(r"\begin "):
            continue
        elif not (word == r"\}" and before and before[-1].startswith(r"\end ")):
            yield word


def _add(items: list[Token], token: Token) -> None:
    """Append a token, without the braces that change nothing on the page."""
    is_script = bool(items) and items[-1] in ("^", "_")
    inner = token.items if is_braced(token) and isinstance(token, Group) else None
    is_after_a_gap = items and is_braced(items[-1]) and not inside(items[-1])
    if is_after_a_gap and token in ("+", "-", "*", "=") and items[-2:-1] not in (["^"], ["_"]):
        items[-1] = token  # {}+ only spaces the sign
    elif is_script and items[-1] == "^" and set(inner or (token,)) == {"'"}:
        items[-1:] = inner or (token,)
    elif inner is None or not isinstance(token, Group):
        items.append(token)
    elif infix := next((t for t in inner if t in _INFIX and isinstance(t, Word)), None):
        parts = (Group(token.opening, part, token.closing) for part in split(inner, _INFIX)[:2])
        items.append(Group(token.opening, (infix.respelt(_INFIX[infix]), *parts), token.closing))
    elif not is_script and (
        inner[:1] in (("^",), ("_",))
        or any(t == "=" or is_prose(t) or opens(t, CASES) for t in inner)
    ):
        items += inner
    else:
        items.append(token)


def opens(token: Token | None, *openings: str) -> bool:
    return isinstance(token, Group) and token.opening in openings


def is_braced(token: Token | None) -> bool:
    return opens(token, "{")


def is_prose(token: Token) -> bool:
    return isinstance(token, Word) and token.is_prose


def is_number(token: Token | None) -> bool:
    return isinstance(token, Word) and token[:1].isdigit()


def is_letter(token: Token | None) -> bool:
    return isinstance(token, Word) and token.isidentifier() and not token.is_prose


def first_word(token: Token) -> Word:
    return token if isinstance(token, Word) else token.opening


def inside(token: Token) -> Tokens:
    return token.items if isinstance(token, Group) else (token,)


def bare(tokens: Sequence[Token]) -> Tokens:
    """Drop line breaks, and the braces around the whole."""
    kept = tuple(token for token in tokens if token not in BREAKS)
    return bare(inside(kept[0])) if len(kept) == 1 and is_braced(kept[0]) else kept


def split(tokens: Sequence[Token], separators: Collection[str]) -> list[Tokens]:
    parts: list[list[Token]] = [[]]
    for token in tokens:
        if isinstance(token, Word) and token in separators:
            parts.append([])
        else:
            parts[-1].append(token)
    return list(map(tuple, parts))


def all_words(tokens: Sequence[Token]) -> Iterator[Word]:
    for token in tokens:
        if isinstance(token, Word):
            yield token
        else:
            yield from all_words(token.items)


def printed(tokens: Sequence[Token]) -> str:
    """Write tokens out again, for a message."""
    return "".join(map(_printed, tokens)).strip()


def _printed(token: Token) -> str:
    if isinstance(token, Group):
        return f"{token.opening}{printed(token.items)}{token.closing}"
    text = f"\\{token}" if token in GREEK else token
    return f"{text} " if len(text) > 1 and text[-1].isalpha() else text


def made(*words: str) -> Tokens:
    return tuple(map(Word, words))
