"""Each language's table of names, and its way to write a function, a choice and a loop."""

import ast
import keyword
import re
from typing import ClassVar

from symlife.codegen.targets.translation import (
    ATOM,
    CHOICE,
    COMPARISON,
    LOGIC,
    SIGNED,
    Text,
    Writer,
    is_bool,
    rows_of,
)
from symlife.runtime.standalone.elementary import SWAMPING_LIMIT


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


def _spelt(*words: str) -> dict[str, str]:
    return dict(zip(("inf", "-inf", "nan", "True", "False", "and", "or"), words, strict=True))


_SHARED = {name: name for name in _words("abs exp expm1 log log1p sqrt floor sin cos sinh")}
_SHARED |= {"arctan": "atan", "arcsin": "asin", "arcsinh": "asinh", "loggamma": "lgamma"}
_LIBM = _SHARED | {"power": "pow", "erf": "erf", "erfc": "erfc"}
_JNP = {name: f"jnp.{name}" for name in [*_SHARED, "power", "isnan", "isinf", "sign", "square"]}


class _Braced(Writer):
    """What C and Stan share."""

    helper, comment, free_form = "{model}_{name}_", "//", True
    real: ClassVar[str]

    def typed(self, name: str, is_test: bool) -> str:
        return f"{'int' if is_test else self.real} {self.variable(name)}"

    def returns_several(self) -> bool:
        last = self.routine.tree.body[-1]
        return isinstance(last, ast.Return) and isinstance(last.value, ast.Tuple)

    def assignment(self, name: str, value: ast.expr) -> str:
        is_new = name not in self.declared
        target = self.typed(name, self.is_test(value)) if is_new else self.variable(name)
        return f"{target} = {self.text(value)};"

    def result(self, value: ast.expr) -> list[str]:
        return [f"return {self.text(value)};"]

    def repeat(self, loop: ast.While) -> list[str]:
        return [f"while ({self.text(loop.test)}) {{", *self.block(loop.body), "}"]

    def choice(self, test: ast.expr, yes: str, no: str) -> Text:
        return f"{self.text(test, LOGIC)} ? {yes} : {no}", CHOICE

    def negation(self, test: ast.expr) -> Text:
        return f"!{self.text(test, ATOM)}", COMPARISON


class C(_Braced):
    real = "double"
    natives = _LIBM | {"abs": "fabs", "isnan": "isnan", "isinf": "isinf"}
    words = _spelt("INFINITY", "-INFINITY", "NAN", "1", "0", "&&", "||")
    # The keywords of C and C++, common macros, and what the template uses.
    reserved = frozenset(natives.values()) | _words(
        """alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t
        char16_t char32_t class co_await co_return co_yield compl concept const const_cast consteval
        constexpr constinit continue decltype default delete do double dynamic_cast else enum
        explicit export extern false float for friend goto if inline int long mutable namespace new
        noexcept not not_eq nullptr operator or or_eq private protected public register
        reinterpret_cast requires restrict return short signed sizeof static static_assert
        static_cast struct switch template this thread_local throw true try typedef typeid typename
        typeof union unsigned using virtual void volatile wchar_t while xor xor_eq
        I complex errno far imaginary isfinite linux math_errhandling near size_t stderr stdin
        stdout unix
        all_valid block_end block_start censored_count entries event failed_count information
        row_count row_data row_failed row_index row_time row_weight score support_ends table
        weights"""
    )

    @classmethod
    def allows(cls, name: str) -> bool:
        """A longer name in capitals may be a macro."""
        return super().allows(name) and not re.fullmatch(r"[A-Z][A-Z0-9_]+[A-Z0-9]", name)

    def definition(self, name: str, arguments: list[str], body: list[str]) -> list[str]:
        tree = self.routine.tree
        used = {n.id for s in tree.body for n in ast.walk(s) if isinstance(n, ast.Name)}
        unused = [f"(void){self.variable(a)};" for a in arguments if a not in used]
        typed = [self.typed(argument, self.declared[argument]) for argument in arguments]
        kind = "int" if is_bool(tree.returns) else "double"
        if self.returns_several():  # a kernel, whose first argument is the data
            kind = "void"
            typed = ["int row_count, const double *row_data", *typed[1:], "double *entries"]
        head = f"static inline {kind} {name}({', '.join(typed) or 'void'}) {{"
        return [head, *([self.indent + " ".join(unused)] if unused else []), *body, "}"]

    def result(self, value: ast.expr) -> list[str]:
        if isinstance(value, ast.Tuple):
            return [f"entries[{i}] = {self.text(entry)};" for i, entry in enumerate(value.elts)]
        return super().result(value)

    def each_row(self, loop: ast.For, columns: list[str]) -> list[str]:
        lines, count, table = [], "row_count", "row_data"
        if rows := rows_of(loop.iter):
            count, table = str(len(rows)), "table"
            lines = [f"{self.indent}{self.listed(row)}," for row in rows]
            lines = ["static const double table[] = {", *lines, "};"]
        used = {n.id for s in loop.body for n in ast.walk(s) if isinstance(n, ast.Name)}
        lines.append(f"for (int row_index = 0; row_index < {count}; row_index++) {{")
        lines += [
            f"{self.indent}{self.typed(name, False)} = {table}[{len(columns)} * row_index + {i}];"
            for i, name in enumerate(columns)
            if name in used
        ]
        return [*lines, *self.block(loop.body, columns), "}"]


class Stan(_Braced):
    real = "real"
    natives = _LIBM | {"isnan": "is_nan", "isinf": "is_inf", "square": "square"}
    words = _spelt(
        "positive_infinity()", "negative_infinity()", "not_a_number()", "1", "0", "&&", "||"
    )
    reserved = frozenset(natives.values()) | _words(
        """T array auto break cholesky_factor_corr cholesky_factor_cov column_stochastic_matrix
        complex complex_matrix complex_row_vector complex_vector continue corr_matrix cov_matrix
        data else export extern false fatal_error for functions generated get_lp if in
        increment_log_prob int jacobian lower matrix model multiplier offset ordered parameters
        positive_ordered print profile quantities real reject repeat return row_stochastic_matrix
        row_vector simplex static struct sum_to_zero_matrix sum_to_zero_vector target then
        transformed true truncate tuple typedef unit_vector until upper var vector void while
        given held result table_row time"""
    )

    def name_of(self, function: str) -> str:
        """Stan's own log1p stops the program below -1, so the template wraps it."""
        return f"{self.model}_log1p_" if function == "log1p" else super().name_of(function)

    def definition(self, name: str, arguments: list[str], body: list[str]) -> list[str]:
        kind = "int" if is_bool(self.routine.tree.returns) else "real"
        typed = ", ".join(self.typed(argument, self.declared[argument]) for argument in arguments)
        return [f"{'vector' if self.returns_several() else kind} {name}({typed}) {{", *body, "}"]

    def result(self, value: ast.expr) -> list[str]:
        if isinstance(value, ast.Tuple):
            return [f"return [{self.listed(value.elts)}]';"]
        return super().result(value)

    def each_row(self, loop: ast.For, columns: list[str]) -> list[str]:
        rows = ", ".join(f"{{{self.listed(row)}}}" for row in rows_of(loop.iter))
        cells = (
            f"{self.typed(name, False)} = table_row[{i}];" for i, name in enumerate(columns, 1)
        )
        body = self.block(loop.body, columns)
        return [f"for (table_row in {{{rows}}}) {{", *(self.indent + c for c in cells), *body, "}"]


class R(Writer):
    """Every value is a vector. A loop runs while any lane goes on, and leaves the others alone."""

    helper, comment = ".{name}", "#"
    natives = _SHARED | {"isnan": "is.na", "isinf": "is.infinite", "sign": "sign"}
    natives |= {"shift": "pmax.int", "erf": ".erf", "erfc": ".erfc", "power": "`^`"}
    words = _spelt("Inf", "-Inf", "NaN", "TRUE", "FALSE", "&", "|")
    reserved = _words(
        """FALSE Inf NA NA_character_ NA_complex_ NA_integer_ NA_real_ NULL NaN TRUE break else for
        function if in log next repeat while"""
    )
    loops: tuple[tuple[str, frozenset[str]], ...] = ()  # each one's lanes, and what outlives it

    def definition(self, name: str, arguments: list[str], body: list[str]) -> list[str]:
        return [f"{name} <- function({', '.join(map(self.variable, arguments))}) {{", *body, "}"]

    def assignment(self, name: str, value: ast.expr) -> str:
        text, variable = self.text(value), self.variable(name)
        if self.loops and name in self.loops[-1][1]:
            text = f".where({self.loops[-1][0]}, {text}, {variable})"
        return f"{variable} <- {text}"

    def result(self, value: ast.expr) -> list[str]:
        if self.routine.tree.name == "unless_swamped":  # every density ends with it
            return [f"if (isTRUE(max(size) <= {SWAMPING_LIMIT})) return(value)", self.text(value)]
        return [self.text(value)]

    def repeat(self, loop: ast.While) -> list[str]:
        lanes, outer = f"going.{len(self.loops) + 1}", self.loops
        test = self.text(ast.BoolOp(ast.And(), [*self.conditions, loop.test]))
        conditions, self.conditions = self.conditions, [ast.Name(lanes)]
        self.loops = (*outer, (lanes, frozenset(self.declared)))
        body = self.block(loop.body)
        self.loops, self.conditions = outer, conditions
        return [f"while (any({lanes} <- {test}, na.rm = TRUE)) {{", *body, "}"]

    def each_row(self, loop: ast.For, columns: list[str]) -> list[str]:
        rows = ", ".join(f"c({self.listed(row)})" for row in rows_of(loop.iter))
        cells = (f"{self.variable(name)} <- table.row[{i}]" for i, name in enumerate(columns, 1))
        body = self.block(loop.body, columns)
        return [
            f"for (table.row in list({rows})) {{",
            *(self.indent + c for c in cells),
            *body,
            "}",
        ]

    def choice(self, test: ast.expr, yes: str, no: str) -> Text:
        return f".where({self.text(test)}, {yes}, {no})", ATOM

    def negation(self, test: ast.expr) -> Text:
        """A comparison with NaN is NA in R. Everything here takes that for false."""
        return f".not({self.text(test)})", ATOM

    def comparison(self, left: ast.expr, sign: str, right: ast.expr) -> Text:
        if sign == "!=":
            return self.negation(ast.Compare(left, [ast.Eq()], [right]))
        return super().comparison(left, sign, right)

    def only_where(self, test: ast.expr, function: str, arguments: list[str]) -> str:
        return f".only({', '.join([self.text(test), function, *arguments])})"


class Jax(Writer):
    """Every value is a scalar, which ``jnp.vectorize`` maps. A loop's body becomes a function."""

    helper, comment, indent, logic_operand = "_{name}", "#", "    ", SIGNED
    natives = _JNP | {"shift": "jnp.maximum", "loggamma": "special.gammaln"}
    natives |= {"erf": "special.erf", "erfc": "special.erfc"}
    words = _spelt("jnp.inf", "-jnp.inf", "jnp.nan", "True", "False", "&", "|")
    reserved = frozenset(keyword.kwlist) | _words("jax jnp special q")

    def definition(self, name: str, arguments: list[str], body: list[str]) -> list[str]:
        return [f"def {name}({', '.join(map(self.variable, arguments))}):", *body]

    def assignment(self, name: str, value: ast.expr) -> str:
        return f"{self.variable(name)} = {self.text(value)}"

    def result(self, value: ast.expr) -> list[str]:
        if isinstance(value, ast.Tuple):
            return ["return (", *(f"{self.indent}{self.text(v)}," for v in value.elts), ")"]
        return [f"return {self.text(value)}"]

    def _step(self, loop: ast.While | ast.For, columns: list[str]) -> tuple[str, list[str]]:
        """Return the variables that a loop carries from step to step, and one step's function."""
        assigned = {
            ast.unparse(node.targets[0] if isinstance(node, ast.Assign) else node.target)
            for node in ast.walk(loop)
            if isinstance(node, ast.Assign | ast.AugAssign)
        }
        carried = [name for name in self.declared if name in assigned]
        state = ", ".join(map(self.variable, carried))
        body = [*self.block(loop.body, columns), f"{self.indent}return [{state}]"]
        return state, self.definition("_step", [*columns, *carried], body)

    def repeat(self, loop: ast.While) -> list[str]:
        state, step = self._step(loop, [])
        going = [f"def _going({state}):", f"{self.indent}return {self.text(loop.test)}"]
        # A loop over plain numbers is unrolled, which would copy any formula that it calls.
        start = f"_typed([{state}])" if self.routine.of_model else f"[{state}]"
        return [*going, *step, f"[{state}] = _while(_going, _step, {start})"]

    def each_row(self, loop: ast.For, columns: list[str]) -> list[str]:
        state, step = self._step(loop, columns)
        rows = ", ".join(f"[{self.listed(row)}]" for row in rows_of(loop.iter))
        return [*step, f"[{state}] = _for([{rows}], _step, [{state}])"]

    def choice(self, test: ast.expr, yes: str, no: str) -> Text:
        return f"jnp.where({self.text(test)}, {yes}, {no})", ATOM

    def negation(self, test: ast.expr) -> Text:
        return f"jnp.logical_not({self.text(test)})", ATOM

    def only_where(self, test: ast.expr, function: str, arguments: list[str]) -> str:
        return f"_only({', '.join([self.text(test), function, *arguments])})"
