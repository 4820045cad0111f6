"""Factor and collect a formula as an author would. Each rewriting is kept only if it is shorter."""

from functools import lru_cache

import sympy as sp

from symlife.derive.facts import is_singular
from symlife.language.algebra import factored, merged, pull_common, shortest
from symlife.timelimit import attempt

_SECONDS = 3.0
_MAX_FACTORED = 150  # in operations
_MAX_WRITTEN_TERMS = 6


def tidied(formula: sp.Expr) -> sp.Expr:
    def both_passes() -> sp.Expr:
        first = _tidied(formula)
        second = first.replace(lambda part: isinstance(part, sp.Sum), _from_one)
        return first if second == first else _tidied(second)

    found = attempt(_SECONDS, both_passes)
    return formula if found is None or is_singular(found) else found


def length(formula: sp.Basic) -> float:
    """Return about how many marks it takes to write."""
    if formula.is_Rational:
        return 0.2 if formula == -1 else 1 + (formula.q != 1)
    if formula is sp.E:
        return 4
    if formula.is_Pow and formula.exp == -1:  # a fraction under a line reads badly
        nested = formula.base.is_Add and any(
            p.exp.is_Integer and p.exp < 0
            for t in formula.base.args
            for p in sp.Mul.make_args(t)
            if p.is_Pow
        )
        return length(formula.base) + 0.5 + 4 * nested
    if formula.is_Add:
        marks = len(formula.args) + 2 * all(term.as_coeff_Mul()[0] < 0 for term in formula.args)
    elif formula.is_Pow:
        marks = 3 * bool(formula.base != -1 and formula.base.as_coeff_Mul()[0] < 0)
    else:
        marks = 0 if formula.is_Mul else 3 if isinstance(formula, sp.gamma) else 1
    return marks + sum(map(length, formula.args))


def _shortest_of(*formulas: sp.Expr) -> sp.Expr:
    return min(formulas, key=length)


@lru_cache(maxsize=8192)
def _tidied(formula: sp.Expr) -> sp.Expr:
    if isinstance(formula, sp.Piecewise):
        return sp.Piecewise(*((_tidied(value), when) for value, when in formula.args))
    if isinstance(formula, sp.Sum):
        return _series(formula)
    if isinstance(formula, sp.Integral):
        constant, body = _tidied(formula.function).as_independent(*formula.variables, as_Add=False)
        return constant * sp.Integral(body, *formula.limits)
    if not formula.args:
        return formula
    rebuilt = formula.func(*map(_tidied, formula.args))
    if rebuilt.is_Add:
        return _sum(rebuilt)
    return _product(rebuilt) if rebuilt.is_Mul or rebuilt.is_Pow else rebuilt


def _series(series: sp.Sum) -> sp.Expr:
    *inner, (k, first, last) = series.limits
    body = sp.Sum(series.function, *inner) if inner else series.function
    first, last = _tidied(first), _tidied(last)
    if (last - first).is_Integer and last - first < _MAX_WRITTEN_TERMS:
        return _tidied(sp.Add(*(body.xreplace({k: sp.S(j)}) for j in range(first, last + 1))))
    body = _tidied(body)
    opened = _gathered(_with_open_powers(body))  # so that more of it can stand before the sum
    factors = sp.Mul.make_args(opened if length(opened) <= length(body) + 6 else body)
    constant = sp.Mul(*(factor for factor in factors if k not in factor.free_symbols))
    varying = sp.Mul(*(factor for factor in factors if k in factor.free_symbols))
    return constant * sp.Sum(varying, (k, first, last))


def _from_one(series: sp.Sum) -> sp.Expr:
    """Count from 1 if that is shorter, so that a mixture over a count shows the count's weights."""
    k, first, last = series.limits[-1]
    if (first, last) != (0, sp.oo):
        return series
    later = series.function.xreplace({k: k - 1}).xreplace(
        {sp.factorial(k - 1): sp.factorial(k) / k}
    )
    inner = (limit.xreplace({k: k - 1}) for limit in series.limits[:-1])
    return _shortest_of(series, _tidied(sp.Sum(later, *inner, (k, 1, last))))


def _sum(total: sp.Expr) -> sp.Expr:
    if sp.count_ops(total) > _MAX_FACTORED:
        common, rest = pull_common(total)
        return _shortest_of(total, _under_one_sign(total), _gathered(common * rest))
    forms = [total, _under_one_sign(total)]
    opened = sp.Add(*(_gathered(_with_open_powers(term)) for term in total.args))
    for form in dict.fromkeys([total, _with_like_gammas(opened)]):
        common, rest = pull_common(form)
        forms += [_gathered(common * _collected(rest)), _gathered(shortest(form))]
        whole = _with_collected_factors(factored(form))
        forms.append(whole.replace(lambda part: part.is_Mul, _gathered))
    if total.is_polynomial() or all(not term.atoms(sp.Function, sp.Sum) for term in total.args):
        forms.append(sp.expand_mul(total))
    return _shortest_of(*forms, *(_regrouped(form) for form in forms[2:]))


def _under_one_sign(total: sp.Expr) -> sp.Expr:
    """Join the series that run over one range."""
    groups: dict[sp.Tuple | None, list[sp.Expr]] = {}
    for term in total.args:
        series = [factor for factor in sp.Mul.make_args(term) if isinstance(factor, sp.Sum)]
        groups.setdefault(series[0].limits if len(series) == 1 else None, []).append(term)
    terms = groups.pop(None, [])
    for limits, alike in groups.items():
        bodies = (
            sp.Mul(*(f.function if isinstance(f, sp.Sum) else f for f in sp.Mul.make_args(t)))
            for t in alike
        )
        terms += [_tidied(sp.Sum(sp.Add(*bodies), *limits))] if len(alike) > 1 else alike  # type: ignore[misc]
    return sp.Add(*terms)


def _with_collected_factors(product: sp.Expr) -> sp.Expr:
    powers = (factor.as_base_exp() for factor in sp.Mul.make_args(product))
    return sp.Mul(*(_collected(base) ** power for base, power in powers))


def _collected(total: sp.Expr) -> sp.Expr:
    """Gather the terms that share their functions, or the power of one symbol."""
    if not total.is_Add or len(total.args) < 3:
        return total
    forms = [total]
    calls = [call for call in total.atoms(sp.Function, sp.Sum) if call.free_symbols]
    for marks in (calls, *([symbol] for symbol in sorted(total.free_symbols, key=str))):
        groups: dict[sp.Expr, sp.Expr] = {}
        for term in total.args if marks else ():
            shape = sp.Mul(*(factor for factor in sp.Mul.make_args(term) if factor.has(*marks)))
            groups[shape] = groups.get(shape, 0) + term / shape
        if 0 < len(groups) < len(total.args):
            parts = (shape * _shortest_of(rest, factored(rest)) for shape, rest in groups.items())
            forms.append(sp.Add(*parts))
    return _shortest_of(*forms)


def _with_like_gammas(formula: sp.Expr) -> sp.Expr:
    """Write gamma(a + 2) by gamma(a), where both are there."""
    formula = with_gammas(formula) if len(formula.atoms(sp.beta, sp.gamma)) > 1 else formula
    calls = sorted(formula.atoms(sp.gamma), key=lambda call: _shift(call)[0])
    least: dict[sp.Expr, sp.gamma] = {}
    changes = {}
    for call in calls:
        first = least.setdefault(_shift(call)[1], call)
        steps = _shift(call)[0] - _shift(first)[0]
        if steps in range(1, _MAX_WRITTEN_TERMS):
            changes[call] = first * sp.Mul(*(factored(first.args[0] + j) for j in range(steps)))
    return formula.xreplace(changes)


def with_gammas(formula: sp.Expr) -> sp.Expr:
    return formula.replace(
        sp.beta, lambda a, b: sp.gamma(a) * sp.gamma(b) / sp.gamma(sp.expand(a + b))
    )


def _shift(call: sp.gamma) -> tuple[sp.Rational, sp.Expr]:
    return sp.expand(call.args[0]).as_coeff_Add()


def _product(product: sp.Expr) -> sp.Expr:
    opened = _with_open_powers(product)
    forms = [
        _gathered(form) for form in dict.fromkeys([product, opened, _with_like_gammas(opened)])
    ]
    best = _shortest_of(*forms, _regrouped(forms[-1]))
    forms = [best]
    for factor in sp.Mul.make_args(best):
        base, power = factor.as_base_exp()
        if isinstance(base, sp.gamma) and power in (1, -1):  # a*gamma(a) is gamma(a + 1)
            a = base.args[0]
            joined = _gathered(
                best / factor * (sp.gamma(_tidied(sp.expand(a + 1))) / factored(a)) ** power
            )
            if len(sp.Mul.make_args(joined)) < len(sp.Mul.make_args(best)):
                return joined
        elif base.is_Mul and not power.is_number:  # (x/s)**k/x is (x/s)**(k - 1)/s
            timed = [part for part in base.args if part.is_Symbol and part.name == "x"]
            if timed and 1 / timed[0] in sp.Mul.make_args(best):
                return merged(best / factor * base) * base ** (power - 1)
        elif factor.is_Add and len(forms) < 9:  # a sum may swallow the rest
            others = best / factor
            if others.has(sp.exp) and factor.has(sp.exp):
                forms.append(
                    _sum_if_any(sp.Add(*(_gathered(others * term) for term in factor.args)))
                )
    return _shortest_of(*forms)


def _sum_if_any(formula: sp.Expr) -> sp.Expr:
    return _sum(formula) if formula.is_Add else formula


def _with_open_powers(product: sp.Expr) -> sp.Expr:
    return sp.Mul(*(_opened(*factor.as_base_exp()) for factor in sp.Mul.make_args(product)))


def _regrouped(formula: sp.Expr) -> sp.Expr:
    """Write x**k/s**k as (x/s)**k, in a product and in the sums that it holds."""
    if formula.is_Add:
        return sp.Add(*map(_regrouped, formula.args))
    pairs = [factor.as_base_exp() for factor in sp.Mul.make_args(formula)]
    own = next((p for base, p in pairs if base.is_Symbol and base.name in ("x", "u")), sp.S.One)
    own = -own if own.could_extract_minus_sign() else own
    alike = [(b, p) for b, p in pairs if p in (own, -own) and b.is_Symbol and not own.is_number]
    others = ((_regrouped(b) if b.is_Add else b) ** p for b, p in pairs if (b, p) not in alike)
    return sp.Mul(*others, sp.Mul(*(base ** (power / own) for base, power in alike)) ** own)


def as_power(exponent: sp.Expr) -> sp.Expr:
    """Return exp(exponent), with exp(a*log(b)) as b**a."""
    logs = [factor for factor in sp.Mul.make_args(exponent) if isinstance(factor, sp.log)]
    return logs[0].args[0] ** (exponent / logs[0]) if len(logs) == 1 else sp.exp(exponent)


def _opened(base: sp.Expr, power: sp.Expr) -> sp.Expr:
    """Take a power factor by factor, where that is safe."""
    if base is sp.E:
        return as_power(power)
    parts = sp.Mul.make_args(factored(base) if sp.count_ops(base) < 30 else base)
    if parts[0].is_Rational and parts[0] < 0 and power.is_integer:
        parts = (sp.S.NegativeOne, -parts[0], *parts[1:])
    apart = [p for p in parts if power.is_integer or p.is_positive or p.is_nonnegative]
    others = sp.Mul(*(part for part in parts if part not in apart))
    return sp.Mul(*(part**power for part in apart), others**power)


def _gathered(product: sp.Expr) -> sp.Expr:
    """Give each base one power, and sums that differ only in sign one spelling."""
    powers: dict[sp.Expr, sp.Expr] = {}
    constant = sp.S.One
    for factor in sp.Mul.make_args(product):
        base, power = factor.as_base_exp()
        if factor.is_Rational:
            constant *= factor
            continue
        signs = [-1 if term.as_coeff_Mul()[0] < 0 else 1 for term in sp.Add.make_args(base)]
        # A probability q reads as 1 - q.
        is_reversed = (
            base.as_coeff_Add()[0] == -1
            and any(s.name == "q" for s in base.free_symbols)
            and base.is_polynomial()
        )
        if base.is_Add and power.is_Integer and (sum(signs) < 0 or is_reversed):
            base, constant = -base, constant * (-1) ** power
        if base.is_Add and -base in powers:
            if power.is_Integer:
                base, constant = -base, constant * (-1) ** power
            elif powers[-base].is_Integer:
                own = powers.pop(-base)
                power, constant = power + own, constant * (-1) ** own
        powers[base] = powers.get(base, 0) + power
    if -1 in powers:
        terms = sp.Add.make_args(powers[-1])
        powers[-1] = sp.Add(
            *(-t if t.is_integer and t.is_nonpositive and not t.is_number else t for t in terms)
        )
    for base, power in powers.items():
        if base.is_Integer and base > 1 and (times := sp.multiplicity(base, constant or 1)):
            powers[base], constant = power + times, constant / base**times
    return sp.Mul(constant, *(base ** _exponent(power) for base, power in powers.items()))


def _exponent(power: sp.Expr) -> sp.Expr:
    if power.is_Atom or sp.count_ops(power) > _MAX_FACTORED:
        return power
    opened = sp.expand_mul(power)
    if len(opened.args) == 2 and opened.as_coeff_Add()[0] and length(opened) < 9:  # r/k + 1
        return opened
    return _shortest_of(_tidied(power), _sum_if_any(opened))
