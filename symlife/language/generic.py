"""The unknown functions of a generic model: a generator C with coefficients a_n, a baseline G."""

import sympy as sp
from sympy.printing.printer import Printer


class C(sp.Function):
    """``C(order, u)`` is that derivative of the generator, at u."""

    is_positive = True

    @classmethod
    def eval(cls, order: sp.Expr, argument: sp.Expr) -> sp.Expr | None:
        return sp.factorial(order) * coefficient(order) if argument == 0 else None

    def fdiff(self, argindex: int = 2) -> sp.Expr:
        return C(self.args[0] + 1, self.args[1])

    def _sympystr(self, printer: Printer) -> str:
        return f"C{self.args[0] or ''}({printer.doprint(self.args[1])})"

    def _latex(self, printer: Printer, exp: str | None = None) -> str:
        order = self.args[0]
        primes = "'" * order if order < 4 else f"^{{({order})}}"
        return rf"C{primes}\left({printer._print(self.args[1])}\right)" + f"^{{{exp}}}" * bool(exp)


class coefficient(sp.Function):
    """``coefficient(n)`` is a_n."""

    is_nonnegative = True

    @classmethod
    def eval(cls, order: sp.Expr) -> sp.Expr | None:
        return sp.S.Zero if order == 0 else None

    def _latex(self, printer: Printer, exp: str | None = None) -> str:
        return f"a_{{{printer._print(self.args[0])}}}" + f"^{{{exp}}}" * bool(exp)


class Cinv(sp.Function):
    """The inverse of the generator."""


class g(sp.Function):
    """The baseline's density."""

    is_positive = True


class G(sp.Function):
    """The baseline's cdf."""

    is_positive = True

    def fdiff(self, argindex: int = 1) -> sp.Expr:
        return g(self.args[0])


class Ginv(sp.Function):
    """The baseline's quantile function."""


UNKNOWNS = (C, coefficient, Cinv, G, g, Ginv)


def as_plain_functions(formula: sp.Basic) -> sp.Basic:
    """Write the unknowns as SymPy's undefined functions C, a, Cinv, G, g and Ginv."""
    if not formula.has(*UNKNOWNS):
        return formula
    u = sp.Dummy("u")

    def slope(order: sp.Integer, argument: sp.Expr) -> sp.Expr:
        plain = sp.Function("C")
        return sp.Subs(plain(u).diff(u, order), u, argument) if order else plain(argument)

    for unknown in UNKNOWNS:
        name = "a" if unknown is coefficient else unknown.__name__
        formula = formula.replace(unknown, slope if unknown is C else sp.Function(name))
    return formula
