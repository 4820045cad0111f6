"""A derivation as a section in LaTeX, a page, Markdown, plain text or a claim file."""

import os
import re
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import NamedTuple

import sympy as sp
from markupsafe import Markup

from symlife import catalog
from symlife.declared import Declared, resolve
from symlife.derive.draft import Expression, entries_of
from symlife.derive.layout import aligned, lines_of, sentence
from symlife.derive.notation import Notation
from symlife.derive.results import SECTIONS
from symlife.derive.spelling import renamed_words, spellings_of
from symlife.domain import Domain
from symlife.errors import SymlifeError
from symlife.language import generic
from symlife.mathml import typeset
from symlife.papers.claim_writing import claim_file_text
from symlife.papers.derivation import Result, Results
from symlife.tables import escape_latex, escape_markdown, one_line
from symlife.templating import fill
from symlife.verify.claim_file import Entry, Paper

Writer = Callable[[Results, list[Result]], str]
_METHOD = (
    "Each formula was derived by symlife from the model's declaration, and compared with the "
    "model at high precision, or put together from formulas that were. That is evidence, and no "
    "proof."
)

_SPECIAL = {
    sp.lowergamma: r"$\gamma(\cdot, \cdot)$ for the lower incomplete gamma function",
    sp.uppergamma: r"$\Gamma(\cdot, \cdot)$ for the upper incomplete gamma function",
    sp.betainc: r"$B(\cdot; \cdot, \cdot)$ for the incomplete beta function, not regularised",
    sp.betainc_regularized: r"$I(\cdot; \cdot, \cdot)$ for the regularised beta function",
    sp.LambertW: "$W$ for Lambert's function",
    sp.polylog: r"$\operatorname{Li}$ for the polylogarithm",
    sp.lerchphi: r"$\Phi$ for Lerch's transcendent",
    sp.polygamma: r"$\psi$ for the digamma function",
    sp.expint: "$E_{1}$ for the exponential integral",
    sp.besselk: "$K$ for the modified Bessel function of the second kind",
    sp.EulerGamma: r"$\gamma_{E}$ for Euler's constant",
}


class Equation(NamedTuple):
    words: str
    label: str
    lines: list[str]


class Passage(NamedTuple):
    equations: list[Equation]
    steps: str


def writer_for(path: str | os.PathLike[str]) -> Writer:
    writers = {
        ".tex": as_latex,
        ".html": as_html,
        ".htm": as_html,
        ".md": as_markdown,
        ".toml": as_claims,
    }
    writer = writers.get(Path(path).suffix.lower()) if isinstance(path, str | os.PathLike) else None
    if writer is None:
        raise SymlifeError(
            f"Cannot tell the format of {path}. End its name in .tex, .html, .md or .toml."
        )
    return writer


def _sections(results: list[Result]) -> dict[str, list[Passage]]:
    sections: dict[str, list[Passage]] = {}
    shown_before: list[list[str]] = []
    for result in results:
        notation, equations = Notation(result._spellings), list[Equation]()
        for display in result._draft.displays:
            lines = lines_of(display, notation)
            if lines not in shown_before or not display.words.text.startswith("where"):
                label = f"eq:{result.name}" + f":{len(equations) + 1}" * bool(equations)
                equations.append(Equation(sentence(display.words, notation), label, lines))
                shown_before.append(lines)
        heading = next(heading for heading, names in SECTIONS.items() if result.name in names)
        sections.setdefault(heading, []).append(
            Passage(_punctuated(equations), " ".join(result.steps))
        )
    return sections


def _punctuated(equations: list[Equation]) -> list[Equation]:
    """End a display with a comma if the sentence goes on, and else with a full stop."""
    following = [equation.words for equation in equations[1:]] + ["."]
    return [
        equation._replace(
            lines=[
                *equation.lines[:-1],
                equation.lines[-1] + (".", ",")[words[:1].islower() or not words],
            ]
        )
        for equation, words in zip(equations, following, strict=False)
    ]


def _range(letter: str, domain: Domain) -> str:
    lower, upper = (sp.latex(sp.nsimplify(end, rational=True)) for end in domain[:2])
    below, above = (r"\le" if closed else "<" for closed in domain[2:])
    if domain.upper == float("inf") and domain.lower > -float("inf"):
        return f"${letter} {'>' if below == '<' else chr(92) + 'ge'} {lower}$"
    return f"${lower} {below} {letter} {above} {upper}$"


def _introduction(derivation: Results, results: list[Result], as_code: Callable[[str], str]) -> str:
    """``as_code`` writes a parameter's name, which is the user's text."""
    model, exact = derivation.model, derivation.model.symbolic
    spellings = spellings_of(model.parameters)
    lower, upper = (Notation(spellings).doprint(end) for end in exact.support)
    ranges = ", ".join(_range(spellings[name], domain) for name, domain in model.domains.items())
    support = f"$x > {lower}$" if exact.support[1] == sp.oo else f"${lower} < x < {upper}$"
    sentences = [
        f"The lifetime $X$ has the support {support}"
        + f", and the parameters {ranges}" * bool(ranges)
        + "."
    ]
    if words := [
        f"${s}$ stands for {as_code(name)}" for name, s in renamed_words(spellings).items()
    ]:
        sentences.append(f"Here {', '.join(words)}.")
    if exact.pdf.has(generic.C):
        sentences.append(
            r"The generator $C(u) = \sum_{n=1}^{\infty} a_n u^n$ is any power series with no "
            "negative coefficient, taken within its radius."
        )
    if exact.pdf.has(generic.g):
        sentences.append("The baseline has any distribution function $G$, with density $g$.")
    shown = sp.Tuple(*(display.right for result in results for display in result._draft.displays))
    if special := [words for function, words in _SPECIAL.items() if shown.has(function)]:
        sentences.append(f"We write {'; '.join(special)}.")
    return " ".join([*sentences, _METHOD])


def as_latex(derivation: Results, results: list[Result]) -> str:
    def text(words: str) -> str:  # pdflatex stops at a letter that its fonts lack
        return re.sub(
            r"[^\x00-\x7fà-ïñ-öù-ýÀ-ÏÑ-ÖÙ-Ýß]", lambda m: f"U+{ord(m[0]):04X}", escape_latex(words)
        )

    blocks = [rf"\section{{The {text(_title(derivation))} distribution}}"]
    blocks.append(_introduction(derivation, results, lambda name: rf"\texttt{{{text(name)}}}"))
    for heading, passages in _sections(results).items():
        blocks.append(rf"\subsection{{{heading}}}")
        for equations, steps in passages:
            parts = []
            for words, label, lines in equations:
                body = (
                    lines[0]
                    if len(lines) == 1
                    else f"\\begin{{split}}\n{aligned(lines)}\n\\end{{split}}"
                )
                parts += [
                    words,
                    f"\\begin{{equation}}\\label{{{label}}}\n{body}\n\\end{{equation}}",
                ]
            blocks.append(
                "\n".join(filter(None, [r"\medskip\noindent", *parts, rf"{{\small {steps}\par}}"]))
            )
    return fill("derivation.tex.jinja", body="\n\n".join(blocks))


def _title(derivation: Results) -> str:
    name = derivation.model.name
    words = one_line(name).replace("_", " ")[:120].split()
    known = (
        name in catalog.names()
        and derivation.model.declaration == resolve(Declared, name).declaration
    )
    return catalog.entry(name).title if known else " ".join(w[0].upper() + w[1:] for w in words)


def as_markdown(derivation: Results, results: list[Result]) -> str:
    blocks = [f"# The {escape_markdown(_title(derivation))} distribution"]
    blocks.append(_introduction(derivation, results, lambda name: f"`{name}`"))
    for heading, passages in _sections(results).items():
        blocks.append(f"## {heading}")
        for equations, steps in passages:
            for words, _, lines in equations:
                body = (
                    lines[0]
                    if len(lines) == 1
                    else f"\\begin{{aligned}}\n{aligned(lines)}\n\\end{{aligned}}"
                )
                blocks += [words, f"$$\n{body}\n$$"]
            blocks.append(steps)
    return "\n\n".join(filter(None, blocks)) + "\n"


def as_html(derivation: Results, results: list[Result]) -> str:
    def prose(words: str) -> Markup:
        parts = enumerate(words.split("$"))
        return Markup().join(
            Markup(typeset(part, block=False)) if odd % 2 else part for odd, part in parts
        )

    return fill(
        "derivation.html.jinja",
        title=_title(derivation),
        introduction=_introduction(derivation, results, lambda name: f"“{name}”"),
        sections=_sections(results),
        prose=prose,
        typeset=typeset,
    )


def as_claims(derivation: Results, results: list[Result]) -> str:
    claims = derivation._claims(results)
    entries = tuple(Entry(id_, "", "", claim, "") for id_, claim in claims.items())
    return claim_file_text(Paper("", f"The derivation of {_title(derivation)}", "", entries))


def as_plain_text(derivation: Results, results: list[Result]) -> str:
    blocks = [one_line(derivation.model.name)]
    for result in results:
        heading = f"{result.name}({', '.join(map(str, result.variables.values()))})".removesuffix(
            "()"
        )
        entries = [*entries_of(result.expression, result.name)]
        entries += [
            entry for key, item in result.related.items() for entry in entries_of(item, key)
        ]
        lines = [f"{heading}: {result.form}", *(f"{name} = {entry}" for name, entry in entries)]
        lines += [f"where {result.conditions}"] * (result.conditions != sp.true)
        blocks.append("\n  ".join([*lines, f"{result.verdict.status}: {result.verdict.reason}"]))
    return "\n\n".join(blocks) + "\n"


def as_data(derivation: Results, results: list[Result]) -> dict[str, object]:
    def text(expression: Expression) -> object:
        if isinstance(expression, Mapping):
            return {key: text(item) for key, item in expression.items()}
        is_matrix = isinstance(expression, sp.MatrixBase)
        return (
            [list(map(str, row)) for row in expression.tolist()] if is_matrix else str(expression)
        )

    found = {
        result.name: {
            **{
                key: text(getattr(result, key))
                for key in ("expression", "variables", "conditions", "related")
            },
            **{key: getattr(result, key) for key in ("form", "steps", "latex")},
            "verdict": result.verdict.to_dict(),
        }
        for result in results
    }
    return {"version": 1, "model": derivation.model.name, "results": found}
