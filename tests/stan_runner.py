"""Several generated families in one Stan program, as compiling one takes about a minute."""

import asyncio
import contextlib
import json
import re
import socket
import tempfile
from concurrent.futures import ThreadPoolExecutor
from importlib.resources import files
from pathlib import Path
from unittest import mock

import numpy as np
from target_runners import run, written

from symlife.codegen import store

SUFFIXES = {"logpdf": "lpdf", "logcdf": "lcdf", "logsf": "lccdf"}
# With task 0, the first family is fitted to censored times, on the log scale of its parameters.
_PROGRAM = """
functions {{
{functions}
}}
data {{ int task; int family; int n; int m; vector[n] failed; array[m] real censored; }}
parameters {{ vector[task ? 8 : {size}] p; }}
model {{
  if (task == 0) {{
    p ~ normal(0, 3);
    failed ~ {name}({logs});
    target += {name}_lccdf(censored | {logs});
  }}
{terms}
}}
generated quantities {{ real draw = {name}_rng({twos}); }}
"""


def stanc(program, folder, *flags):
    (Path(folder) / "program.stan").write_text(program, encoding="utf-8")
    return run([str(files("httpstan") / "stanc"), *flags, "program.stan"], folder)


def prefix_of(text):
    return re.search(r"^real (\w+)_rng", text, re.M)[1]


class StanProgram:
    def __init__(self, models, folder):
        self.models = list(models)
        texts = [written(model, folder, "stan").read_text(encoding="utf-8") for model in models]
        terms = []
        for family, (model, name) in enumerate(zip(models, map(prefix_of, texts), strict=True)):
            params = ", ".join(f"p[{i + 2}]" for i in range(len(model.parameters)))
            terms += [
                f"if (family == {family} && task == {task}) target += {name}_{end}(p[1] | "
                f"{params});"
                for task, end in enumerate(SUFFIXES.values(), 1)
            ]
        size = len(self.models[0].parameters)
        program = _PROGRAM.format(
            functions="\n".join(texts),
            name=prefix_of(texts[0]),
            size=size,
            logs=", ".join(f"exp(p[{i + 1}])" for i in range(size)),
            terms="\n".join(terms),
            twos=", ".join(["2.0"] * size),
        )
        self.services = _built(program, folder)

    def _data(self, task, model, failed=(), censored=()):
        data = {"task": task, "family": self.models.index(model), "n": len(failed)}
        return data | {"m": len(censored), "failed": list(failed), "censored": list(censored)}

    def _inputs(self, name, model, point):
        return self._data(list(SUFFIXES).index(name) + 1, model), [*point, *[0.0] * 8][:8]

    def value(self, name, model, point):
        return self.services.log_prob(*self._inputs(name, model, point), False)

    def gradient(self, name, model, point):
        return self.services.log_prob_grad(*self._inputs(name, model, point), False)[: len(point)]

    def values(self, model, rows):
        points = np.delete(rows, 1, axis=1).tolist()
        return {name: np.array([self.value(name, model, p) for p in points]) for name in SUFFIXES}

    def posterior(self, failed, censored, count):
        """Return NUTS's draws by name. Stan's writers each connect to a socket that is given."""
        from httpstan.services import arguments

        names = arguments.function_arguments("hmc_nuts_diag_e_adapt", self.services)
        given = {"data": self._data(0, self.models[0], failed, censored), "init": {}}
        given |= {"random_seed": 1, "num_warmup": count, "num_samples": count}
        usual = (name for name in names if name not in given)
        given |= {name: arguments.lookup_default(arguments.Method.SAMPLE, name) for name in usual}
        with (
            tempfile.TemporaryDirectory() as folder,
            socket.socket(socket.AF_UNIX) as server,
            ThreadPoolExecutor(4) as pool,
        ):
            server.bind(path := f"{folder}/writers")
            server.listen(4)
            server.settimeout(60)

            def read():
                with server.accept()[0] as writer, writer.makefile() as lines:
                    return lines.readlines()

            readers = [pool.submit(read) for _ in range(4)]
            assert self.services.hmc_nuts_diag_e_adapt_wrapper(path, **given) == 0
            messages = [json.loads(line) for reader in readers for line in reader.result()]
        rows = [m["values"] for m in messages if m["topic"] == "sample"]
        rows = [row for row in rows if isinstance(row, dict)]
        return {name: np.array([row[name] for row in rows]) for name in rows[0]}


def _built(program, folder):
    import httpstan.cache
    import httpstan.compile
    from httpstan import models

    def translate(code, name):  # httpstan allows stanc one second, which a busy machine overruns
        return stanc(code, folder, "--name", name, "--print-cpp"), ""

    with (
        mock.patch.object(httpstan.cache, "cache_directory", store.cache_folder),
        mock.patch.object(httpstan.compile, "compile", translate),
    ):
        name = models.calculate_model_name(program)
        with contextlib.suppress(KeyError):
            return models.import_services_extension_module(name)
        asyncio.run(
            models.build_services_extension_module(program, ["-O0", "-g0", "-w", "-std=c++14"])
        )
        return models.import_services_extension_module(name)
