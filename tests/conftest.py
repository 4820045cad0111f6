import os
import tempfile

from hypothesis import HealthCheck, settings

# One cache for the whole run, worker processes included, and never the user's own.
if "SYMLIFE_CACHE_DIR" not in os.environ:
    _cache = tempfile.TemporaryDirectory(prefix="symlife-tests-")
    os.environ["SYMLIFE_CACHE_DIR"] = _cache.name

settings.register_profile(
    "symlife",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=25,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("symlife")
