"""The right formula for a refuted equation, in the letters and abbreviations of its paper."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace

import sympy as sp

from symlife.declared import Declared
from symlife.derive.notation import latex_of
from symlife.language.formula import as_text
from symlife.papers.derivation import Results
from symlife.timelimit import attempt
from symlife.verify.claim import Claim
from symlife.verify.latex.readings import Reading
from symlife.verify.verdict import Verdict
from symlife.verify.vocabulary import Scope

_WRITTEN = {
    "pdf": "f({0})",
    "cdf": "F({0})",
    "sf": "S({0})",
    "hazard": "h({0})",
    "quantile": "Q({0})",
    "moment": "E(X^{{{0}}})",
    "mean": "E(X)",
    "variance": r"\operatorname{{Var}}(X)",
}
_LOGLIK = r"total\(logpdf\(x\)\)"
# The left sides that a derivation has a result for. Each group is named for one of its variables.
_DERIVED = {
    **{name: rf"{name}\((?P<x>\w+)\)" for name in ("pdf", "cdf", "sf", "hazard")},
    "reversed_hazard": r"\(pdf\((?P<x>\w+)\)/cdf\((?P=x)\)\)",
    "quantile": r"quantile\((?P<q>[^\W\d]\w*)\)",
    "median": r"quantile\(1/2\)",
    "moment": r"moment\((?P<r>\w+)\)",
    "mgf": r"mgf\((?P<t>\w+)\)",
    "mean": "mean",
    "variance": "variance",
    "incomplete_moment": r"Integral\(s_\^(?P<r>\w+)\*pdf\(s_\), \(s_, 0, (?P<x>(?!oo)\w+)\)\)",
    "mean_residual_life": r"\(Integral\(sf\(s_\), \(s_, (?P<x>\w+), \w+\)\)/sf\((?P=x)\)\)",
    "renyi_entropy": r"\(log\(Integral\(pdf\(s_\)\^(?P<v>\w+), [^*]*/\(1 - (?P=v)\)\)",
    "order_pdf": r"\((?P<i>\w+)\*binomial\((?P<n>\w+), (?P=i)\)\*"
    r"cdf\((?P<x>\w+)\).*pdf\((?P=x)\)\)",
    "loglik": _LOGLIK,
    "score": rf"diff\({_LOGLIK}, (?P<first>\w+)\)",
    "information": rf"\(?(?P<sign>-?)diff\({_LOGLIK}, (?P<first>\w+), (?P<second>\w+)\)\)?",
}


def corrected(task: tuple[Claim, Reading, Verdict], seconds: float, seed: int) -> Verdict:
    """Write the printed side with its one edit made, or else what the derivation gives."""
    claim, reading, verdict = task
    left, _, right = claim.formulas[0].partition(" = ")
    written = attempt(seconds, lambda: _as_printed(right, reading))
    verdict = replace(verdict, printed_latex=written or verdict.printed_latex)
    if mended := verdict.mended:
        written = attempt(seconds, lambda: _as_printed(mended, reading))
        return replace(verdict, correct_latex=written or verdict.correct_latex)
    if left == "1":  # a density's integral
        return replace(verdict, correct=None, correct_latex=None)
    instance = verdict.counterexample.model if verdict.counterexample else ""
    model = claim.models.get(instance) or next(iter(claim.models.values()), None)
    is_model = model is not None and "pdf(x)" not in claim.let
    derived = attempt(seconds, lambda: _derived(left, model)) if model and is_model else None
    if derived is not None and not (verdict.repair and verdict.correct and not verdict.condition):
        spellings = {name: text for name, text in reading.spellings.items() if "{0}" not in text}
        latex = latex_of(derived, {name: text.format() for name, text in spellings.items()})
        verdict = replace(verdict, correct=_as_claim_text(derived), correct_latex=latex)
    if instance and verdict.correct_latex:
        names = " and ".join(re.sub(r"^model(_\d+)?_", "", instance).split("_"))
        return replace(verdict, correct_latex=rf"{verdict.correct_latex} \quad \text{{({names})}}")
    return verdict


def _derived(left: str, model: Declared) -> sp.Expr | None:
    for name, pattern in _DERIVED.items():
        if match := re.fullmatch(pattern, left):
            result, letters = Results(model)[name], match.groupdict()
            places = [
                model.parameters.index(letters[k]) for k in ("first", "second") if k in letters
            ]
            whole: sp.Expr = result.expression
            found = whole[(*places, 0)[:2]] if places else whole
            changes = {
                symbol: sp.Integer(text)
                if text.isdigit()
                else sp.Symbol(text, **symbol.assumptions0)
                for letter, symbol in result.variables.items()
                if (text := letters.get(letter))
            }
            return (-found if letters.get("sign") == "" else found).xreplace(changes)
    return None


def _as_claim_text(formula: sp.Expr) -> str:
    def over_sample(body: sp.Expr, *limits: sp.Tuple) -> sp.Expr:
        times = dict.fromkeys(body.atoms(sp.Indexed), sp.Symbol("x"))
        return sp.Function("total")(body.xreplace(times)) if times else sp.Sum(body, *limits)

    return as_text(formula.replace(sp.Sum, over_sample))


def _as_printed(text: str, reading: Reading) -> str:
    """Write formula text in LaTeX, with each abbreviation left as the paper has it."""
    forms = _WRITTEN | dict(reading.spellings)
    spellings = {name: form.format() for name, form in forms.items() if "{0}" not in form}
    index, size = sp.symbols("i n")
    local: dict[str, sp.Expr] = {name: sp.Symbol(name) for name in ("mean", "variance")}
    if re.search(r"\b(total|product)\(", text):
        local["x"] = sp.IndexedBase("x")[index]

    def written(form: str) -> Callable[..., sp.Expr]:
        def call(*arguments: sp.Expr) -> sp.Expr:
            if name := re.fullmatch(r"(.*)\(\{0\}(, \{\d\})*\)", form):
                return sp.Function(name[1].format())(*arguments[: form.count(", {") + 1])
            latex = form.format(*(latex_of(argument, spellings) for argument in arguments))
            spellings[latex] = latex
            return sp.Symbol(latex)

        return call

    functions: Mapping[str, Callable[..., sp.Expr]] = {
        **{name: written(form) for name, form in forms.items() if f"{name}(" in text},
        "total": lambda body: sp.Sum(body, (index, 1, size)),
        "product": lambda body: sp.Product(body, (index, 1, size)),
        "diff": sp.Derivative,
    }
    scope = Scope(None, {}, {}, {}, 0)
    scope.functions |= functions
    return latex_of(scope.read(text, local), spellings)
