"""Modules rendered from the catalogue. ``python -m symlife.codegen.regenerate`` rewrites them."""
