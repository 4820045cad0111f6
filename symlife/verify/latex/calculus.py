"""Sums, products, integrals, limits and derivatives."""

import re
from itertools import pairwise

from symlife.verify.claim import WHOLE
from symlife.verify.latex.arithmetic import SIGNS, grouped
from symlife.verify.latex.conditions import Conditions, without_side
from symlife.verify.latex.groups import (
    Group,
    Token,
    Tokens,
    all_words,
    bare,
    inside,
    is_braced,
    is_letter,
    made,
    split,
)
from symlife.verify.latex.names import (
    TIMES,
    Name,
    lone_call,
    lone_name,
    renamed,
    take_name,
    take_script,
)
from symlife.verify.latex.words import Word

_DIFFERENTIALS = ("d", r"\partial")
_DENSITY = re.compile(r"\b(pdf|cdf|[fghFGH](_\w*)?|[pP]i_\w*)\(")


class Calculus(Conditions):
    observation = ""  # the letter of the sample's values
    size = ""  # and of their number
    runs_over_sample = False
    limited: tuple[str, ...] = ()  # the parameters that a limit takes away
    termwise: tuple[str, ...] = ()  # the indices of an expansion that is taken term by term

    def atom(self) -> str:
        if self.next in (r"\sum", r"\prod"):
            return self.series()
        if self.next == r"\frac" and (text := self.derivative()):
            return text
        if self.next == r"\partial" or self._at_slashed_d():
            return self.slashed_derivative()
        operators = {r"\int": self.integral, r"\lim": self.limit}
        return operators.get(str(self.next), super().atom)()

    def limits(self) -> tuple[Tokens, Tokens]:
        self.take()
        scripts: dict[Token, Tokens] = {}
        while self.next in ("^", "_"):
            mark = self.take()
            scripts[mark] = take_script(self.stack)
        return scripts.get(Word("_"), ()), scripts.get(Word("^"), ())

    def series(self) -> str:
        """A sum or product of terms in x_i runs over the sample."""
        is_sum = self.next == r"\sum"
        below, above = self.limits()
        if not above and (subset := self.subset(below)):
            index, share = subset
            with self.binding(index):
                body = grouped(self.read(self._summand({index}, is_sum)))
            body = f"{share}*{body}" if is_sum else f"{body}^{share}"
            return self._over_sample(is_sum, body, [""], [])
        starts = self._starts(below)
        ends = [self.read(above).lstrip("+")] if above else ["oo"] * (">=" in below)
        outer, self.runs_over_sample = self.runs_over_sample, False
        with self.binding(*starts):
            body = self.read(self._summand(set(starts), is_sum))
        is_sample, self.runs_over_sample = self.runs_over_sample, outer
        has_no_index = ends in ([], ["n"]) and not re.search(rf"\b{next(iter(starts))}\b", body)
        if is_sample or (has_no_index and re.search(r"\bx\b", body)):
            return self._over_sample(is_sum, body, list(starts.values()), ends)
        if not ends or not all(starts.values()):
            raise self.refusal("a sum needs both of its ends")
        if ends[0] != "oo":
            named = re.findall(r"\b[^\W\d]\w*\b(?!\()", ends[0])
            self.variables |= {name: WHOLE for name in named if name in self.notation.parameters}
        kept = [(i, start) for i, start in reversed(starts.items()) if i not in self.termwise]
        body = renamed(body, {index: index + self.suffix for index, _ in kept})
        ranges = "".join(f", ({index}{self.suffix}, {start}, {ends[0]})" for index, start in kept)
        return f"{'Sum' if is_sum else 'Product'}({body}{ranges})" if kept else f"({body})"

    def subset(self, below: Tokens) -> tuple[str, str] | None:
        """Return the index of a sum over a part of the sample, and that part's indicator."""
        return None

    def _starts(self, below: Tokens) -> dict[str, str]:
        """Read "i, j = 0" or "i = 0, j = 1". A sum with no subscript has the index i."""
        starts, waiting = dict[str, str](), list[str]()
        for part in split(below or made("i"), (",",)):
            *indices, start = split(part, ("=", ">="))
            names = [lone_name(index) for index in indices or [start]]
            if None in names:
                raise self.refusal("cannot read the index of this sum")
            waiting += [name.identifier for name in names if name]
            if indices:
                starts |= dict.fromkeys(waiting, self.read(start))
                waiting = []
        return starts | dict.fromkeys(waiting, "")

    def _summand(self, indices: set[str], is_sum: bool) -> Tokens:
        """Take one term, and those after it that hold the index and have no sum of their own."""
        ahead = self.stack[::-1]
        signs = [
            i for i, t in enumerate(ahead) if t in SIGNS and i and ahead[i - 1] not in ("*", "^")
        ]
        ends = [*signs, len(ahead)]
        length = ends[0]
        for start, end in pairwise(ends) if is_sum else ():
            words = set(all_words(ahead[start:end]))
            if words & {r"\sum", r"\prod"} or not words & indices - set(
                self.bound[: -len(indices)]
            ):
                break
            length = end
        if not is_sum:
            length = self._reach_of_product(ahead[:length], indices)
        del self.stack[len(ahead) - length :]
        return tuple(ahead[:length])

    def _reach_of_product(self, term: list[Token], indices: set[str]) -> int:
        """The factors after the last that holds the index may stand outside."""
        for place in (i for i, token in enumerate(term) if i and token == r"\prod"):
            mark, below = [*term[place + 1 : place + 3], Word(), Word()][:2]
            if mark != "_" or next(all_words([below]), "") in indices:
                return place - (term[place - 1] == "*")  # another over the same index ends it
        own = [set(all_words([token])) for token in term]
        last = (
            max((i for i, w in enumerate(own) if w & indices and r"\sum" not in w), default=0) + 1
        )
        while term[last : last + 1] == ["^"]:
            last += 2
        if last >= len(term) or r"\frac" in term[max(last - 2, 0) : last]:
            return len(term)
        options = ("reaching to the end of the term", "ending with the last factor in its index")
        return last if self.choices.pick(r"\prod", options) else len(term)

    def _over_sample(self, is_sum: bool, body: str, starts: list[str], ends: list[str]) -> str:
        size = ends[0] if ends else self.size or "n"
        if starts not in (["1"], [""]) or not size.isidentifier() or self.size not in ("", size):
            raise self.refusal("this sum runs over a part of the sample")
        if ends and size in self.notation.parameters:
            self.doubts.append(f"{size} is both a parameter and the size of the sample")
        self.size = size
        self.free = [name for name in self.free if name != "x"]
        return f"{'total' if is_sum else 'product'}({body})"

    def is_observed(self, name: Name) -> bool:
        """Tell whether a name's subscript is the index of an open sum."""
        return len(name.below) == 1 and name.tag in self.bound and not self.known(name)

    def value(self, name: Name) -> str:
        expansion = self.notation.expansion
        if expansion and name.letter == expansion.coefficient and name.below:
            self.termwise = tuple(str(token) for token in name.below if token != ",")
            return "1"
        is_time = (
            name.letter.lower() in ("x", "t", "y") or name.letter.upper() in self.notation.randoms
        )
        if is_time and not name.accent and self.is_observed(name):
            if self.observation not in ("", name.letter.lower()):
                raise name.word.refusal(f"{self.observation} and {name.letter} are both observed")
            self.observation, self.runs_over_sample = name.letter.lower(), True
            return "x"
        if name.accent == "bar" and name.letter.lower() in TIMES and not name.below:
            self.size = self.size or "n"
            return "(total(x)/total(1))"
        return super().value(name)

    def integral(self) -> str:
        below, above = self.limits()
        if not below or not above:
            raise self.refusal("an integral needs both of its ends")
        lower, upper = self.read(below), self.read(above).lstrip("+")
        integrand, differential = self._integrand()
        name, arguments = lone_call(differential) or (None, None)
        variable = lone_name(arguments.items[0]) if arguments else name
        if variable is None:
            raise self.refusal("cannot read the variable of this integral")
        with self.binding(variable.identifier):
            body = self.read(integrand or made("1"))
            if arguments:
                body = f"({body})*diff({self.read(differential)}, {variable.identifier})"
        if _DENSITY.search(body):  # it is zero outside the support
            lower = self.notation.support[0] if lower == "-oo" else lower
            upper = self.notation.support[1] if upper == "oo" else upper
        if self.suffix and (text := _as_special_function(body, variable.identifier, lower, upper)):
            return text
        # In a claim, x itself may be positive.
        own = variable.identifier + (self.suffix or "_" * lower.startswith("-"))
        body = renamed(body, {variable.identifier: own})
        return f"Integral({body}, ({own}, {lower}, {upper}))"

    def _integrand(self) -> tuple[Tokens, Tokens]:
        """Take the tokens up to this integral's own d, and those of its variable."""
        ahead = _with_differentials_outside(self.stack[::-1])
        depth = 0
        for place, token in enumerate(ahead):
            depth += token == r"\int"
            rest = ahead[:place:-1]
            is_script = place > 0 and ahead[place - 1] in ("^", "_")
            name = take_name(rest) if token == "d" and not is_script else None
            if name is None or name.power or self._is_a_product(rest):
                continue
            if name.letter in "FGH" and rest and isinstance(rest[-1], Group):
                rest.pop()
            if depth == 0:
                self.stack = rest
                return tuple(ahead[:place]), tuple(ahead[place + 1 : len(ahead) - len(rest)])
            depth -= 1
        raise self.refusal("an integral has no dx")

    def _is_a_product(self, rest: list[Token]) -> bool:
        """Where d is a parameter, only a d that ends the term is a differential."""
        has_parameter = "d" in self.notation.parameters
        return has_parameter and bool(rest) and rest[-1] not in (*SIGNS, "d")

    def limit(self) -> str:
        variable, *point = split(self.limits()[0], (r"\to",))
        name = lone_name(variable)
        if name is None or len(point) != 1:
            raise self.refusal("cannot read this limit")
        identifier = self.known(name) or name.identifier
        self.limited += (identifier,) * (identifier in self.notation.parameters)
        target = self.read(without_side(point[0])).lstrip("+")
        with self.binding(identifier):
            return f"limit({self.factors()}, {identifier}, {target})"

    def derivative(self) -> str | None:
        """Read a fraction whose top and bottom both start with a d."""
        rest = self.stack[:-1]
        top, bottom = take_script(rest), take_script(rest)
        top, bottom = (_unbraced_start(part) for part in (top, bottom))
        if not top or len(bottom) < 2 or top[0] != bottom[0] or top[0] not in _DIFFERENTIALS:
            return None
        if "_" in (top[1:2] + bottom[1:2]) or {*top[1:2], *bottom} & {*SIGNS}:
            return None
        is_either = top[0] == "d" and "d" in self.notation.parameters
        if is_either and not self.choices.pick("d/d", ("the parameter d", "a derivative")):
            return None
        self.stack = rest
        return self._differentiated(top, bottom)

    def _at_slashed_d(self) -> bool:
        is_free = self.next == "d" and "d" not in self.notation.parameters
        return is_free and any(
            pair == ("/", "d") for pair in pairwise(split(self.stack[::-1], SIGNS)[0])
        )

    def slashed_derivative(self) -> str:
        ahead = self.stack[::-1]
        term = split(ahead, SIGNS)[0]
        top, *bottom = split(term, ("/",))
        if len(bottom) != 1:
            raise self.refusal("cannot read this derivative")
        self.stack = self.stack[: len(ahead) - len(term)]
        return self._differentiated(top, bottom[0])

    def _differentiated(self, top: Tokens, bottom: Tokens) -> str:
        stack = list(top[:0:-1])
        order = self.read(take_script(stack)) if stack[-1:] == ["^"] and stack.pop() else "1"
        variables = []
        for part in filter(None, split(bottom, (str(top[0]),))):
            name, arguments = lone_call(part) or (None, None)
            count = self.read(name.power) if name and name.power else "1"
            if name is None or arguments or not re.fullmatch("[1-9]", count):
                raise self.refusal("cannot read the variable of this derivative")
            variables += [self.symbol(self.known(name) or name.identifier)] * int(count)
        if str(len(variables)) != order:
            raise self.refusal("the derivative's order differs above and below")
        body = self.read(stack[::-1]) if stack else self.product()
        return f"diff({body}, {', '.join(variables)})"


def _as_special_function(body: str, t: str, lower: str, upper: str) -> str | None:
    """Papers define the incomplete gamma and beta functions by integrals, which are slow."""
    power = rf"{t}\^\((\w+) - 1\)"
    if found := re.fullmatch(rf"{power}\*exp\(-{t}\)|exp\(-{t}\)\*{power}", body):
        order = found[1] or found[2]
        if lower == "0":
            return f"Gamma({order})" if upper == "oo" else f"lowergamma({order}, {upper})"
        return f"uppergamma({order}, {lower})" if upper == "oo" else None
    found = re.fullmatch(rf"{power}\*\(1 - {t}\)\^\((\w+) - 1\)", body)
    if found and (lower, upper) == ("0", "1"):
        return f"beta({found[1]}, {found[2]})"
    return found and f"betainc({found[1]}, {found[2]}, {lower}, {upper})"


def _unbraced_start(tokens: Tokens) -> Tokens:
    return (
        _unbraced_start((*inside(tokens[0]), *tokens[1:]))
        if tokens and is_braced(tokens[0])
        else tokens
    )


def _with_differentials_outside(tokens: list[Token]) -> list[Token]:
    """Bring the dx of {f(x) dx}, {d}x and \\frac{dx}{x} to the level of the integral sign."""
    found: list[Token] = []
    stack = tokens[::-1]
    while stack:
        token, is_argument = stack.pop(), found[-1:] in (["^"], ["_"], [r"\frac"])
        items = bare(inside(token)) if is_braced(token) else ()
        has_end = items[-2:-1] == ("d",) and is_letter(items[-1])
        if has_end and found[-1:] == [r"\frac"] and stack and isinstance(token, Group):
            found += [Group(token.opening, items[:-2] or made("1"), token.closing), stack.pop()]
            found += items[-2:]
        elif (has_end or items == ("d",)) and not is_argument and found[-2:-1] != [r"\frac"]:
            found += items
        else:
            found.append(token)
    return found
