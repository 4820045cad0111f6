"""A model's formulas as text, LaTeX or plain data, with the repeated parts named."""

from collections.abc import Iterator
from itertools import count
from typing import Any, NamedTuple

import sympy as sp

from symlife.derive.symbolic import Symbolic
from symlife.language.formula import as_text
from symlife.tables import escape_latex, one_line

# A part with fewer operations than this reads better written out.
_WORTH_NAMING = 4
_LONGEST_LINE = 30  # in operations


class Line(NamedTuple):
    text: str
    latex: str
    formula: sp.Expr


def as_data(name: str, symbolic: Symbolic) -> dict[str, Any]:
    """Each formula stands alone, as text that ``declare`` and ``check`` read."""

    def text(formula: sp.Expr) -> str:
        return _as_text(_with_plain_variables(formula, symbolic))

    functions = {
        "pdf": symbolic.pdf,
        "cdf": symbolic.cdf,
        "survival": symbolic.sf,
        "hazard": symbolic.hazard,
    }
    latent = ("latent_pmf", "latent_mean", "latent_variance", "complete_loglik")
    functions |= {key: getattr(symbolic, key) for key in latent if symbolic.has_latent_count}
    return {
        "model": name,
        "parameters": {parameter: str(domain) for parameter, domain in symbolic.domains.items()},
        "support": [text(end) for end in symbolic.support],
        "mass_at_infinity": text(symbolic.mass_at_infinity),
        **{key: text(formula) for key, formula in functions.items()},
        "score": dict(zip(symbolic.symbols, map(text, symbolic.score), strict=True)),
        "information": [[text(entry) for entry in row] for row in symbolic.information.tolist()],
    }


def as_plain_text(name: str, symbolic: Symbolic) -> str:
    domains = ", ".join(
        f"{parameter} in {domain}" for parameter, domain in symbolic.domains.items()
    )
    lower, upper = map(_as_text, symbolic.support)
    blocks = [f"{one_line(name)}\n  x in ({lower}, {upper}); {domains or 'no parameter'}"]
    for heading, lines in _sections(symbolic):
        blocks.append(
            "\n  ".join([heading, *(f"{line.text} = {_as_text(line.formula)}" for line in lines)])
        )
    return "\n\n".join(blocks) + "\n"


def as_latex(name: str, symbolic: Symbolic) -> str:
    """For a document that loads amsmath."""
    blocks = [f"% {one_line(name)}"]
    for heading, lines in _sections(symbolic):
        blocks.append(
            f"% {heading}\n\\begin{{align*}}\n{_aligned(lines, symbolic)}\n\\end{{align*}}"
        )
    return "\n".join(blocks) + "\n"


def model_latex(name: str, symbolic: Symbolic) -> str:
    """What a notebook shows."""
    lines = [line for _, some in _compact([("", _functions(symbolic))], symbolic) for line in some]
    title = escape_latex(one_line(name))
    body = f"&\\text{{{title}}} \\\\\n{_aligned(lines, symbolic)}"
    return f"$$\\begin{{aligned}}\n{body}\n\\end{{aligned}}$$"


def _functions(symbolic: Symbolic) -> list[Line]:
    lines = [
        Line("pdf(x)", "f(x)", symbolic.pdf),
        Line("cdf(x)", "F(x)", symbolic.cdf),
        Line("survival(x)", "S(x)", symbolic.sf),
        Line("hazard(x)", "h(x)", symbolic.hazard),
    ]
    mass = symbolic.mass_at_infinity
    return lines + ([Line("mass at infinity", r"P(X = \infty)", mass)] if mass != 0 else [])


def _sections(symbolic: Symbolic) -> list[tuple[str, list[Line]]]:
    symbols = list(symbolic.symbols.values())
    shown = [_latex(symbol, symbolic) for symbol in symbols]
    score = [
        Line(f"score({symbol})", rf"\partial \ell / \partial {letter}", entry)
        for symbol, letter, entry in zip(symbols, shown, symbolic.score, strict=True)
    ]
    information = [
        Line(
            f"information({symbols[i]}, {symbols[j]})",
            f"I_{{{shown[i]}, {shown[j]}}}",
            symbolic.information[i, j],
        )
        for i in range(len(symbols))
        for j in range(i, len(symbols))
    ]
    sections = [
        ("Distribution", _functions(symbolic)),
        ("Score of one observation", score),
        ("Observed information of one observation", information),
    ]
    if symbolic.has_latent_count:
        n = symbolic.n
        latent = [
            Line(f"P(N = {n} | x)", rf"P(N = {sp.latex(n)} \mid x)", symbolic.latent_pmf),
            Line("E(N | x)", r"E(N \mid x)", symbolic.latent_mean),
            Line("Var(N | x)", r"\operatorname{Var}(N \mid x)", symbolic.latent_variance),
            Line("complete-data log-likelihood", r"\ell_c", symbolic.complete_loglik),
        ]
        sections.append(("Latent count", latent))
    return _compact([section for section in sections if section[1]], symbolic)


def _compact(
    sections: list[tuple[str, list[Line]]], symbolic: Symbolic
) -> list[tuple[str, list[Line]]]:
    """Name each part that recurs. A name is defined under the first section that uses it."""
    formulas = [
        _with_plain_variables(line.formula, symbolic) for _, lines in sections for line in lines
    ]
    # What holds a bound variable stays whole.
    bound = sorted(set().union(*(f.atoms(sp.Integral, sp.Limit) for f in formulas)), key=str)
    whole = {part: sp.Symbol(f"whole#{index}") for index, part in enumerate(bound)}
    parts, reduced = sp.cse(
        [f.xreplace(whole) for f in formulas], sp.numbered_symbols("part#"), order="none"
    )
    meanings = {symbol: part for part, symbol in whole.items()}
    inlined: dict[sp.Symbol, sp.Expr] = {}
    for symbol, part in parts:
        part = part.xreplace(inlined)
        is_named = isinstance(part, sp.Expr) and sp.count_ops(part) >= _WORTH_NAMING
        (meanings if is_named else inlined)[symbol] = _shortened(part, meanings)
    names: dict[sp.Symbol, sp.Symbol] = {}
    fresh = (sp.Symbol(f"u{i}") for i in count(1) if f"u{i}" not in symbolic.symbols)

    def definitions(formula: sp.Expr) -> Iterator[Line]:
        for symbol in sorted(formula.free_symbols & meanings.keys(), key=str):
            if symbol not in names:
                yield from definitions(meanings[symbol])
                names[symbol] = next(fresh)
                yield Line(
                    names[symbol].name, sp.latex(names[symbol]), meanings[symbol].xreplace(names)
                )

    result, remaining = [], iter(reduced)
    for heading, lines in sections:
        own = [_shortened(next(remaining).xreplace(inlined), meanings) for _ in lines]
        defined = [line for formula in own for line in definitions(formula)]
        stated = [
            line._replace(formula=f.xreplace(names)) for line, f in zip(lines, own, strict=True)
        ]
        result.append((heading, defined + stated))
    return result


def _shortened(formula: sp.Expr, meanings: dict[sp.Symbol, sp.Expr]) -> sp.Expr:
    """Name a long sum's or product's largest parts, until it fits a line."""
    while (formula.is_Add or formula.is_Mul) and sp.count_ops(formula) > _LONGEST_LINE:
        largest = max(formula.args, key=sp.count_ops)
        if sp.count_ops(largest) < _WORTH_NAMING:
            break
        meaning = _shortened(largest, meanings)
        symbol = sp.Symbol(f"long#{len(meanings)}")
        meanings[symbol], formula = meaning, formula.xreplace({largest: symbol})
    return formula


def _with_plain_variables(formula: sp.Expr, symbolic: Symbolic) -> sp.Expr:
    """Give the variables of integration names that can be printed."""
    inner = sorted((s for s in formula.atoms(sp.Symbol) if "#" in s.name), key=str)
    free = (name for i in count() if (name := f"t{i or ''}") not in symbolic.symbols)
    return formula.xreplace(
        {symbol: sp.Symbol(next(free), **symbol.assumptions0) for symbol in inner}
    )


def _as_text(formula: sp.Expr) -> str:
    if isinstance(formula, sp.Limit):
        return f"limit({', '.join(map(as_text, formula.args[:3]))})"
    return as_text(formula)


def _latex(formula: sp.Expr, symbolic: Symbolic) -> str:
    names = {
        symbol: sp.latex(sp.Symbol(name.replace("lam", "lambda", 1)))
        for name, symbol in symbolic.symbols.items()
        if name.partition("_")[0] == "lam" and "lambda" not in symbolic.symbols
    }
    names |= {
        s: escape_latex(n).replace("$", " ") for n, s in symbolic.symbols.items() if not n.isascii()
    }
    return sp.latex(formula, symbol_names=names)


def _aligned(lines: list[Line], symbolic: Symbolic) -> str:
    return " \\\\\n".join(f"{line.latex} &= {_latex(line.formula, symbolic)}" for line in lines)
