"""A model's exact formulas, each derived when first asked for."""

from functools import cached_property

import sympy as sp

from symlife.derive import latent
from symlife.derive.quantile import closed_form_quantile
from symlife.domain import Domain
from symlife.errors import SymlifeError
from symlife.language.algebra import powers_of, product_of, value_at
from symlife.language.constructions import symbol_named
from symlife.language.definition import Count, Definition
from symlife.language.probing import Probe
from symlife.timelimit import attempt

_LIMIT_SECONDS, _SEARCH_SECONDS = 2.0, 10.0


class Symbolic:
    """SymPy expressions in ``x`` and ``symbols``. They hold inside the support."""

    def __init__(self, definition: Definition) -> None:
        self.definition = definition
        self.x, self.symbols, self.support = definition.x, definition.symbols, definition.support
        self.n = latent.N if "n" not in self.symbols else sp.Symbol("n_", **latent.N.assumptions0)
        self.q = sp.Symbol("q" if "q" not in self.symbols else "q_", positive=True)

    @property
    def domains(self) -> dict[str, Domain]:
        """The parameters' domains, by name."""
        return {symbol.name: domain for symbol, domain in self.definition.domains.items()}

    @property
    def pdf(self) -> sp.Expr:
        """The density."""
        return self.definition.exact_pdf

    @property
    def cdf(self) -> sp.Expr:
        """The distribution function."""
        return self.definition.exact_cdf

    @property
    def sf(self) -> sp.Expr:
        """The survival function."""
        return self.definition.exact_sf

    @property
    def hazard(self) -> sp.Expr:
        """The hazard."""
        return self.definition.exact_hazard

    @cached_property
    def cumulative_hazard(self) -> sp.Expr:
        """Minus the log of the survival function."""
        return -self._logarithm(self.sf)

    @cached_property
    def logpdf(self) -> sp.Expr:
        """The log of the density, factor by factor."""
        return self._logarithm(self.pdf)

    @cached_property
    def score(self) -> sp.Matrix:
        """The gradient of one observation's log-density, as a column."""
        return sp.Matrix([self.logpdf.diff(symbol) for symbol in self.symbols.values()])

    @cached_property
    def information(self) -> sp.Matrix:
        """One observation's observed information: minus the Hessian of its log-density."""
        symbols = list(self.symbols.values())
        entries = {
            (i, j): -self.score[i].diff(symbols[j])
            for i in range(len(symbols))
            for j in range(i, len(symbols))
        }
        return sp.Matrix(len(symbols), len(symbols), lambda i, j: entries[min(i, j), max(i, j)])

    @cached_property
    def mass_at_infinity(self) -> sp.Expr:
        """The chance of never failing; a ``Limit`` where it has no one closed form."""
        if self.definition.proper:
            return sp.S.Zero
        limit = sp.Limit(self.sf, self.x, sp.oo)
        found = value_at(self.sf, {self.x: sp.oo})
        if found is None and all(symbol.is_nonnegative for symbol in self.symbols.values()):
            found = attempt(_LIMIT_SECONDS, limit.doit)
        return limit if found is None else found

    @cached_property
    def quantile(self) -> sp.Expr | None:
        """The quantile at ``q`` in closed form, or None."""
        return closed_form_quantile(self.definition, self.q)

    def limit(self, formula: sp.Expr, name: str, value: float) -> sp.Expr | None:
        """The limit of ``formula`` as ``name``, x or a parameter, tends to ``value``; or None."""
        symbol = self.x if name == "x" else symbol_named(name, self.definition)
        last = self.support[1] if name == "x" else self.domains[name].upper
        point = sp.nsimplify(value, rational=True)
        limit = sp.Limit(formula, symbol, point, "-" if point == sp.nsimplify(last) else "+")
        found = attempt(_SEARCH_SECONDS, limit.doit)
        return None if found is None or found.has(sp.Limit, sp.nan) else found

    @property
    def has_latent_count(self) -> bool:
        """Whether the model is a compound, with a count that is not observed."""
        return self.definition.count is not None

    @cached_property
    def latent_pmf(self) -> sp.Expr:
        """P(N = n | x)."""
        return self.definition.written_out(latent.pmf(self._count, self.n))

    @cached_property
    def latent_mean(self) -> sp.Expr:
        """E(N | x)."""
        excess = self.definition.written_out(latent.excess_mean(self._count))
        return latent.rank(self._count) + excess

    @cached_property
    def latent_variance(self) -> sp.Expr:
        """Var(N | x)."""
        return self.definition.written_out(latent.variance(self._count))

    @cached_property
    def complete_loglik(self) -> sp.Expr:
        """The log of the joint density of one failure at x and its count n."""
        formula = latent.complete_loglik(self._count, self.n)
        written = {
            call: self.definition.written_out(call.args[0]) for call in formula.atoms(sp.log)
        }
        return formula.xreplace(
            {call: self._logarithm(inner) for call, inner in written.items() if inner.has(self.x)}
        )

    @property
    def _count(self) -> Count:
        if self.definition.count is None:
            raise SymlifeError("This model has no latent count. Only one made by compound() does.")
        return self.definition.count

    def _logarithm(self, product: sp.Expr) -> sp.Expr:
        """Take the log factor by factor, leaving together the factors that may be negative."""
        if isinstance(product, sp.Piecewise):
            return sp.Piecewise(
                *((self._logarithm(v) if v != 0 else -sp.oo, c) for v, c in product.args)
            )
        probe = Probe.over(self.definition.domains, self.x, self.support)
        coefficient, powers = powers_of(product)
        exponents: dict[sp.Expr, sp.Expr] = {}
        for (base, rest), multiple in list(powers.items()):
            if rest != 1 or base.is_positive or probe.sign(base) == 1:
                exponents[base] = exponents.get(base, 0) + multiple * rest
                del powers[base, rest]
        terms = (exponent * sp.log(base) for base, exponent in exponents.items())
        return sp.Add(sp.log(coefficient * product_of(powers)), *terms)
