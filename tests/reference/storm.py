"""Checks `upset-lab prism` in the Storm model checker, and prints the relative differences.

Run `python3 storm.py PATH_TO_UPSET_LAB`; it needs stormpy 2.
"""

import json
import subprocess
import sys
import tempfile

import stormpy


def upset_lab(command: str, link: str) -> dict:
    return json.loads(subprocess.check_output([sys.argv[1], command, f"#{link}", "--json"]))


def differences(link: str) -> dict[str, float]:
    export, ours = upset_lab("prism", link), upset_lab("detect", link)
    ours["p_d_times_mean_latency"] = ours["p_d"] * ours["mean_latency"]
    with tempfile.NamedTemporaryFile("w", suffix=".prism") as file:
        file.write(export["model"])
        file.flush()
        program = stormpy.parse_prism_program(file.name, prism_compatibility=True)
    names = [line.split('"')[1] for line in export["properties"].splitlines()]
    properties = stormpy.parse_properties(export["properties"], context=program)
    model = stormpy.build_model(program, properties=properties)
    found = {}
    for name, formula in zip(names, properties, strict=True):
        if name in ours:
            result = stormpy.model_checking(model, formula)
            found[name] = abs(float(result[model.initial_states[0]]) / ours[name] - 1)
    return found


if __name__ == "__main__":
    for case in ["t_p=0", *(f"erlang_order={k}" for k in (20, 200)), "t_v=0.5&erlang_order=200"]:
        print(case, {name: f"{value:.1e}" for name, value in differences(case).items()})
