"""``python -m symlife``."""

from symlife.cli.main import main

main(prog_name="symlife")
