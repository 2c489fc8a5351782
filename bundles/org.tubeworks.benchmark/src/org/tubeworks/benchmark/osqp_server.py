"""Solves a series of quadratic programs with OSQP, for the benchmark of Tubeworks.

Standard input and output carry arrays: a big-endian 32-bit length, then that many doubles.
A request is P and A in compressed rows (start, column, value; all empty if they are as before),
then q, l, u and a guess. The answer is [outcome, first seconds, all seconds], then x.
"""

import struct
import sys
import time

import numpy as np
import osqp
from scipy import sparse

SOLVED, INFEASIBLE, FAILED = 0, 1, 2
# OSQP's default, and then what it takes to pass the controller's check of the constraints.
TOLERANCES = (1e-3, 1e-5, 1e-7, 1e-9)
MOST_VIOLATION = 5e-7

source, sink = sys.stdin.buffer, sys.stdout.buffer
sys.stdout = sys.stderr


def read():
    head = source.read(4)
    if not head:
        sys.exit()
    return np.frombuffer(source.read(8 * struct.unpack(">i", head)[0]), ">f8").astype(float)


def write(*arrays):
    for values in arrays:
        sink.write(struct.pack(">i", len(values)) + np.asarray(values, ">f8").tobytes())
    sink.flush()


def matrix(start, column, value, width):
    rows = (value, column.astype(np.int32), start.astype(np.int32))
    return sparse.csr_matrix(rows, shape=(len(start) - 1, width))


write([int(part) for part in osqp.__version__.split(".")[:2]])
while True:
    quadratic, constraints = [read() for _ in range(3)], [read() for _ in range(3)]
    q, lower, upper, guess = (read() for _ in range(4))
    size = len(q)
    is_new = len(quadratic[0]) > 0
    if is_new:
        p = matrix(*quadratic, size).tocsc()
        # The bounds of the variables follow those of the rows. Free ones need no row.
        every_row = sparse.vstack([matrix(*constraints, size), sparse.identity(size)], "csr")
    limited = np.isfinite(lower) | np.isfinite(upper)
    is_new = is_new or (limited & ~kept).any()
    if is_new:
        kept = limited
        a = every_row[kept].tocsc()
    lower, upper, guess = lower[kept], upper[kept], np.nan_to_num(guess)

    begun = time.perf_counter()
    if is_new:
        solver = osqp.OSQP()
        solver.setup(p, q, a, lower, upper, verbose=False, max_iter=100000)
    else:
        solver.update(q=q, l=lower, u=upper)
    if len(guess) > 0:
        solver.warm_start(x=guess)
    seconds = [time.perf_counter() - begun]
    outcome = FAILED
    for tolerance in TOLERANCES:
        solver.update_settings(eps_abs=tolerance, eps_rel=tolerance)
        begun = time.perf_counter()
        result = solver.solve(raise_error=False)
        seconds.append(time.perf_counter() - begun)
        if result.info.status != "solved":
            outcome = INFEASIBLE if "primal infeasible" in result.info.status else FAILED
            break
        values = a @ result.x
        if np.maximum(lower - values, values - upper).max(initial=0) <= MOST_VIOLATION:
            outcome = SOLVED
            break
    write([outcome, sum(seconds[:2]), sum(seconds)], result.x if outcome == SOLVED else [])
