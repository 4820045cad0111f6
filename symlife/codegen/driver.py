"""The stages from a declaration to a module's source."""

from symlife.codegen.lower import lower
from symlife.codegen.render import render
from symlife.language.building import build
from symlife.language.declaration import Declaration
from symlife.language.effort import with_bounded_effort


def source_of(declaration: Declaration, standalone: bool = False) -> str:
    """Return the module. A ``standalone`` one holds its helpers, and imports nothing of symlife."""
    return with_bounded_effort(lambda: render(declaration, lower(build(declaration)), standalone))


def loops_of(declaration: Declaration) -> str:
    """Return the kernels as loops for Numba, which must be installed."""
    from symlife.codegen.render_loops import render_loops

    return with_bounded_effort(lambda: render_loops(lower(build(declaration))))
