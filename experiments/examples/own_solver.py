"""Proximal gradient descent for the lasso, as an outside solver of slog."""

import sys
import time
from typing import Any

import numpy as np


def solve(x: Any, y: Any, lam: float, limit: int, tolerance: float) -> Any:
    step = 1 / np.linalg.norm(x, 2) ** 2
    b = np.zeros(x.shape[1])
    for iteration in range(1, limit + 1):
        z = b + step * (x.T @ (y - x @ b))
        b, previous = np.sign(z) * np.maximum(np.abs(z) - step * lam, 0), b
        if np.linalg.norm(b - previous) <= tolerance * np.linalg.norm(b):
            return "converged", iteration, b
    return "iteration_limit", limit, b


def doubles(count: float) -> Any:
    return np.frombuffer(sys.stdin.buffer.read(8 * int(count)), "<f8")


print("ready NumPy", np.__version__, flush=True)
while len(header := doubles(7)) == 7:
    number, n, p, lam, lam2, limit, length = header
    arguments = sys.stdin.buffer.read(int(length)).decode()
    x = doubles(n * p).reshape((int(n), int(p)), order="F")
    y, groups = doubles(n), doubles(p)
    if lam2 > 0 or groups.any():
        print(int(number), "failed this solves only the lasso", flush=True)
        continue

    started = time.perf_counter()
    status, iterations, b = solve(x, y, lam, int(limit), float(arguments))
    seconds = time.perf_counter() - started
    print(int(number), status, iterations, seconds, *b.tolist(), flush=True)
