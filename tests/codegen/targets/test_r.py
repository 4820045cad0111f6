import numpy as np
import pytest
from target_runners import in_r, misses, need, ordinary_sets, run_r, tail_rows, written

import symlife as sl


@pytest.fixture(autouse=True)
def _r():
    need("Rscript")


def test_values_in_both_tails(
    tmp_path, awkward, cured, by_quadrature, bounded, inflated, by_series
):
    names = ["lindley_poisson", "lfr_logarithmic", "gamma", "lognormal", "generalized_f"]
    models = [*map(sl.model, names), awkward, cured, by_quadrature, bounded, inflated, by_series]
    models.append(sl.declare("fixed", cdf="erf(x)"))
    cases = [(m, tail_rows(m, ordinary_sets(m)[:1])) for m in models]
    for (model, rows), found in zip(cases, in_r(cases, tmp_path), strict=True):
        assert misses(model, rows, found) == []


def test_the_conventions_are_those_of_base_r(tmp_path):
    written(sl.model("weibull"), tmp_path, "r")
    run_r(
        """
        source("weibull.R")
        outcome <- function(f, ...) {
          warned <- FALSE
          note <- function(w) { warned <<- TRUE; invokeRestart("muffleWarning") }
          value <- withCallingHandlers(f(...), warning = note)
          list(value, is.nan(value), warned)
        }
        alike <- function(name, ...) {
          ours <- outcome(get(name), ...)
          stopifnot(all.equal(ours, outcome(get(name, asNamespace("stats")), ...)))
        }
        inputs <- list(
          list(c(0, 0.5, 1, Inf, -1, NA, NaN), 2, 3), list(1:6 / 7, c(1, 2, 3, 4), c(1, 2)),
          list(0.5, c(a = 1, b = -1), 2), list(numeric(0), 1, 1), list(0.5, numeric(0), 1),
          list(matrix(1:4 / 5, 2), 2L, TRUE), list(0.5, c(NA, 1), 1), list(NA, 1, 1), list(0, 1, 2)
        )
        for (given in inputs) {
          for (as_log in c(FALSE, TRUE)) {
            do.call(alike, c("dweibull", given, log = as_log))
            for (lower in c(FALSE, TRUE)) for (name in c("pweibull", "qweibull")) {
              do.call(alike, c(name, given, lower.tail = lower, log.p = as_log))
            }
          }
        }
        alike("qweibull", c(-1e6, -700, -1, -1e-200), 2, 3, lower.tail = FALSE, log.p = TRUE)
        stopifnot(
          inherits(try(dweibull("1", 1, 1), silent = TRUE), "try-error"),
          all.equal(hweibull(1:3, 2, 3), 2 * (1:3) / 9),
          all.equal(Hweibull(1:3, 2, 3), (1:3 / 3)^2),
          all.equal(Hweibull(c(1e-200, 1), 2, 1, log = TRUE), c(2 * log(1e-200), 0)),
          length(rweibull(c(7, 7), 1, 1:5)) == 2, length(rweibull(0, 1, 1)) == 0,
          identical(outcome(rweibull, 2, c(1, -1), 1)[2:3], list(c(FALSE, TRUE), TRUE))
        )
        set.seed(1)
        stopifnot(ks.test(rweibull(2000, 2, 3), stats::pweibull, 2, 3)$p.value > 0.01)
        """,
        tmp_path,
    )


@pytest.mark.parametrize(
    ("name", "truth"),
    [
        ("lindley_poisson", (0.5, 3.0)),
        ("exponential_geometric", (1e-4, 0.6)),
        ("lognormal", (9, 2)),
    ],
)
def test_fitdistrplus_reaches_the_maximum(tmp_path, name, truth):
    need("fitdistrplus")
    model = sl.model(name)
    times = model.family.ppf(np.random.default_rng(1).random(150), *truth)
    limit = float(np.quantile(times, 0.8))
    times.tofile(tmp_path / "times")
    printed = run_r(
        f"""
        source("{written(model, tmp_path, "r").name}")
        times <- readBin("times", "double", 150)
        start <- {name}_start(times)
        control <- list(reltol = 1e-12, parscale = abs(unlist(start)), ndeps = c(1e-4, 1e-4))
        whole <- fitdistrplus::fitdist(times, "{name}", start = {name}_start, control = control)
        cut <- data.frame(left = pmin(times, {limit}), right = ifelse(times < {limit}, times, NA))
        part <- fitdistrplus::fitdistcens(cut, "{name}", start = start, control = control)
        cat(sprintf("%.8f", c(whole$loglik, part$loglik)))
        """,
        tmp_path,
    )
    fits = sl.fit(model, times), sl.fit(model, np.minimum(times, limit), event=times < limit)
    assert [*map(float, printed.split())] == pytest.approx([f.loglik for f in fits], abs=1e-5)


def test_the_list_for_flexsurv_and_files_side_by_side(tmp_path, awkward):
    domains = {"a": "(1, inf)", "b": "(-inf, 2)", "log": "(-1, 3)", "mu": "real"}
    survival = "exp(-(a + (2 - b)*x + (1 + log)*x**2)*x*exp(mu))"
    written(sl.declare("spread", survival=survival, parameters=domains), tmp_path, "r")
    written(awkward, tmp_path, "r")
    run_r(
        """
        source("spread.R"); source("odd_one.R")
        exp <- log1p <- function(...) stop("a user's function was called")
        dist <- spread_flexsurv
        stopifnot(
          setequal(ls(pattern = "spread"), c(
            paste0(c("d", "p", "q", "r", "h", "H"), "spread"), "spread_start", "spread_flexsurv"
          )),
          setequal(dist$pars, c("a", "b", "log_", "mu")), dist$location == "mu",
          identical(names(formals(dspread)), c("x", dist$pars, "log")),
          setequal(odd_one_flexsurv$pars, c("lambda", "T", "gamma", "theta", "p", "t1")),
          podd_one(qodd_one(0.5, 1, 1, 1, 1, 1, 1), 1, 1, 1, 1, 1, 1) > 0.49
        )
        rm(exp)
        for (z in c(-5, 0, 5)) {
          natural <- lapply(dist$inv.transforms, function(f) f(z))
          stopifnot(is.finite(do.call(dspread, c(1e-9, natural))))
          back <- mapply(function(f, v) f(v), dist$transforms, natural)
          stopifnot(all.equal(back, rep(z, 4)))
        }
        stopifnot(is.finite(do.call(dspread, c(1, as.list(dist$inits(1:9)), log = TRUE))))
        """,
        tmp_path,
    )
