"""The command group. It loads a command only to run it, and turns mistakes into messages."""

import atexit
import gc
import io
import os
import sys
import warnings
from importlib import import_module
from typing import Any

import click

from symlife.errors import SymlifeError, SymlifeWarning, suggestion
from symlife.version import __version__

# The summaries stand here so that --help imports no command.
_COMMANDS = {
    "models": "List the catalogue and the bundled data sets.",
    "derive": "Derive a model's formulas, or a paper's whole section.",
    "generate": "Write a model's code in NumPy, R, C, Stan or JAX.",
    "verify": "Check the claims of a paper or a claim file.",
    "audit": "Check a paper's equations, from its LaTeX source.",
    "fit": "Fit a model to data.",
    "regress": "Fit a model with covariates.",
    "compare": "Fit several models to data and rank them.",
    "simulate": "Run a simulation study.",
}
_BAD_INPUT, _INTERRUPTED, _PIPE_CLOSED = 2, 130, 141


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name in _COMMANDS:
            return import_module(f"symlife.cli.{cmd_name}").command
        if ctx.resilient_parsing or cmd_name.startswith("-"):
            return None
        ctx.fail(f"No such command {cmd_name!r}.{suggestion(cmd_name, _COMMANDS)}")

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl(list(_COMMANDS.items()))

    def invoke(self, ctx: click.Context) -> Any:
        _let_any_character_print()
        _collect_seldom()
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("default", SymlifeWarning)
                warnings.showwarning = _show_warning
                return super().invoke(ctx)
        except SymlifeError as error:
            click.echo(f"Error: {error}", err=True)
            ctx.exit(_BAD_INPUT)
        except KeyboardInterrupt:
            click.echo("\nInterrupted.", err=True)
            ctx.exit(_INTERRUPTED)
        except BrokenPipeError:
            # Python flushes standard output once more at exit, and would complain.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            ctx.exit(_PIPE_CLOSED)
        except OSError as error:
            place = f": {error.filename}" if error.filename else ""
            click.echo(f"Error: {error.strerror or error}{place}.", err=True)
            ctx.exit(_BAD_INPUT)


def _let_any_character_print() -> None:
    """Keep a Greek letter from ending the run where the terminal's code page lacks it."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")


def _collect_seldom() -> None:
    """Looking for garbage among newly loaded modules, and at exit, takes a tenth of a short run."""
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)


def _show_warning(message: Warning | str, *_: Any, **__: Any) -> None:
    click.echo(f"Warning: {message}", err=True)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, message="symlife %(version)s")
def main() -> None:
    """Declare a lifetime distribution once; derive, verify, generate and fit it.

    Exits with 0 on success, 1 when a claim is refuted or a fit has no estimate, and 2 on bad
    input. Try: symlife fit wheaton --model nh_lindley
    """
