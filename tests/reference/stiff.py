"""Writes stiff.json: the seven-state model at extreme parameters, in 150-digit arithmetic.

It uses plain matrix exponentials and inverses, and shares nothing with the Rust solver.
Run `python3 stiff.py [CASES] > stiff.json`; it needs mpmath.
"""

import json
import math
import random
import sys

from mpmath import expm, eye, floor, matrix, mp, mpf

mp.dps = 150
STATES = ["NF", "F", "FB", "E", "ENF", "D1", "D2"]
TIME, ERROR_TIME = 7, 8


def generator(p: dict[str, mpf], phase: str) -> matrix:
    work, test = phase == "t_n", p["omega"] * (phase == "t_p")
    h = matrix(9, 9)
    h[0, 1] = p["lambda"] * p["nu"] / (p["mu"] + p["nu"])
    h[0, 2] = p["lambda"] * p["mu"] / (p["mu"] + p["nu"])
    h[1, 2] = h[3, 4] = p["mu"]
    h[2, 1] = h[4, 3] = p["nu"]
    h[1, 3] = (1 - p["c"]) * p["alpha"] * work
    h[1, 6] = p["c"] * p["alpha"] * work + test
    h[3, 5] = p["beta"] * work + test
    h[4, 5] = p["gamma"] * work
    for state in range(5):
        h[state, state] = -sum(h[state, to] for to in range(7))
        h[state, TIME] = 1
        h[state, ERROR_TIME] = int(state >= 3)
    return h


def solve(given: dict[str, float], times: list[float]) -> dict[str, object]:
    p = {key: mpf(value) for key, value in given.items()}
    period = p["t_n"] + p["t_v"] + p["t_p"]

    def within_cycle(left: mpf) -> matrix:
        effect = eye(9)
        for phase in ("t_n", "t_v", "t_p"):
            effect *= expm(generator(p, phase) * max(0, min(left, p[phase])))
            left -= p[phase]
        return effect

    cycle = within_cycle(period)

    def states(time: float) -> dict[str, float]:
        count = floor(time / period)
        effect = cycle ** int(count) * within_cycle(time - count * period)
        return {"t": time} | {name: float(effect[0, i]) for i, name in enumerate(STATES)}

    totals = (eye(5) - cycle[:5, :5]) ** -1 * cycle[:5, 5:]
    p_d, to_detection, latency = totals[0, 0], totals[0, TIME - 5], totals[3, ERROR_TIME - 5]
    count = math.floor(given["task_time"] / (given["t_n"] + given["t_v"] + given["t_p"]))
    at_output = cycle**count * within_cycle(p["t_n"])
    scalars = {
        "max_pe": at_output[0, 3] + at_output[0, 4],
        "p_d": p_d,
        "mean_time_to_detection": to_detection,
        "mean_latency": totals[0, ERROR_TIME - 5] / p_d,
        "mean_latency_from_cycle_start": latency,
        "latency_loss": 2 * p_d * latency,
        "loss_fraction": (p["t_v"] + p["t_p"]) / period + 2 * p_d * latency / to_detection,
    }
    return {key: float(x) for key, x in scalars.items()} | {"states": [states(t) for t in times]}


def decades(low: float, high: float) -> float:
    return float(f"{10 ** random.uniform(low, high):.3g}")


def case() -> str:
    given = {key: decades(-9, 9) for key in ("mu", "nu", "alpha", "beta", "gamma", "omega")}
    given |= {key: decades(-8, 8) for key in ("t_n", "t_p", "t_v")}
    given |= {"lambda": decades(-18, 3), "c": decades(-3, -0.001), "task_time": decades(0, 15)}
    times = [decades(-9, 0), decades(0, 8), decades(8, 15)]
    return json.dumps({"detection": given | {"times": times}, "expect": solve(given, times)})


if __name__ == "__main__":
    random.seed(1982)
    cases = [case() for _ in range(int(sys.argv[1]) if sys.argv[1:] else 100)]
    print('{"origin": "stiff.py: mpmath, 150 digits", "cases": [\n' + ",\n".join(cases) + "\n]}")
