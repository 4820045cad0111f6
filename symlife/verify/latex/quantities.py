"""The model's own curves and summaries, under the letters that papers give them."""

import re
from dataclasses import replace

from symlife.verify.claim import UNIT
from symlife.verify.latex.arithmetic import grouped
from symlife.verify.latex.groups import Tokens, is_number, made, split
from symlife.verify.latex.likelihood import Likelihood
from symlife.verify.latex.names import RANDOM, TIMES, Arguments, Name, is_vector, lone_name
from symlife.verify.latex.topics import CURVES, CUSTOMARY, OF_A_LEVEL, SETTLED, TOPICS

_NONE = Arguments([], [])


def _with_twins(topics: list[str], name: Name) -> list[str]:
    """A moment with no prime may be central, and a quantile of U may be that of 1 - U."""
    twins = {"quantile": "variate"} | ({} if name.primes else {"moment": "central_moment"})
    return list(dict.fromkeys([*topics, *(twins[topic] for topic in topics if topic in twins)]))


class Reader(Likelihood):
    """The whole reader. On the left of an equation, a name may mean more than elsewhere."""

    is_estimating = False  # then a parameter with a hat is that parameter

    def call(self, name: Name, arguments: Arguments) -> str | None:
        if name.identifier in self.notation.vocabulary:
            self.about(name.identifier if name.identifier in TOPICS else "", "")
        if text := self._of_a_member(name, arguments):
            return text
        if name.letter == "gamma" and not arguments.separators and not self.known(name):
            options = ("Euler's constant", "a function")
            if "Euler" in self.notation.remarks and not self.choices.pick("gamma(.)", options):
                return None
        # A claim's own definition comes first. A manuscript may have used the letter before.
        is_defined = any(self.definitions(name))
        is_free = not is_defined or self.notation.is_in_prose
        if name.word is self.head and is_free and (text := self.quantity(name, arguments)):
            return text
        if self.known(name) and not arguments.separators:
            return self._rate(name, arguments)
        if self._curve(name) and is_free:
            return self.quantity(name, arguments)
        text = super().call(name, arguments)
        is_either = text and name.identifier in "SRh" and self.notation.family and not is_defined
        if is_either and not self.choices.pick(name.letter, ("the model's", "the baseline's")):
            return self.quantity(name, arguments)
        return text or self.quantity(name, arguments)

    def _of_a_member(self, name: Name, arguments: Arguments) -> str | None:
        """Read f_X and f_Y as the curves of two members, with parameters numbered 1 and 2."""
        plain = replace(name, below=())
        curve = self._curve(plain) or {"S": "sf", "h": "hazard"}.get(plain.identifier)
        tags = sorted({c for a, b, c in self.triples if a in "fFSh" and b == "_"})
        is_a_pair = len(tags) == 2 and name.tag in tags and set(tags) <= {*RANDOM, "1", "2"}
        is_numbered = re.fullmatch("[XTYZ][12]", name.tag)
        are_two = self.doubled or self.topic == "stress_strength"
        if not (curve and (is_a_pair or is_numbered) and self.notation.family and are_two):
            return None
        number = name.tag[-1]
        if not number.isdigit():
            first = self.choices.among(f"the subscript of {tags[0]}", ("1", "2"))
            number = first if name.tag == tags[0] else "21"[first == "2"]
        time = self.read(arguments.items[0])
        self.time = self.time or time
        return self.about("comparison", self.member(f"{curve}({time})", number))

    def _rate(self, name: Name, arguments: Arguments) -> str | None:
        """A paper may call a curve, or its quantile, by the letter of a parameter."""
        is_either = bool(self.notation.family) and name.identifier == "Q"
        if is_either and self.choices.pick("Q(.)", ("a product", "the quantile")):
            return f"quantile({self.read(arguments.items[0])})"
        is_a_curve = bool(self._curve(name)) or name.identifier in ("S", "h", "R", "H")
        is_either = is_a_curve and bool(self.notation.family)
        if is_either and self.choices.pick(f"{name.identifier}(.)", ("a product", "the curve")):
            return self.quantity(name, arguments)
        argument = lone_name(arguments.items[0])
        is_time = argument is not None and self.known(argument) in (*self.bound, *self.variables)
        is_either = name.identifier == "lam" and is_time and bool(self.notation.family)
        if is_either and self.choices.pick("lambda(t)", ("a product", "the hazard")):
            return f"hazard({self.read(arguments.items[0])})"
        return None

    def inverse(self, name: Name, arguments: Arguments) -> str | None:
        curve = self._curve(name) or SETTLED.get(name.letter, ("",))[0]
        is_defined = any(self.definitions(name)) and not self.notation.is_in_prose
        if curve not in ("cdf", "sf") or not self._is_own(name) or is_defined:
            return super().inverse(name, arguments)
        level = self.read(arguments.items[0])
        return self.about(
            "quantile", f"quantile({level if curve == 'cdf' else f'1 - {grouped(level)}'})"
        )

    def value(self, name: Name) -> str:
        name = replace(name, power=()) if name.identifier != "e" else name
        if self.is_estimating and name.accent == "hat":
            name = replace(name, accent="")
        is_head = name.word is self.head
        is_free = not self.known(name) and (is_head or not any(self.definitions(name)))
        is_open = is_free and not self.random and not self.is_observed(name)
        is_open &= name.identifier != "gamma_E"
        if (is_open or (is_free and name.letter == "mu")) and (text := self.quantity(name, _NONE)):
            return text
        if is_free and name.identifier == "i" and self.topic == "characteristic":
            return "sqrt(-1)"
        if is_free and name.identifier in ("gamma", "gamma_E") and self.topic not in ("", *CURVES):
            is_said = name.below or "Euler" in self.notation.remarks
            self.doubts += [] if is_said else ["gamma was taken for Euler's constant"]
            return "EulerGamma"
        return super().value(name)

    def _is_own(self, name: Name) -> bool:
        is_an_order = name.tag.isdigit() and name.letter not in "fFgGhHSRQ"  # f_2, but not mu_2
        return bool(self.notation.family) and (
            name.tag in ("", *self.notation.tags) and not is_an_order
        )

    def _curve(self, name: Name) -> str:
        """Tell which of f, F and its complement a name is, in the model's own letter."""
        family = self.notation.family
        curves = {(family.lower(), ""): "pdf", (family, ""): "cdf", (family, "bar"): "sf"}
        is_own = self._is_own(name) and not name.primes and not name.mark
        return curves.get((name.letter, name.accent), "") if is_own else ""

    def quantity(self, name: Name, arguments: Arguments) -> str | None:
        if not self.notation.family or name.accent not in ("", "bar") or name.mark:
            return None
        is_head = name.word is self.head
        if name.letter == "Q" and name.below and not self._is_own(name) and arguments.items:
            baseline = lone_name(name.below)
            if baseline and (text := super().inverse(baseline, arguments)):
                return text
        if text := self._order_statistic(name, arguments):
            return text
        if is_head and name.letter == "R" and "stress_strength" in self.notation.topics:
            return self.stress_strength()
        argument = self._argument(arguments)
        if not is_head and self._is_a_factor(name, argument):
            return None
        options = {
            f"{topic.replace('_', ' ')}{f' (form {place + 1})' * bool(place)}": (topic, form)
            for topic in _with_twins(self._topics(name, is_head), name)
            for place, form in enumerate(TOPICS[topic].forms)
            if self._fits(topic, form, name, argument, is_head)
        }
        if not options:
            return None
        call = f"{name.identifier}{'(.)' * bool(argument)}"
        topic, form = options[self.choices.among(call, list(options))]
        if doubt := self._doubt(name, topic, is_head):
            self.doubts.append(doubt)
        return self.about(
            topic, self._with_parameters(self._filled(topic, form, name, argument), arguments)
        )

    def _is_a_factor(self, name: Name, argument: Tokens) -> bool:
        """In x(1 + x) and r(r - 1), a letter that may name a quantity is a variable."""
        is_open = not self._curve(name) and name.letter not in SETTLED and not name.below
        return is_open and (name.letter in (*TIMES, *RANDOM) or bool({"+", "-"} & {*argument}))

    def _topics(self, name: Name, is_head: bool) -> list[str]:
        letter = f"{name.letter}{'_prime' * name.primes}"
        curve = self._curve(name) if not name.primes else ""
        settled = (curve,) if curve else () if name.accent else SETTLED.get(letter, ())
        if name.primes and name.letter not in ("mu", "m"):
            return []
        customary = () if name.accent else CUSTOMARY.get(letter, ())
        said = (*self.notation.topics, *self.notation.background)
        if not is_head:
            is_plain = self.topic in (*CURVES, "quantile", "mean") and not (
                name.letter in ("lambda", "Lambda", "r")
                or (name.below and self.topic == "quantile")
            )
            shown = self.notation.meanings.get(name.identifier, ())
            if name.below and not self._is_own(name) and shown and not name.primes:
                return [topic for topic in shown if topic not in CURVES[:3]]
            said += self.notation.meanings.get(name.letter, ())
            usual = [topic for topic in customary if topic in said]
            usual += [t for t in customary[:3] if t not in usual and (not usual or t == "mean")]
            usual.sort(key=lambda topic: bool(name.below) and topic != "incomplete_moment")
            return list(settled[:2] if name.primes else settled[:1] or (() if is_plain else usual))
        if curve:
            return [curve]
        meant = [topic for topic in (*settled, *customary) if topic in self.notation.topics]
        meant = meant or [topic for topic in (*settled, *customary) if topic in said]
        others = [*settled, *customary, *self.notation.topics]
        near = [topic for topic in self.notation.topics if topic not in CURVES[:3]]
        return list(dict.fromkeys([*meant, *settled[:1], *near] if meant else others))

    def _argument(self, arguments: Arguments) -> Tokens:
        """Return the first argument, unless it only names the parameters or the variable."""
        first = arguments.items[0] if arguments.items else ()
        name = lone_name(first)
        is_listed = name and (is_vector(name) or self.known(name) in self.notation.parameters)
        is_list = is_listed and (
            len(arguments.items) > 1
            or is_vector(name)
            or (not self.topic and not self._is_a_point(name))
        )
        is_only_named = name and self.is_random(first) and not (self.known(name) or self.random)
        return () if is_list or is_only_named else first

    def _is_a_point(self, name: Name | None) -> bool:
        """In F(a) = 1/2 a parameter is the time, and in E(a) or h(a) = ax it is only listed."""
        is_curve = self.head is not None and self.head in "fFShR"
        return name is not None and is_curve and not self._time()

    def _fits(self, topic: str, form: str, name: Name, argument: Tokens, is_head: bool) -> bool:
        is_index = bool(name.below) and not self._is_own(name) and not name.tag[:1].isupper()
        is_drawn = topic in self.notation.topics or name.letter in RANDOM or "U" in self.words
        if topic == "variate" and (argument or name.below or not is_drawn):
            return False
        if "{r}" in form:
            is_order = is_index and len(split(name.below, (",", ":"))) == 1
            return is_order and (bool(argument) == ("{x}" in form))
        if "{x}" in form:
            if not argument and topic in OF_A_LEVEL and is_index:
                if name.tag in ("i", "j", "n") or not (is_head or name.tag in ("p", "q", "u")):
                    return False
                return not name.tag.isdigit() or "." in str(name.below[0]) or len(name.below) > 1
            if not argument and topic in ("quantile", "variate") and not name.below:
                return is_head and name.letter in (*TIMES, *RANDOM, "Q") and bool(self._level())
            is_tagged = bool(name.below) and not self._is_own(name)
            has_time = bool(argument) or (is_head and topic in CURVES and bool(self._time()))
            takes_order = is_index and any("{r}" in other for other in TOPICS[topic].forms)
            is_shown = is_head or name.identifier in self.notation.meanings
            return has_time and not takes_order and (is_shown or not is_tagged)
        if name.letter in ("delta", "gamma", "beta") and name.tag in ("1", "2"):
            return not argument and (name.tag == "1") == (topic in ("mean_deviation", "skewness"))
        is_tag = not is_index or (
            is_head and topic != "mean" and (name.tag == "0" or not is_number(name.below[0]))
        )
        return (
            not argument
            and is_tag
            and (name.letter not in (*TIMES, "gamma", "beta") or bool(name.below))
        )

    def _time(self) -> str:
        """Return the letter of a time that the left side does not show."""
        letters = (t for t in TIMES if t in self.words and t not in self.notation.parameters)
        return next(letters, "")

    def _level(self) -> str:
        return next(
            (u for u in "upqU" if u in self.words and u not in self.notation.parameters), ""
        )

    def _filled(self, topic: str, form: str, name: Name, argument: Tokens) -> str:
        lower, upper = self.notation.support
        values = {"s": self.dummy(), "lo": lower, "hi": upper}
        if "{r}" in form:
            values["r"] = self.read(name.below)
        if "{x}" in form:
            unshown = (
                (name.below or made(self._level())) if topic in OF_A_LEVEL else made(self._time())
            )
            tokens = argument or unshown
            if name.word is self.head and (variable := lone_name(tokens)):
                self.variables.setdefault(variable.identifier, None)
            values["x"] = self.read(tokens)
            if name.word is self.head and values["x"].isidentifier():
                self.time = values["x"]
                if re.search(r"quantile\((1 - )?\{x", form):
                    self.variables[self.time] = self.variables.get(self.time) or UNIT
        form = re.sub(r"\(\{([xr])\}\)", r"({\1_whole})", form)
        wholes = {f"{key}_whole": text for key, text in values.items()}
        return form.format(**{key: grouped(text) for key, text in values.items()}, **wholes)

    def _with_parameters(self, text: str, arguments: Arguments) -> str:
        """Read f(x; 2a, b) as the curve at other values of the parameters."""
        given = [split(item, ("=",))[0] for item in arguments.items[1:]]
        if "|" in arguments.separators and any(
            t in ("<", ">", "<=", ">=") for i in given for t in i
        ):
            raise self.refusal("this is a conditional law")
        names = [lone_name(item) for item in given]
        if any(name and name.letter in (*RANDOM, "N") and not self.known(name) for name in names):
            raise self.refusal("this is a conditional law")
        if None not in names:
            return text
        parameters = list(self.notation.parameters)
        if len(given) != len(parameters):
            raise self.refusal("cannot tell which parameters these arguments are")
        changes = ", ".join(
            f"{p}, {self.read(item)}" for p, item in zip(parameters, given, strict=True)
        )
        return f"at({text}, {changes})"

    def _doubt(self, name: Name, topic: str, is_head: bool) -> str:
        letter = f"{name.letter}{'_prime' * name.primes}"
        customary, shown = (
            CUSTOMARY.get(letter, ()),
            self.notation.meanings.get(name.identifier, ()),
        )
        is_said = topic in (*self.notation.topics, *self.notation.background, *shown)
        is_said &= topic in customary or topic not in (*CURVES[:3], "variate")
        is_said &= topic in customary or set(customary).isdisjoint(self.notation.topics)
        is_usual = (
            is_said
            or (is_head and not self.notation.is_in_prose)
            or (letter in ("mu", "sigma") and not is_head)
        )
        if self._curve(name) or topic in SETTLED.get(letter, ()) or is_usual:
            return ""
        return f"nothing says that {name.identifier} is the {topic.replace('_', ' ')}"

    def _order_statistic(self, name: Name, arguments: Arguments) -> str | None:
        curve = self._curve(replace(name, below=())) or "sf" * (name.letter in ("S", "R"))
        if (tag := lone_name(name.below)) and tag.letter in RANDOM:  # f_Y, where Y = X_(k)
            bodies = (body for d in self.definitions(tag) for body in d.bodies)
            name = replace(name, below=next(filter(lone_name, bodies), name.below))
        if not curve or not name.below or not arguments.items or self._is_own(name):
            return None
        if (rank := self.rank_in(name.below)) is None:
            return None
        (i, n), time = rank, self.read(arguments.items[0])
        self.time = self.time or time
        below = f"Sum(binomial({n}, k_)*cdf({time})^k_*sf({time})^({n} - k_), (k_, {i}, {n}))"
        density = f"({self.order_weight(name.below, time)}*pdf({time}))"
        forms = {
            "pdf": density,
            "cdf": below,
            "sf": below.replace(f"k_, {i}, {n}", f"k_, 0, {i} - 1"),
        }
        return self.about(f"order_{curve}", forms[curve])
