"""The named models and generators: one short declaration file each."""

from symlife.catalog.entries import Entry, baselines, entry, generators, names

__all__ = ["Entry", "baselines", "entry", "generators", "names"]
