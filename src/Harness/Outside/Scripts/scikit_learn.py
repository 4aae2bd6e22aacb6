"""scikit-learn's LARS and coordinate descent as outside solvers of slog.

docs/outside-solvers.md has the protocol.
"""

from __future__ import annotations

import math
import sys
import time
import warnings
from typing import Any, NamedTuple

import numpy as np
import sklearn
from sklearn.exceptions import ConvergenceWarning
from sklearn.linear_model import enet_path, lars_path

Array = Any


class Request(NamedTuple):
    number: int
    x: Array
    y: Array
    lambda1: float
    lambda2: float
    limit: int
    settings: dict[str, str]

    def uses_gram(self) -> bool:
        n, p = self.x.shape
        choice = self.settings["gram"]
        return choice == "always" or (choice == "auto" and n > p)


class Reply(NamedTuple):
    status: str
    iterations: int
    seconds: float
    coefficients: Array


def read_doubles(count: int) -> Array:
    data = sys.stdin.buffer.read(8 * count)
    if len(data) < 8 * count:
        raise EOFError
    return np.frombuffer(data, "<f8").astype(np.float64)


def read_request() -> Request:
    number, n, p, lambda1, lambda2, limit, length = read_doubles(7).tolist()
    n, p = int(n), int(p)
    words = sys.stdin.buffer.read(int(length)).decode().split()
    settings = dict(word.split("=") for word in words)
    x = read_doubles(n * p).reshape((n, p), order="F")
    y = read_doubles(n)
    read_doubles(p)  # the groups, which scikit-learn has no use for
    return Request(int(number), x, y, lambda1, lambda2, int(limit), settings)


def lars(request: Request) -> Reply:
    x, y = request.x, request.y
    n, p = x.shape
    # lars_path stops within 1.2e-7 of alpha, whatever the units of y.
    # A power of two makes that negligible, and changes no digit.
    size = request.lambda1 or 64 * float(np.abs(x.T @ y).max()) or 1.0
    scale = 2.0 ** (20 - math.frexp(size / n)[1])
    y, alpha = y * scale, request.lambda1 / n * scale
    # It sizes its factor by max_iter where p is larger.
    steps = min(request.limit, 1000 + 50 * min(n, p))
    gram = request.uses_gram()

    started = time.perf_counter()
    reached, active, b, iterations = lars_path(
        x, y, Gram=x.T @ x if gram else None, alpha_min=alpha,
        method="lasso", max_iter=steps, copy_X=False, copy_Gram=False,
        return_path=False, return_n_iter=True)
    seconds = time.perf_counter() - started

    if reached[0] <= alpha + 1e-6 or len(active) == p:
        status = "converged"
    else:
        status = "iteration_limit" if iterations >= request.limit \
            else "stalled"
    return Reply(status, iterations, seconds, b / scale)


def coordinate_descent(request: Request) -> Reply:
    x, y = request.x, request.y
    total = request.lambda1 + request.lambda2
    alphas = np.array([total / len(y)])
    tolerance = float(request.settings["tolerance"])
    gram = request.uses_gram()

    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        started = time.perf_counter()
        _, b, _, iterations = enet_path(
            x, y, l1_ratio=request.lambda1 / total if total else 1.0,
            alphas=alphas, precompute=x.T @ x if gram else False,
            Xy=x.T @ y if gram else None, copy_X=False, check_input=False,
            tol=tolerance, max_iter=min(request.limit, 2**31 - 1),
            return_n_iter=True)
        seconds = time.perf_counter() - started

    cut_off = any(each.category is ConvergenceWarning for each in caught)
    status = "iteration_limit" if cut_off else "converged"
    return Reply(status, iterations[0], seconds, b[:, 0])


def answer(request: Request) -> list[object]:
    solve = {"sklearn-lars": lars, "sklearn-cd": coordinate_descent}
    try:
        reply = solve[request.settings["solver"]](request)
    except Exception as error:
        return ["failed", f"{type(error).__name__}:", *str(error).split()]
    return [*reply[:3], *reply.coefficients.tolist()]


def main() -> None:
    warnings.simplefilter("ignore")
    print(f"ready scikit-learn {sklearn.__version__}",
          f"with NumPy {np.__version__}", flush=True)
    while True:
        try:
            request = read_request()
        except EOFError:
            return
        print(request.number, *answer(request), flush=True)


if __name__ == "__main__":
    main()
