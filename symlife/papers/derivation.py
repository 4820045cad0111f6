"""A model's results, each derived when first asked for, checked, and kept in the cache."""

import base64
import pickle
import time
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import sympy as sp
from sympy.logic.boolalg import Boolean

from symlife import catalog
from symlife.codegen import store
from symlife.declared import Declared, resolve
from symlife.derive.draft import Check, Draft, Expression, changed
from symlife.derive.layout import aligned, lines_of, sentence
from symlife.derive.notation import Notation
from symlife.derive.results import NEED_A_COUNT, PARTS, RESULTS
from symlife.derive.spelling import spellings_of
from symlife.derive.subject import Known, Subject
from symlife.derive.tidying import with_gammas
from symlife.errors import SymlifeError, SymlifeWarning, suggestion, warn
from symlife.language import generic
from symlife.language.effort import with_bounded_effort
from symlife.papers.derivation_claims import claims_of
from symlife.progress import progress
from symlife.verify.claim import Claim
from symlife.verify.claim_verdict import judge
from symlife.verify.verdict import Verdict

_CHECK_SECONDS, _SHORT_CHECK_SECONDS, _ALL_CHECKS_SECONDS = 4.0, 1.5, 40.0
_LAST_CHECK_SECONDS = 20.0  # where the choice is no result at all


class NoResultError(SymlifeError, KeyError):
    """A name that the derivation does not have."""

    __str__ = SymlifeError.__str__


def _plain(formula: sp.Basic) -> sp.Basic:
    """SymPy's lambdify takes the regularised beta function for the other, so it is spelt out."""
    return generic.as_plain_functions(formula).replace(
        sp.betainc_regularized,
        lambda a, b, *ends: sp.betainc(a, b, *ends) * with_gammas(1 / sp.beta(a, b)),
    )


@dataclass(frozen=True, repr=False)
class Result:
    """One result of a derivation. Its ``verdict`` is that of the check that it passed."""

    name: str
    verdict: Verdict
    _draft: Draft
    _checks: tuple[Check, ...]
    _spellings: Mapping[str, str]

    @cached_property
    def expression(self) -> Expression:
        """Plain SymPy, in the model's symbols and ``variables``; or a mapping of such."""
        return changed(self._draft.expression, _plain)

    @property
    def variables(self) -> dict[str, sp.Basic]:
        """The expression's other symbols, by their usual letters."""
        return dict(self._draft.variables)

    @property
    def form(self) -> str:
        """One of "closed", "series", "integral" and "equation"."""
        return self._draft.form

    @property
    def conditions(self) -> Boolean:
        """Where the quantity exists and the expression gives it."""
        return _plain(self._draft.conditions)

    @property
    def related(self) -> dict[str, Expression]:
        """What is displayed with the result, by name, such as the "censored" log-likelihood."""
        return dict(changed(self._draft.related, _plain))

    @property
    def steps(self) -> tuple[str, ...]:
        """How it follows: sentences, with LaTeX between dollar signs."""
        notation = Notation(self._spellings)
        return tuple(dict.fromkeys(sentence(step, notation) for step in self._draft.steps))

    @cached_property
    def latex(self) -> str:
        """Its displays, broken to fit a page, for math mode with amsmath."""
        notation = Notation(self._spellings)
        blocks = [aligned(lines_of(shown, notation)) for shown in self._draft.displays]
        body = " \\\\\n".join(blocks) or r"&\text{none}"
        return f"\\begin{{aligned}}\n{body}\n\\end{{aligned}}"

    def _repr_latex_(self) -> str:
        return f"$${self.latex}$$"

    def __repr__(self) -> str:
        where = "" if self.conditions == sp.true else f", where {self.conditions}"
        return f"<{self.name}, {self.form}: {self.expression}{where}>"


class Results(Mapping[str, Result]):
    """What the packages below ``api`` know of a ``Derivation``."""

    def __init__(self, model: Declared) -> None:
        self.model = model
        self._work = _Work(model)

    def __iter__(self) -> Iterator[str]:
        has_count = self.model.symbolic.has_latent_count
        return (name for name in RESULTS if has_count or name not in NEED_A_COUNT)

    def __len__(self) -> int:
        return len(list(iter(self)))

    def __contains__(self, name: object) -> bool:
        return name in list(iter(self))

    def __getitem__(self, name: str) -> Result:
        self._refuse_unknown(name)
        return self._work.result(name)

    def _refuse_unknown(self, name: str) -> None:
        if name not in RESULTS:
            hint = suggestion(str(name), self) or f" The results are: {', '.join(self)}."
            raise NoResultError(f"There is no result {name!r}.{hint}")
        if name not in self:
            raise NoResultError(
                f"{self.model.name} has no {name}, as it has no latent count. Only a model made "
                "by compound() does."
            )

    def _chosen(self, names: list[str]) -> list[Result]:
        """Return these results, or all that can be had, in the order of a paper."""
        for name in names:
            self._refuse_unknown(name)
        chosen = [name for name in self if name in names or not names]
        found = []
        for name in progress(chosen, f"Deriving {self.model.name}"):
            try:
                found.append(self[name])
            except SymlifeError as error:
                if names or not found:
                    raise
                warn(SymlifeWarning(f"The result {name!r} is left out. {error}"))
        return found

    def _claims(self, results: list[Result]) -> dict[str, Claim]:
        """Return the claims that were checked for the results, and for what they rest on."""
        claims: dict[str, Claim] = {}
        for result in results:
            own = [claim for check in result._checks for claim in claims_of(check, self.model)]
            parts = self._claims([self._work.result(name) for name in result._draft.rests_on])
            numbered = {result.name + f".{n + 1}" * (len(own) > 1): c for n, c in enumerate(own)}
            claims |= {id_: c for id_, c in (parts | numbered).items() if c not in claims.values()}
        return claims

    def __repr__(self) -> str:
        return f"<Derivation of {self.model.name}: {', '.join(self)}>"


class _Work:
    def __init__(self, model: Declared) -> None:
        self.model = model
        self._checking = 0.0  # seconds so far
        self._results: dict[str, Result] = {}
        self._judged: dict[str, tuple[Check, Verdict]] = {}

    @cached_property
    def subject(self) -> Subject:
        return Subject(self.model.symbolic.definition)

    def result(self, name: str) -> Result:
        if name not in self._results:
            path = store.cache_path(self.model.declaration, f".{name}.sympy{sp.__version__}")
            if (kept := store.read_sealed(path)) is None:
                result = with_bounded_effort(lambda: self._derived(name))
                kept = base64.b64encode(pickle.dumps(result)).decode()
                store.write_sealed(path, kept)
            self._results[name] = pickle.loads(base64.b64decode(kept))
        return self._results[name]

    def part(self, name: str) -> Draft:
        return self.result(name)._draft

    def passes(self, check: Check) -> bool:
        return self._judge(self.subject.outward(check))[1].holds

    def catalogue(self) -> Mapping[str, Known]:
        return self._catalogue

    @cached_property
    def _catalogue(self) -> dict[str, Known]:
        models = {name: resolve(Declared, name) for name in catalog.names()}
        return {
            n: Known(catalog.entry(n).title, m.declaration, m.domains) for n, m in models.items()
        }

    def _derived(self, name: str, seconds: float | None = None) -> Result:
        """Return the first draft whose every check holds."""
        reason = "it has no form"
        for draft in map(self.subject.finished, (RESULTS | PARTS)[name](self)):
            passed = []
            for check, verdict in (self._judge(each, seconds) for each in draft.checks):
                if not verdict.holds:
                    reason = verdict.reason
                    break
                passed.append((check, verdict))
            else:
                verdict = self._verdict([verdict for _, verdict in passed], draft)
                checks, spellings = tuple(c for c, _ in passed), spellings_of(self.model.parameters)
                return Result(name, verdict, replace(draft, checks=()), checks, spellings)
        if seconds is None and reason.startswith("no answer within"):
            self._judged = {key: pair for key, pair in self._judged.items() if pair[1].holds}
            return self._derived(name, _LAST_CHECK_SECONDS)
        raise SymlifeError(
            f"No formula for the {name} of {self.model.name} could be checked: {reason}. Write the "
            "model with fewer terms or levels, or ask for other results."
        )

    def _judge(self, check: Check, seconds: float | None = None) -> tuple[Check, Verdict]:
        """Return the verdict, and the check that gave it: this one, or else its easier one."""
        key = repr(check)
        if key not in self._judged:
            verdict = self._of_claims(check, seconds)
            easier = check.easier if verdict.status == "undecided" else None
            self._judged[key] = self._judge(easier, seconds) if easier else (check, verdict)
        return self._judged[key]

    def _of_claims(self, check: Check, seconds: float | None) -> Verdict:
        try:
            for claim in claims_of(check, self.model):
                verdict = self._timed(claim, seconds)
                if not verdict.holds:
                    break
        except SymlifeError as error:  # too long to read, or beyond what a claim can say
            return Verdict("undecided", str(error))
        if verdict.holds and self.model.is_generic:
            return replace(verdict, status="agrees", reason=f"on three instances, {verdict.reason}")
        whole = [s.name for s in check.ranges if s.name in self.model.parameters]
        caveat = f", with {' and '.join(whole)} whole, so that a series ends" if whole else ""
        return replace(verdict, reason=verdict.reason + caveat)

    def _timed(self, claim: Claim, seconds: float | None) -> Verdict:
        """A model whose checks are slow gets shorter ones, so that the whole stays bounded."""
        start, is_slow = time.thread_time(), self._checking > _ALL_CHECKS_SECONDS
        usual = _SHORT_CHECK_SECONDS if is_slow else _CHECK_SECONDS
        verdict = judge(claim, seconds or usual, quick=True)
        self._checking += time.thread_time() - start
        return verdict

    def _verdict(self, own: list[Verdict], draft: Draft) -> Verdict:
        if own:
            return min(own, key=lambda verdict: verdict.status == "proved")
        if not draft.rests_on:
            return Verdict("proved", "it is the model's own formula, unchanged")
        parts = [self.result(name).verdict for name in draft.rests_on]
        names = " and ".join(name.replace("_", " ") for name in draft.rests_on)
        status = "proved" if all(part.status == "proved" for part in parts) else "agrees"
        return Verdict(status, f"it is put together from checked results: {names}")
