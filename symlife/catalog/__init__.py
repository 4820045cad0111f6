"""The named models, generators and transforms: one short declaration file each."""

from symlife.catalog.entries import Entry, baselines, entry, generators, names, transforms

__all__ = ["Entry", "baselines", "entry", "generators", "names", "transforms"]
