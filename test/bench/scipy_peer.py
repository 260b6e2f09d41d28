"""Times linear_sum_assignment on a square matrix of doubles from standard input."""

import json
import statistics
import sys
import time

import numpy
from scipy.optimize import linear_sum_assignment

size, rounds = map(int, sys.argv[1:])
costs = numpy.frombuffer(sys.stdin.buffer.read()).reshape(size, size).copy()
times = []
for _ in range(rounds):
    started = time.perf_counter()
    _, partners = linear_sum_assignment(costs)
    times.append(1000 * (time.perf_counter() - started))
json.dump({"first": times[0], "warm": statistics.median(times[1:]), "partners": partners.tolist()}, sys.stdout)
