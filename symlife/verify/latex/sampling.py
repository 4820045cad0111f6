"""Expectations, probabilities and order statistics."""

import re

from symlife.verify.claim import WHOLE
from symlife.verify.latex.abbreviations import Abbreviations
from symlife.verify.latex.arithmetic import grouped, raised
from symlife.verify.latex.groups import (
    Group,
    Tokens,
    all_words,
    bare,
    inside,
    is_braced,
    is_number,
    opens,
    printed,
    split,
)
from symlife.verify.latex.layout import ORDERS
from symlife.verify.latex.names import (
    RANDOM,
    Arguments,
    Name,
    lone_name,
    renamed,
    take_script,
)
from symlife.verify.latex.topics import TOPICS
from symlife.verify.latex.words import Word


class Sampling(Abbreviations):
    topic = ""  # of the first quantity met
    random = ""  # what the random variable stands for inside an expectation
    weight = ""  # the density of an order statistic, over the model's
    provisos: tuple[str, ...] = ()

    def about(self, topic: str, text: str) -> str:
        self.topic = self.topic or topic
        return text

    def named(self, name: Name) -> str:
        # A manuscript's own P(z) or E(x) is not what it means by P(N = n) or E(X).
        is_defined = any(self.definitions(name)) and not (
            self.notation.is_in_prose and self._is_of_chance(name)
        )
        if not self.notation.family or self.known(name) or is_defined:
            return super().named(name)
        is_own = name.tag in ("", *self.notation.tags)
        if name.letter in ("E", "Var", "P") and self._is_a_macros_argument():
            self.stack[-1] = Group(Word("["), inside(self.stack[-1]), Word("]"))
        if name.letter == "E" and is_own and not name.accent and self.next is not None:
            text = self.expectation()
        elif name.letter == "Var" and (given := self.ahead()) and (time := self._latent(given)):
            self.take()
            text = self.about("e_step", f"latent_variance({time})")
        elif name.letter in ("Var", "V") and is_own and self._is_random_ahead():
            self.take()
            text = self.about("variance", "variance")
        elif name.letter == "P" and is_own and (event := self._probability()):
            text = event
        else:
            return super().named(name)
        return raised(text, self.read(name.power)) if name.power else text

    def _is_of_chance(self, name: Name) -> bool:
        words = set(all_words(self.stack[-1:])) if self.ahead() else set()
        return name.identifier in ("P", "E") and bool(words & {"=", *ORDERS, *RANDOM})

    def _is_a_macros_argument(self) -> bool:
        """Such a macro often comes from a package that is not at hand, and adds the brackets."""
        words = set(all_words(self.stack[-1:]))
        return is_braced(self.next) and not self.ahead() and bool(words & {*self.notation.randoms})

    def is_random(self, tokens: Tokens) -> bool:
        name = lone_name(tokens)
        return name is not None and name.identifier in self.notation.randoms

    def _is_random_ahead(self) -> bool:
        arguments = self.ahead()
        return bool(arguments and len(arguments.items) == 1 and self.is_random(arguments.items[0]))

    def value(self, name: Name) -> str:
        if self.random and name.letter in self.notation.randoms and not name.accent:
            if name.below:
                self.weight = self.order_weight(name.below, self.random) or ""
            if self.weight or not name.below or (name.tag == "i" and not self.notation.is_in_prose):
                return self.random
        return super().value(name)

    def expectation(self) -> str:
        arguments, dummy, (lower, upper) = self.ahead(), self.dummy(), self.notation.support
        given = arguments.items[-1] if arguments and "|" in arguments.separators else ()
        if arguments and given and (latent := self._latent(arguments)):
            self.take()
            return self.about("e_step", f"latent_mean({latent})")
        outer, self.random, self.weight = self.random, dummy, ""
        with self.binding(dummy):
            body = self.read(self.arguments().items[0]) if arguments else self.power()
            if arguments and self.next == "^":
                options = ("a power inside E", "a power of E")
                if not self.choices.pick(f"E({body})^", options):
                    self.take()
                    body = raised(body, self.read(take_script(self.stack)))
        self.random, weight = outer, self.weight
        if "logpdf(x)" in body:
            self.variables.setdefault("n", WHOLE)
            body = renamed(body.replace("total(", "n*("), {"x": dummy})
        if dummy not in body:
            raise self.refusal("this is an expectation of something other than the lifetime")
        if given:
            ends = self._interval(given)
            if ends is None:
                raise self.refusal(f"cannot read the condition {printed(given)!r}")
            integral = f"Integral({grouped(body)}*pdf({dummy}), ({dummy}, {', '.join(ends)}))"
            return self.about("conditional", f"({integral}/{self._mass(*ends)})")
        if not weight and (text := self._moment(body, dummy)):
            return text
        integrand = "*".join(filter(None, (grouped(body), weight, f"pdf({dummy})")))
        return self.about("expectation", f"Integral({integrand}, ({dummy}, {lower}, {upper}))")

    def _moment(self, body: str, dummy: str) -> str | None:
        if body == dummy:
            return self.about("mean", "mean")
        if power := re.fullmatch(rf"{dummy}\^(\w+|\([^()]*\))", body):
            return self.about("moment", f"moment({power[1]})")
        if power := re.fullmatch(rf"\({dummy} - mean\)\^(\w+)", body):
            return self.about(
                "moment", TOPICS["central_moment"].forms[0].format(r=power[1], s=dummy)
            )
        argument = re.fullmatch(rf"exp\((-?\w+)\*{dummy}\)", body)
        return argument and self.about("mgf", f"mgf({argument[1]})")

    def _latent(self, arguments: Arguments) -> str | None:
        """Return the time in (Z | X = x) or (N | x)."""
        if "|" not in arguments.separators:
            return None
        count, given = (
            arguments.items[0],
            arguments.items[arguments.separators.index(Word("|")) + 1],
        )
        if count[:1] not in (("Z",), ("N",)) or any(token in ORDERS for token in given):
            return None
        time = split(given, ("=",))[-1]
        is_count = lone_name(split(count, ("=",))[0]) is not None
        return self.read(time) if is_count and not self.is_random(time) else None

    def _interval(self, event: Tokens) -> tuple[str, str] | None:
        parts, signs = split(event, ORDERS), [str(t)[0] for t in event if t in ORDERS]
        places = [i for i, part in enumerate(parts) if self.is_random(part)]
        if len(places) != 1 or len(set(signs)) != 1:
            return None
        parts = parts if signs[0] == "<" else parts[::-1]
        place = places[0] if signs[0] == "<" else len(parts) - 1 - places[0]
        lower = self.read(parts[place - 1]) if place else self.notation.support[0]
        upper = self.read(parts[place + 1]) if parts[place + 1 :] else self.notation.support[1]
        return lower, upper

    def _mass(self, lower: str, upper: str) -> str:
        if upper == self.notation.support[1]:
            return f"sf({lower})"
        return (
            f"cdf({upper})"
            if lower == self.notation.support[0]
            else f"(cdf({upper}) - cdf({lower}))"
        )

    def _probability(self) -> str | None:
        arguments = self.ahead()
        if arguments is None:
            return None
        event = arguments.items[0]
        sides = [lone_name(side) for side in split(event, ORDERS)]
        if "=" in event and not arguments.separators and any(self.definitions(Name("P"))):
            return None
        if "|" in arguments.separators:
            time = self._latent(arguments) if "=" in event else None
            text = time and f"latent_pmf({self.read(split(event, ('=',))[1])}, {time})"
        elif len(sides) == 2 and all(side and side.letter in RANDOM for side in sides):
            text = self.stress_strength()
        else:
            ends = self._interval(event)
            text = ends and self.about("probability", self._mass(*ends))
        if text:
            self.take()
        elif any(token in (*ORDERS, "=") for token in event):
            raise self.refusal("this probability is not known", " Define P(i) under `let`.")
        return text

    def call(self, name: Name, arguments: Arguments) -> str | None:
        if name.letter == "P" and "=" in arguments.items[0] and any(self.definitions(name)):
            arguments = Arguments([split(arguments.items[0], ("=",))[-1]], [])
        return super().call(name, arguments)

    @property
    def triples(self) -> set[tuple[str, str, str]]:
        return set(zip(self.words, self.words[1:], self.words[2:], strict=False))

    @property
    def doubled(self) -> list[tuple[str, str, str]]:
        """The parameters that are printed with a subscript 1 or 2: name, letter and subscript."""
        return [
            (known, letter, number)
            for letter, mark, number in sorted(self.triples)
            if mark == "_" and number in ("1", "2") and (known := self.known(Name(letter)))
            if known in self.notation.parameters
        ]

    def member(self, text: str, number: str) -> str:
        """Give a formula the parameters that have this subscript."""
        own = {k: f"{Name(letter).identifier}_{n}" for k, letter, n in self.doubled if n == number}
        self.variables |= {name: self.notation.parameters[k] for k, name in own.items()}
        changes = "".join(f", {known}, {name}" for known, name in own.items())
        return f"at({text}{changes})" if own else text

    def stress_strength(self) -> str:
        first = self.choices.among("the strength's subscript", ("1", "2")) if self.doubled else "1"
        dummy = self.dummy()
        curves = [
            self.member(f"{curve}({dummy})", number)
            for curve, number in (("sf", first), ("pdf", "21"[first == "2"]))
        ]
        ends = ", ".join(self.notation.support)
        return self.about("stress_strength", f"Integral({'*'.join(curves)}, ({dummy}, {ends}))")

    def rank_in(self, below: Tokens) -> tuple[str, str] | None:
        """Read i:n, (i) and X_{(i)}, and where the text speaks of order statistics, i and i,n."""
        name = lone_name(below)
        if name and name.letter in RANDOM and name.below:
            return self.rank_in(name.below)
        is_said = "order_statistic" in (*self.notation.topics, *self.notation.background)
        if len(below) == 1 and opens(below[0], "("):
            below, is_said = bare(inside(below[0])), True
        parts = split(below, (":", ",", ";"))
        is_rank = all(len(p) == 1 and (is_number(p[0]) or str(p[0]).islower()) for p in parts)
        if not is_rank or len(parts) > 2 or not (is_said or ":" in below):
            return None
        rank, size = [*(str(part[0]) for part in parts), "n"][:2]
        self.variables |= {text: WHOLE for text in (rank, size) if text.isidentifier()}
        self.provisos += (f"{rank} <= {size}",) * (rank not in (size, "1"))
        return rank, size

    def order_weight(self, below: Tokens, time: str) -> str | None:
        if (found := self.rank_in(below)) is None:
            return None
        i, n = found
        return f"{i}*binomial({n}, {i})*cdf({time})^({i} - 1)*sf({time})^({n} - {i})"
