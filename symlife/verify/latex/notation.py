"""What the names in an equation stand for, as far as its surroundings tell."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from symlife.verify.claim import Range
from symlife.verify.latex.groups import Tokens, all_words, is_letter, split
from symlife.verify.latex.layout import Equation
from symlife.verify.latex.names import RANDOM, Name, is_vector, lone_call, lone_name


@dataclass(frozen=True, eq=False)
class Definition:
    """An abbreviation, as in "where u = ..." or "let w_j(a) = ..."."""

    name: Name  # without its indices
    indices: tuple[str, ...] = ()
    arguments: tuple[str, ...] = ()
    bodies: tuple[Tokens, ...] = ()  # the sides of a chain; the first that can be read counts
    called: str = ""  # its name in formula text, if the claim has it already
    may_stand_alone: bool = False  # it is also printed with no arguments
    is_partial: bool = False  # some values of its indices have a definition of their own


@dataclass(frozen=True)
class Expansion:
    """A curve printed as a series, whose coefficients need not be known."""

    quantity: str
    time: str
    series: Tokens
    coefficient: str


@dataclass(frozen=True)
class Notation:
    parameters: Mapping[str, Range] = field(default_factory=dict)
    variables: Mapping[str, Range] = field(default_factory=dict)
    definitions: tuple[Definition, ...] = ()  # the nearest first
    vocabulary: frozenset[str] = frozenset()  # the names of formula text
    support: tuple[str, str] = ("0", "oo")
    family: str = "F"  # the letter of the model's cdf; with none, it has no quantities
    tags: frozenset[str] = frozenset()  # the subscripts that mark the model's own curves
    randoms: tuple[str, ...] = RANDOM  # the letters of its random variable
    # The rest is known of a manuscript only.
    is_in_prose: bool = False
    topics: tuple[str, ...] = ()  # the quantities that the sentence names
    background: tuple[str, ...] = ()  # those of its paragraph and heading
    meanings: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # by earlier left sides
    remarks: str = ""  # the sentences that describe special functions, or count the failures
    expansion: Expansion | None = None
    # Where a name is defined again, and not beside the equation: the other that may be meant.
    rivals: Mapping[Definition, Definition] = field(default_factory=dict)


def definition_of(equation: Equation) -> Definition | None:
    """Return what an equation would define, if it starts with a name."""
    heads = [lone_call(side) for side in equation.sides[:-1]]
    if not heads or heads[0] is None or set(equation.relations) != {"="}:
        return None
    name = heads[0][0]
    same = [head[1] for head in heads if head and head[0] == name]
    items = max((a.items for a in same if a), key=len, default=[])
    if name.identifier == "P" and len(items) == 1 and items[0][1:2] == ("=",):
        items = [items[0][2:]]  # P(N = n)
    listed = [lone_name(item) for item in items]
    bodies = equation.sides[len(same) :]
    if None in listed or (name.power and not name.is_inverse):
        return None
    arguments = tuple(item.identifier for item in listed if item and not is_vector(item))
    indices = indices_in(name.below)
    used = set(all_words([token for body in bodies for token in body]))
    if {"+", "-"} & {*name.below} and not any(word.is_upright for word in all_words(name.below)):
        indices, bodies = ("?",) * len(split(name.below, (",",))), ()  # a recurrence
    elif not indices or not used.intersection(indices) or indices[0][0].isupper():
        indices = ()
    return Definition(
        replace(name, below=()) if indices else name,
        tuple("lam" if index == "lambda" else index for index in indices),
        arguments,
        bodies,
        may_stand_alone=None in same or not arguments,
    )


def subscripts_of(name: Name, count: int) -> list[Tokens] | None:
    """Split a subscript into so many indices: at commas, or else into its letters."""
    parts = split(name.below, (",",)) if name.below else []
    if len(parts) == 1 < count and all(str(token).isalnum() for token in name.below):
        parts = [(token,) for token in name.below]
    return parts if len(parts) == count else None


def indices_in(below: Tokens) -> tuple[str, ...]:
    letters = [token for token in below if token != ","]
    return tuple(map(str, letters)) if all(map(is_letter, letters)) else ()
