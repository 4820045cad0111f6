"""Saved fits: versioned JSON that holds the declaration and the data, and no code."""

import json
import math
import os
from collections.abc import Collection
from pathlib import Path
from typing import Any

import numpy as np

from symlife.declared import Declared, from_table
from symlife.errors import MissingExtraError, SymlifeError
from symlife.files import check_version, write_atomically
from symlife.fitting.record import Estimated, FitRecord
from symlife.fitting.regression.record import RegressionRecord
from symlife.fitting.sample import COLUMNS, Sample
from symlife.io.saved_regressions import further_entries, further_fields

FORMAT, REGRESSION_FORMAT, FORMAT_VERSION = "symlife fit", "symlife regression", 1
_TEXTS = ("method", "status", "message")


def save(fit: Estimated, path: str | os.PathLike[str]) -> Path:
    columns = {name: getattr(fit.sample, name) for name in COLUMNS}
    record = {
        "format": FORMAT,
        "version": FORMAT_VERSION,
        **_results(fit),
        "sample": {name: column.tolist() for name, column in columns.items() if column is not None},
    }
    if isinstance(fit, RegressionRecord):
        record |= {"format": REGRESSION_FORMAT, **further_entries(fit)}
    lines = (f" {json.dumps(key)}: {json.dumps(_strict(value))}" for key, value in record.items())
    return write_atomically(path, "{\n" + ",\n".join(lines) + "\n}\n")


def _results(fit: Estimated) -> dict[str, Any]:
    names = (*_TEXTS, "loglik", "fixed", "notes", "rivals")
    extras = {"unbounded": fit.unbounded, "limit": fit.limit and _results(fit.limit)}
    return {
        "declaration": fit.model.declaration,
        **{name: getattr(fit, name) for name in names},
        "params": fit.reached,
        "cov": fit.cov.tolist(),
        **{name: value for name, value in extras.items() if value},
    }


def _strict(value: Any) -> Any:
    """JSON has no infinity or NaN, so they are written as the text that ``float`` reads."""
    if isinstance(value, dict):
        return {key: _strict(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_strict(item) for item in value]
    return repr(value) if isinstance(value, float) and not math.isfinite(value) else value


def load(path: str | os.PathLike[str]) -> FitRecord | RegressionRecord:
    try:
        record = json.loads(Path(path).read_bytes())
    except OSError as error:
        raise SymlifeError(f"Cannot read the saved fit {path}: {error.strerror}.") from error
    except (ValueError, RecursionError) as error:
        raise SymlifeError(f"{path} is no saved fit, or is damaged: {error}.") from None
    if not isinstance(record, dict) or record.get("format") not in (FORMAT, REGRESSION_FORMAT):
        raise SymlifeError(f"{path} is no saved fit. Fit.save writes one.")
    check_version(record, FORMAT_VERSION, str(path))
    try:
        columns = {name: np.array(column, float) for name, column in record["sample"].items()}
        sample = Sample.of(**columns)
        if record["format"] == FORMAT:
            return _restored(record, sample)
        model = from_table(Declared, record["declaration"])
        further = further_fields(record, model, sample.lower.size)
        return RegressionRecord(model, sample, **_fields(record, record["params"]), **further)
    except MissingExtraError:
        raise
    except (KeyError, TypeError, ValueError, AttributeError) as error:
        cause = f"it lacks {error}" if isinstance(error, KeyError) else error
        raise SymlifeError(f"The saved fit {path} is damaged: {cause}") from None


def _restored(record: dict[str, Any], sample: Sample) -> FitRecord:
    model = from_table(Declared, record["declaration"])
    limit = _restored(record["limit"], sample) if record.get("limit") else None
    return FitRecord(model, sample, **_fields(record, model.parameters), limit=limit)


def _fields(record: dict[str, Any], names: Collection[str]) -> dict[str, Any]:
    return {
        **{name: str(record[name]) for name in _TEXTS},
        "reached": {name: float(record["params"][name]) for name in names},
        "cov": np.array(record["cov"], dtype=float).reshape(len(names), len(names)),
        "loglik": float(record["loglik"]),
        "fixed": {name: float(value) for name, value in record["fixed"].items()},
        "notes": tuple(map(str, record["notes"])),
        "rivals": tuple(record["rivals"]),
        "unbounded": bool(record.get("unbounded")),
    }
