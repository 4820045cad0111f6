"""The generator object: a power series C(theta), which gives the law of a count."""

from typing import TYPE_CHECKING

from symlife.domain import Domain
from symlife.language.declaration import Declaration

if TYPE_CHECKING:
    from sympy import Expr

    from symlife.language.building import BuiltGenerator


class Generator:
    """Make one with ``generator``, and pass it to ``compound``."""

    def __init__(self, declaration: Declaration) -> None:
        self.declaration = declaration

    @property
    def _built(self) -> "BuiltGenerator":
        from symlife.language.building import build_generator

        return build_generator(self.declaration)

    @property
    def domains(self) -> dict[str, Domain]:
        """The parameters' domains, by name."""
        return {symbol.name: domain for symbol, domain in self._built.domains.items()}

    @property
    def order(self) -> int:
        """The first power of theta whose coefficient is not zero."""
        return self._built.first_order

    def coefficients(self, last: int) -> "list[Expr]":
        """Return the coefficients of orders 0 to ``last``, exactly."""
        return self._built.series.coefficients(last + 1)

    def derivative(self, order: int = 1) -> "Expr":
        """Return the derivative of C of this ``order``, in SymPy; 0 is C itself."""
        return self._built.series.at(self._built.series.point, order)

    def __repr__(self) -> str:
        return f"<Generator C = {self.declaration['formula']}>"

    def _repr_latex_(self) -> str:
        from sympy import latex

        return f"$C = {latex(self.derivative(0))}$"
