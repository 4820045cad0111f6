"""The integrals that are known in closed form, whole and incomplete, with their conditions.

Each rule takes y**p, times binomials (a + b*y**m)**e, times exponentials exp(-q*y**m).
"""

from typing import NamedTuple

import sympy as sp

from symlife.derive.facts import Facts, NoRuleError
from symlife.derive.found import Found, noting
from symlife.derive.products import Product, Span, degree_of
from symlife.derive.summation import hypergeometric
from symlife.language.algebra import factored, merged
from symlife.language.definition import POSITIVE_TIME

HALF = sp.S.Half


class Binomial(NamedTuple):
    """(1 + slope*w)**power."""

    slope: sp.Expr
    power: sp.Expr


class Simple(NamedTuple):
    """constant * w**(order - 1) * binomials * exp(-sum(rate*w**degree)), from lower to upper."""

    constant: sp.Expr
    order: sp.Expr
    binomials: list[Binomial]
    rates: dict[sp.Expr, sp.Expr]
    lower: sp.Expr
    upper: sp.Expr


def as_binomial(base: sp.Expr, y: sp.Symbol) -> tuple[sp.Expr, sp.Expr, sp.Expr] | None:
    """Return a, b and m if the base is a + b*y**m."""
    first, rest = base.as_independent(y, as_Add=True)
    slope, shape = rest.as_independent(y, as_Add=False)
    degree = degree_of(shape, y)
    return None if degree is None or first == 0 else (first, slope, degree)


def wholeness(formula: sp.Expr, facts: Facts) -> tuple[sp.Symbol, ...] | None:
    """Return the variables that must be whole for the formula to be; None if that is not enough."""
    asked = tuple(formula.free_symbols & facts.countable)
    whole = formula.xreplace({symbol: sp.Dummy(integer=True) for symbol in asked})
    return asked if sp.expand(whole).is_integer else None


def tabled(product: Product, span: Span, facts: Facts, special: bool) -> Found:
    """Look the integral up; among the hypergeometric ones too, if ``special``."""
    logs = product.powers.get(sp.log(span.y), sp.S.Zero)
    simple = _simple(product.without(sp.log(span.y)), span, facts)
    kind = (len(simple.binomials), *sorted(simple.rates, key=str))
    if logs != 0:
        if not (special and kind == (0, 1) and logs.is_Integer and span.y in product.rates):
            raise NoRuleError
        return _integro_exponential(simple, int(logs)).times(simple.constant)
    if simple.lower == -sp.oo or (facts.sign(simple.lower) != 1 and simple.lower != 0):
        rules = {(0, 1, 2): _gaussian, (0, 2): _gaussian}
    else:
        rules = {
            (0,): _power,
            (0, 1): _gamma,
            (1,): _beta,
            (0, 1, 2): _gaussian,
            (0, -1, 1): _bessel,
        }
        rules |= {(2,): _gauss, (1, 1): _confluent} if special else {}
    if kind not in rules:
        raise NoRuleError
    return rules[kind](simple, facts).times(simple.constant)


def _simple(product: Product, span: Span, facts: Facts) -> Simple:
    """Substitute w = y**m, for the m that leaves the simplest powers."""
    y, constant = span.y, product.constant
    power = product.powers.get(y, sp.S.Zero)
    sums = [(as_binomial(base, y), e) for base, e in product.without(y).powers.items()]
    rates: dict[sp.Expr, sp.Expr] = {
        degree_of(shape, y): -rate for shape, rate in product.rates.items()
    }
    if None in rates or any(binomial is None for binomial, _ in sums):
        raise NoRuleError
    binomials = [(*binomial, e) for binomial, e in sums if binomial]
    m: sp.Expr = next(iter([*rates, *(binomial[2] for binomial in binomials), sp.S.One]))
    if any(factored(2 * other - m) == 0 for other in rates):
        m /= 2
    if not rates and binomials and (span.lower != 0 or span.upper != sp.oo):
        # w starts from 0, if an end of the range allows it.
        wanted = (
            1 if span.lower == 0 else -1 if span.upper == sp.oo else facts.sign(m * binomials[0][0])
        )
        m *= 1 if wanted == facts.sign(m) else -1
    if facts.sign(span.lower) != 1 and span.lower != 0:
        m = sp.S.One
    if (sign := facts.sign(m)) is None:
        raise NoRuleError
    found = []
    for first, slope, degree, e in binomials:
        if factored(degree + m) == 0:
            first, slope, power = slope, first, power + degree * e
        elif factored(degree - m) != 0:
            raise NoRuleError
        if facts.sign(first) != 1:
            raise NoRuleError
        constant *= first**e
        found.append(Binomial(merged(slope / first), e))
    ends = [
        end**m if end not in (0, sp.oo) else sp.oo if (end == 0) == (sign < 0) else sp.S.Zero
        for end in (span.lower, span.upper)
    ]
    in_w = {sp.cancel(degree / m): factored(rate) for degree, rate in rates.items()}
    return Simple(constant / (sign * m), sp.expand((power + 1) / m), found, in_w, *ends[::sign])


def _power(simple: Simple, facts: Facts) -> Found:
    s, lower, upper = simple.order, simple.lower, simple.upper
    needs = (s,) * (lower == 0) + (-s,) * (upper == sp.oo)
    if not needs and s == 0:
        return Found(sp.log(upper / lower))
    if s == 0 or (not needs and facts.can_vanish(s)):
        raise NoRuleError
    start, end = (0 if end in (0, sp.oo) else end**s for end in (lower, upper))
    return Found((end - start) / s, needs)


def _gamma(simple: Simple, facts: Facts) -> Found:
    s, q, lower, upper = simple.order, simple.rates[1], simple.lower, simple.upper
    if (lower == 0 and upper != sp.oo and facts.sign(q) != 1) or facts.can_vanish(q):
        if lower != 0 or upper == sp.oo:
            raise NoRuleError
        value = upper**s / s * hypergeometric([s], [s + 1], -q * upper)
        return noting("Each integral left is a confluent hypergeometric function.") + Found(
            value, (s,)
        )
    if lower == 0:
        if s.is_number and s <= 0:
            raise NoRuleError
        area = sp.gamma(s) if upper == sp.oo else sp.lowergamma(s, q * upper)
    elif upper != sp.oo and _has_index(s) and not _has_index(q) and facts.sign(s) == 1:
        area = sp.lowergamma(s, q * upper) - sp.lowergamma(s, q * lower)  # the upper ones cancel
    else:
        area = sp.uppergamma(s, q * lower) - (0 if upper == sp.oo else sp.uppergamma(s, q * upper))
    kind = "a gamma" if (lower, upper) == (0, sp.oo) else "an incomplete gamma"
    return noting(f"What is left is {kind} integral.") + Found(
        area / q**s, (q, s)[: 1 + (lower == 0)]
    )


def _has_index(formula: sp.Expr) -> bool:
    return any(symbol.is_integer for symbol in formula.free_symbols)


def _beta(simple: Simple, facts: Facts) -> Found:
    (c, e), s, lower, upper = simple.binomials[0], simple.order, simple.lower, simple.upper
    if (sign := facts.sign(c)) is None:
        if lower != 0 or upper == sp.oo:
            raise NoRuleError
        value = upper**s / s * hypergeometric([-e, s], [s + 1], -c * upper)
        return noting("What is left is Euler's hypergeometric integral.") + Found(value, (s,))
    b = -e - s if sign > 0 else e + 1

    def share(w: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
        """The argument of the beta function, and 1 less it."""
        if sign < 0:
            return (sp.S.One, sp.S.Zero) if facts.vanishes(1 + c * w) else (-c * w, 1 + c * w)
        if w == 0:
            return sp.S.Zero, sp.S.One
        return (sp.S.One, sp.S.Zero) if w == sp.oo else (_ratio(c * w), _ratio(1 / (c * w)))

    (start, after_start), (end, after_end) = share(lower), share(upper)
    needs = (s,) * (start == 0) + (b,) * (after_end == 0)
    if any(need.is_number and need <= 0 for need in needs):
        raise NoRuleError
    if len(needs) == 2:
        return noting("What is left is a beta integral.") + Found(
            _whole_beta(s, b) / (sign * c) ** s, needs
        )
    if after_end == 0:
        area = _incomplete_beta(b, s, after_start)
    else:
        area, needs = _incomplete_beta(s, b, end) - _incomplete_beta(s, b, start), (s,)
    return noting("What is left is an incomplete beta integral.") + Found(
        area / (sign * c) ** s, needs
    )


def _ratio(odds: sp.Expr) -> sp.Expr:
    """Return odds/(1 + odds), with the variable's power positive."""
    falls = any(
        p.exp.could_extract_minus_sign() and p.base.has(POSITIVE_TIME) for p in odds.atoms(sp.Pow)
    )
    return 1 / (1 + 1 / odds) if falls else odds / (1 + odds)


def _whole_beta(a: sp.Expr, b: sp.Expr) -> sp.Expr:
    if a.is_number or b.is_number or sp.count_ops(sp.expand(a + b)) < sp.count_ops(b):
        return sp.gamma(a) * sp.gamma(b) / sp.gamma(sp.expand(a + b))
    return sp.beta(a, b)


def _incomplete_beta(a: sp.Expr, b: sp.Expr, end: sp.Expr) -> sp.Expr:
    if end == 0:
        return sp.S.Zero
    if b.is_Integer and b > 0:
        return sp.Add(
            *((-1) ** j * sp.binomial(b - 1, j) * end ** (a + j) / (a + j) for j in range(b))
        )
    if a.is_number and b.is_number:
        return end**a / a * hypergeometric([a, 1 - b], [a + 1], end)
    return sp.betainc(a, b, 0, end)


def _gauss(simple: Simple, facts: Facts) -> Found:
    s, lower, upper = simple.order, simple.lower, simple.upper
    step = noting("What is left is Euler's hypergeometric integral.")
    for (c, e), (other, power) in (simple.binomials, simple.binomials[::-1]):
        if lower == 0 and upper == sp.oo and facts.sign(c) == 1:
            b = -e - power - s
            series = hypergeometric([-power, s], [s + b], factored(1 - other / c))
            return step + Found(_whole_beta(s, b) * series / c**s, (s, b))
        if lower == 0 and upper != sp.oo and facts.vanishes(1 + c * upper):
            series = hypergeometric([-power, s], [s + e + 1], -other * upper)
            return step + Found(upper**s * _whole_beta(s, e + 1) * series, (s, e + 1))
    raise NoRuleError


def _confluent(simple: Simple, facts: Facts) -> Found:
    (c, e), s, q, upper = simple.binomials[0], simple.order, simple.rates[1], simple.upper
    if simple.lower == 0 and upper != sp.oo and facts.vanishes(1 + c * upper):
        value = upper**s * _whole_beta(s, e + 1) * hypergeometric([s], [s + e + 1], -q * upper)
        return noting("What is left is Kummer's integral.") + Found(value, (s, e + 1))
    if (simple.lower, upper) == (0, sp.oo) and facts.sign(c) == 1:
        value = sp.meijerg([1 - s], [], [0, -s - e], [], q / c) / (sp.gamma(-e) * c**s)
        step = noting("What is left is Tricomi's integral, a Meijer $G$ function.")
        return step + Found(value, (s, q, -e))
    raise NoRuleError


def _bessel(simple: Simple, facts: Facts) -> Found:
    a, b, s = simple.rates[1], simple.rates[-1], simple.order
    if (simple.lower, simple.upper) != (0, sp.oo):
        raise NoRuleError
    order = -s if s.could_extract_minus_sign() else s
    bessel = sp.besselk(order, 2 * sp.sqrt(merged(a * b)))
    value = 2 * merged(b / a) ** (s / 2) * (sp.expand_func(bessel) if order.is_Rational else bessel)
    return noting("What is left is the integral of a Bessel function $K$.") + Found(value, (a, b))


def _gaussian(simple: Simple, facts: Facts) -> Found:
    n, a, b = simple.order - 1, simple.rates.get(1, sp.S.Zero), simple.rates[2]
    if (whole := wholeness(n, facts)) is None or (n.is_number and n < 0):
        raise NoRuleError
    centre = factored(sp.expand_mul(a / (2 * b)))
    lower, upper = (end if end.is_infinite else end + centre for end in simple[-2:])

    def beyond(order: sp.Expr, start: sp.Expr) -> sp.Expr:
        """The integral of w**order * exp(-b*w**2) from the start on."""
        s = (order + 1) / 2
        if start.is_infinite:
            return sp.S.Zero if start > 0 else (1 + (-1) ** order) * sp.gamma(s) / (2 * b**s)
        if order == 0:
            return sp.sqrt(sp.pi / b) * sp.erfc(sp.sqrt(b) * start) / 2
        if order.is_Integer:
            earlier = (order - 1) * beyond(order - 2, start) if order > 1 else 0
            return (start ** (order - 1) * sp.exp(-b * start**2) + earlier) / (2 * b)
        if facts.sign(start) == 1:
            return sp.uppergamma(s, b * start**2) / (2 * b**s)
        below = sp.sign(start) ** (order + 1) * sp.lowergamma(s, b * start**2)
        return (sp.gamma(s) - below) / (2 * b**s)

    def term(order: sp.Expr) -> sp.Expr:
        if lower == -sp.oo and upper != sp.oo:
            area = (-1) ** order * beyond(order, -upper)
        else:
            area = beyond(order, lower) - beyond(order, upper)
        return sp.binomial(n, order) * (-centre) ** (n - order) * area

    if n.is_Integer:
        total = sp.Add(*(term(sp.Integer(order)) for order in range(n + 1)))
    else:
        index = facts.new_index()
        total = sp.Sum(term(index), (index, 0, n))
    found = Found(sp.exp(merged(b * centre**2)) * total, (b, n + 1), whole)
    return noting("Complete the square in the exponent.") + found


def _integro_exponential(simple: Simple, logs: int) -> Found:
    start, q = simple.lower, simple.rates[1]
    if start == 0 or simple.upper != sp.oo:
        raise NoRuleError

    def from_one(s: sp.Expr, j: int, z: sp.Expr) -> sp.Expr:
        """The integral of log(w)**j * exp(-z*w) / w**s from 1 on."""
        if j == 0:
            return sp.expint(s, z) if s == 1 else z ** (s - 1) * sp.uppergamma(1 - s, z)
        if s == 0 and j == 1:
            return sp.expint(1, z) / z
        if _has_index(z):
            raise NoRuleError  # what follows cancels too much to be summed over an index
        if s.is_Integer and s > 0:  # by parts
            if s == 1:
                return z * from_one(s - 1, j + 1, z) / (j + 1)
            return (j * from_one(s, j - 1, z) - z * from_one(s - 1, j, z)) / (s - 1)
        a = sp.Dummy()
        whole = (sp.gamma(a) / z**a).diff(a, j).xreplace({a: 1 - s})
        head = sp.hyper([1 - s] * (j + 1), [2 - s] * (j + 1), -z) / (1 - s) ** (j + 1)
        return whole - (-1) ** j * sp.factorial(j) * head

    terms = (
        sp.binomial(logs, j)
        * sp.log(start) ** (logs - j)
        * from_one(1 - simple.order, j, q * start)
        for j in range(logs + 1)
    )
    step = noting("What is left is a generalised exponential integral.")
    return step + Found(start**simple.order * sp.Add(*terms), (q,))
