"""The likelihood and its derivatives, under the letters that papers give them."""

import re
from dataclasses import replace
from itertools import combinations_with_replacement, pairwise

from symlife.verify.claim import WHOLE
from symlife.verify.latex.arithmetic import grouped, raised
from symlife.verify.latex.groups import Tokens, printed
from symlife.verify.latex.names import TIMES, Name, is_vector, lone_name
from symlife.verify.latex.sampling import Sampling
from symlife.verify.latex.topics import OF_THE_LIKELIHOOD
from symlife.verify.latex.words import GREEK

# An arbitrary 0 or 1 for each time, which is what a censoring indicator is.
_IS_EVENT = "ceiling(sin(1000*x))"
_INDICATORS = ("delta", "d")
# The failures or deaths, which are uncensored, and the censored.
_SUBSET = re.compile(
    r"(?P<index>[ij])\\in(?P<set>[FDUC])|([ij][:|])?(\\delta|d)_(?P<of>[ij])=(?P<value>[01])"
)
_FAILURES = "number of (?:observed )?(?:failures|uncensored|events|deaths)"
_COUNT = re.compile(rf"\$([a-mo-z])\$ (?:is|be|denotes?) the (?:\w+ )?{_FAILURES}")
_LIKELIHOODS = ("ell", "l", "L", "LL")
_SLOPES = (*_LIKELIHOODS, "U", "S", "I", "J", "H", "K", "V", "i", "j", "kappa", "u", "s")


class Likelihood(Sampling):
    def named(self, name: Name) -> str:
        is_free = self.notation.family and not self.known(name) and not any(self.definitions(name))
        if not (text := self._likelihood(name) if is_free else None):
            return super().named(name)
        return raised(text, self.read(name.power)) if name.power else text

    def value(self, name: Name) -> str:
        if (
            name.letter in _INDICATORS
            and self.is_observed(name)
            and self.topic in OF_THE_LIKELIHOOD
        ):
            self.runs_over_sample = True
            return _IS_EVENT
        is_free = not self.known(name) and not any(self.definitions(name))
        if is_free and self.topic in OF_THE_LIKELIHOOD and name.identifier in self._counts():
            return f"total({_IS_EVENT})"
        return super().value(name)

    def subset(self, below: Tokens) -> tuple[str, str] | None:
        found = _SUBSET.fullmatch(printed(below).replace(" ", ""))
        if not found or self.topic not in OF_THE_LIKELIHOOD:
            return None
        is_event = (found["set"] or found["value"]) in "FDU1"
        return found["index"] or found["of"], _IS_EVENT if is_event else f"(1 - {_IS_EVENT})"

    def _counts(self) -> list[str]:
        """Return the letters that the text gives to the number of failures."""
        return _COUNT.findall(self.notation.remarks)

    def _likelihood(self, name: Name) -> str | None:
        if self.topic not in ("", *OF_THE_LIKELIHOOD):
            return None
        arguments = self.ahead()
        listed = [lone_name(item) for item in arguments.items] if arguments else []
        known = [self.known(item) if item else None for item in listed]
        has_list = any(map(is_vector, listed)) or any(k in self.notation.parameters for k in known)
        has_list |= name.letter in _LIKELIHOODS and any(
            item and item.letter in GREEK for item in listed
        )
        slopes = self._slopes(name)
        may_be_a_label = len(slopes) == 1 and name.letter == "ell" and self._is_censored()
        if may_be_a_label and self.choices.pick(name.latex, ("a score", "the likelihood")):
            slopes = []
        if not slopes and name.letter in ("U", "I", "J") and len(known) == 1 and has_list:
            alone = [*self.notation.parameters] * (len(self.notation.parameters) == 1)
            slopes = (alone or [known[0] or ""]) * (1 if name.letter == "U" else 2)
        is_own = name.tag in ("", "n", "i", *self.notation.tags) or self._is_censored()
        is_plain = name.letter in _LIKELIHOODS and is_own
        if not all(slopes) or not (slopes or is_plain) or name.accent not in ("", "vector"):
            return None
        if arguments and not has_list and (name.letter != "ell" or arguments.separators):
            return None
        if has_list or (arguments and arguments.items[0][0] in TIMES):
            self.take()
        text = self._log_likelihood()
        if name.primes and len(self.notation.parameters) == 1:
            slopes = [*self.notation.parameters] * name.primes
        if len(slopes) == 2:
            return self.about("information", self._information(text, slopes, name))
        if slopes:
            return self.about("score", f"diff({text}, {slopes[0]})")
        options = ("the likelihood", "its logarithm")[:: 1 if name.letter == "L" else -1]
        is_logarithm = (
            name.letter == "ell" or self.choices.among(name.letter, options) != "the likelihood"
        )
        return self.about("likelihood", text if is_logarithm else f"exp({text})")

    def _slopes(self, name: Name) -> list[str]:
        """Return the parameters in the subscript of U_a, I_{ab} or I_{12}."""
        parameters = list(self.notation.parameters)
        if name.letter not in _SLOPES or not name.below:
            return []
        if re.fullmatch(r"[1-9]{2}", name.tag) and name.letter in ("I", "J", "H", "U", "ell"):
            pairs = combinations_with_replacement(parameters, 2)
            options = [f"{a}, {b}" for a, b in pairs if (a == b) == (name.tag[0] == name.tag[1])]
            return self.choices.among(name.identifier, options).split(", ") if options else []
        tokens = [token for token in name.below if token != ","]
        starts = [i for i in range(len(tokens)) if "_" not in tokens[max(i - 1, 0) : i + 1]]
        names = [lone_name(tokens[a:b]) for a, b in pairwise([*starts, len(tokens)])]
        found = [self.known(each) or "" for each in names if each]
        return found if len(found) == len(names) < 3 and set(found) <= set(parameters) else []

    def _is_censored(self) -> bool:
        is_indexed = any(a in _INDICATORS and b == "_" and c.isalpha() for a, b, c in self.triples)
        has_sets = any(b == r"\in" and c in ("F", "D", "U", "C") for _, b, c in self.triples)
        counts = (count for count in self._counts() if not self.known(Name(count)))
        return is_indexed or has_sets or any(count in self.words for count in counts)

    def _log_likelihood(self) -> str:
        term = "logpdf(x)"
        if self._is_censored():
            term = f"{_IS_EVENT}*logpdf(x) - (1 - {_IS_EVENT})*cumulative_hazard(x)"
        options = ["of a sample", "of one observation"]
        if {r"\sum", r"\prod"} & set(self.words):
            options = options[:1]
        elif not {"n", "N"} & set(self.words):
            options = options[::-1]
        if self.choices.among("the likelihood", options) == "of a sample":
            return f"total({term})"
        self.variables.setdefault("x", None)
        self.time = "x"
        return grouped(term)

    def _information(self, likelihood: str, slopes: list[str], name: Name) -> str:
        curvature = f"diff({likelihood}, {', '.join(slopes)})"
        options = ["minus the second derivative", "the second derivative"]
        options = options[::-1] if name.letter in (*_LIKELIHOODS, "H", "U") else options
        options += ["the expected information"] * (r"\sum" not in self.words)
        chosen = self.choices.among(replace(name, below=()).identifier, options)
        if chosen != "the expected information":
            return f"(-{curvature})" if chosen.startswith("minus") else curvature
        size = "n*" if "n" in self.words else ""
        self.variables |= {"n": WHOLE} if size else {}
        return f"({size}expect(information({', '.join(slopes)})))"
