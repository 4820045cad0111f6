"""Take a display apart: its equations, their sides, and the conditions printed with them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from symlife.verify.latex.groups import (
    BREAKS,
    CASES,
    Group,
    Token,
    Tokens,
    all_words,
    bare,
    first_word,
    inside,
    is_letter,
    is_number,
    is_prose,
    made,
    opens,
    printed,
    split,
)
from symlife.verify.latex.names import lone_name
from symlife.verify.latex.words import DOTS, JOINING, ROW, Word

ORDERS = ("<", "<=", ">", ">=")
RELATIONS = ("=", *ORDERS, r"\ne", r"\in", r"\to", r"\approx", r"\sim", r"\propto")
_OPERATORS = ("+", "-", "*", "/", *RELATIONS)
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": r"\ne", r"\ne": "="}
_WHOLE = made(r"\in", r"\N")


@dataclass(frozen=True)
class Equation:
    sides: tuple[Tokens, ...]
    relations: tuple[str, ...]
    conditions: tuple[Tokens, ...] = ()
    unread: tuple[str, ...] = ()  # words printed with it, which may be conditions


def equations_in(tokens: Tokens) -> list[Equation]:
    """Conditions belong to all the equations since the last that had any."""
    found: list[Equation] = []
    waiting: list[Tokens] = []
    settled = 0
    for phrase in [*_phrases(tokens), ()]:
        is_first = not found and any(token in RELATIONS for token in phrase)
        if phrase and not is_first and ("=" not in phrase or _is_value(phrase)):
            waiting.append(phrase)
            continue
        if waiting and found:
            conditions, unread = _conditions(waiting)
            found[settled:] = [
                replace(equation, conditions=conditions, unread=unread)
                for equation in found[settled:]
            ]
            settled = len(found)
        waiting = []
        if phrase:
            relations = tuple(str(token) for token in phrase if token in RELATIONS)
            found.append(Equation(tuple(map(bare, split(phrase, RELATIONS))), relations))
    return found


def conditions_in(tokens: Tokens) -> tuple[tuple[Tokens, ...], tuple[str, ...]]:
    """Return the conditions in a piece of mathematics, and what else stands there."""
    return _conditions(list(_phrases(tokens)))


def _is_value(phrase: Tokens) -> bool:
    """Tell a = b = 1, ab = 1 and a + b = 1 from an equation such as f(0) = 1."""
    *sides, value = split(phrase, ("=",))
    is_short = all(is_letter(t) or is_number(t) or t in (*"+-*/_",) for s in sides for t in s)
    is_plain = not any(map(is_letter, all_words(value)))
    return is_plain and (is_short or all(map(lone_name, sides)))


def _phrases(tokens: Tokens) -> Iterator[Tokens]:
    """Split at punctuation and words, and at the spaces after which something new starts."""
    phrase: list[Token] = []
    tokens = tuple(_with_conditions_unbracketed(tokens))
    for place, token in enumerate(tokens):
        is_wide = first_word(token).space >= 2 and any(t == "=" for t in phrase)
        is_gap = token in BREAKS or (is_wide and _is_condition_ahead(tokens[place:]))
        is_open = not phrase or phrase[-1] in _OPERATORS
        is_end = token == "." and not _is_product_dot(tokens[place + 1 :])
        if token == ":" and not any(t in RELATIONS for t in phrase):
            phrase = []  # it ends a caption
        elif token in (",", ";") or is_end or is_prose(token):
            yield from filter(None, (tuple(phrase), (token,) * is_prose(token)))
            phrase = []
        else:
            if is_gap and not is_open and _starts_anew(tokens[place:]):
                yield tuple(phrase)
                phrase = []
            if token not in BREAKS:
                phrase.append(first_word(token).respelt("*") if token == "." else token)
    if phrase:
        yield tuple(phrase)


def _with_conditions_unbracketed(tokens: Tokens) -> Iterator[Token]:
    """Tell the (x > 0) that follows a formula from that of I(x > 0) or P(X > 0)."""
    for place, token in enumerate(tokens):
        before, items = tokens[max(place - 2, 0) : place], inside(token)
        is_called = before and (before[-1] in ("I", "P", "E", "1", "chi", "_") or before[0] == "_")
        is_condition = opens(token, "(") and {*ORDERS, r"\in"} & {*items} and "|" not in items[1:-3]
        if is_condition and place and (not is_called or before[-1] in (*BREAKS, ",")):
            yield from (first_word(token).respelt(","), *items)
        else:
            yield token


def _is_product_dot(rest: Tokens) -> bool:
    return bool(rest) and rest[0] not in BREAKS and not is_prose(rest[0]) and rest[0] != "."


def _starts_anew(rest: Tokens) -> bool:
    """Tell whether a relation comes next, after a list of names or a formula."""
    while rest and rest[0] in BREAKS:
        rest = rest[1:]
    if not rest or rest[0] in _OPERATORS:
        return rest[:2] == ("-", "oo") or (rest[:1] == ("-",) and _is_condition_ahead(rest[1:]))
    for part in split(split(rest, (ROW, ";"))[0], (",",)):
        before_words = part[: next((i for i, t in enumerate(part) if is_prose(t)), len(part))]
        relation = next((i for i, t in enumerate(before_words) if t in RELATIONS), None)
        if relation is not None:
            ahead = before_words[:relation]
            while ahead and ahead[-1] in BREAKS:
                ahead = ahead[:-1]
            return not any(token in BREAKS for token in ahead)
        if not lone_name(part):
            return False
    return False


def _is_condition_ahead(rest: Tokens) -> bool:
    """Tell whether one name or number comes next, and then an inequality and more."""
    first = split(rest, (*RELATIONS, ","))[0]
    is_short = len(first) == 1 or lone_name(first) is not None
    return is_short and rest[len(first) : len(first) + 1] in [(r,) for r in (*ORDERS, r"\in")]


def _conditions(phrases: list[Tokens]) -> tuple[tuple[Tokens, ...], tuple[str, ...]]:
    found: list[Tokens] = []
    unread: list[str] = []
    names: list[Tokens] = []
    is_whole = any(phrase[0] in ("integer", "integers") for phrase in phrases)
    queue = phrases[::-1]
    while queue:
        phrase = queue.pop()
        if is_prose(phrase[0]):
            word = str(phrase[0]).lower()
            unread += [word] * (word not in JOINING | {"a", "an", "the"} or word == "or")
        elif not any(token in RELATIONS for token in phrase):
            names.append(phrase)
        elif phrase.count(Word("=")) == 1 and queue and _continues_a_count(queue[-1]):
            found += _counting([*names, split(phrase, ("=",))[0]], phrase, queue)
            names = []
        else:
            found += _shared(names, phrase, found)
            names = []
    if is_whole:
        subjects = [*names, *map(_subject, found[:1] if not names else ())]
        found, names = [*found, *((*subject, *_WHOLE) for subject in subjects)], []
    return tuple(found), (*unread, *map(printed, names))


def _continues_a_count(phrase: Tokens) -> bool:
    is_step = all(is_number(t) or t in (DOTS, "+", "-") for t in phrase)
    return is_step or DOTS in phrase


def _counting(names: list[Tokens], phrase: Tokens, queue: list[Tokens]) -> list[Tokens]:
    """Read k = 1, 2, ..., n. An inequality such as a != -1, -2, ... is no count."""
    last = phrase
    while queue and _continues_a_count(queue[-1]):
        last = queue.pop()
    is_open = last[-1] == DOTS
    if is_open and queue and not any(t in RELATIONS or is_prose(t) for t in queue[-1]):
        is_open, last = False, queue.pop()
    ends = [_WHOLE, (Word(">="), *split(phrase, ("=",))[1])]
    ends += [] if is_open else [(Word("<="), *split(last, (DOTS,))[-1])]
    return [(*name, *end) for name in names for end in ends]


def _shared(names: list[Tokens], phrase: Tokens, earlier: list[Tokens]) -> list[Tokens]:
    """In "a, b > 0", "(a, b) > 0" and "0 < a, b < 1" the relation holds for each name."""
    first = split(phrase, RELATIONS)[0]
    tail, listed = phrase[len(first) :], [first]
    if len(first) == 1 and "," in inside(first[0]):
        listed = split(inside(first[0]), (",",))
    listed = [*(name for name in names if lone_name(name)), *listed]
    before = split(earlier[-1], ("<", "<=")) if earlier else []
    is_half = len(before) == 2 and not lone_name(before[0]) and lone_name(before[1])
    if is_half and tail[0] in ("<", "<=") and lone_name(first):
        start = earlier[-1][: len(before[0]) + 1]
        return [(*start, *name, *tail) for name in (before[1], *listed)]
    return [(*name, *tail) for name in listed]


def _subject(condition: Tokens) -> Tokens:
    parts = split(condition, RELATIONS)
    return parts[1] if len(parts) == 3 else parts[0]


def branches_of(cases: Group) -> list[Equation]:
    """Return each row as an equation of one side. "Otherwise" has no conditions."""
    found = []
    for row in filter(bare, split(cases.items, (ROW,))):
        while row[0] in BREAKS:
            row = row[1:]
        value, *rest = _phrases(_with_columns_marked(row))
        rest = [inside(p[0]) if len(p) == 1 and opens(p[0], "(", "{") else p for p in rest]
        conditions, unread = _conditions([part for p in rest for part in _phrases(p)])
        found.append(Equation((bare(value),), (), conditions, unread))
    return found


def _with_columns_marked(row: Tokens) -> Tokens:
    return tuple(first_word(token).respelt(";") if token == "&" else token for token in row)


def by_cases(equation: Equation) -> list[Equation]:
    """Split an equation that ends in cases, and leave out the 0 or 1 beyond the support."""
    last = equation.sides[-1]
    if len(last) != 1 or not isinstance(last[0], Group) or last[0].opening != CASES:
        return [equation]
    branches = branches_of(last[0])
    telling = [b for b in branches if b.sides[0] not in (("0",), ("1",))]
    is_limit = r"\lim" in equation.sides[0]
    found = []
    for branch in branches if is_limit or not telling else telling:
        others = [] if branch.conditions else [b.conditions for b in branches if b.conditions]
        opposites = [_opposite(conditions) for conditions in others]
        conditions = (*equation.conditions, *branch.conditions, *filter(None, opposites))
        unread = (*equation.unread, *branch.unread, *["otherwise"] * (() in opposites))
        sides = (*equation.sides[:-1], *branch.sides)
        found.append(Equation(sides, equation.relations, conditions, unread))
    return found or [equation]


def _opposite(conditions: Sequence[Tokens]) -> Tokens:
    relations = [token for condition in conditions for token in condition if token in RELATIONS]
    if len(relations) != 1 or relations[0] not in _OPPOSITE:
        return ()
    return tuple(Word(_OPPOSITE[str(t)]) if t in RELATIONS else t for t in conditions[0])
