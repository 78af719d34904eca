#!/usr/bin/env python3
"""Checks that no bound of `exact` is above a published height or a packing of the record book.

Usage: exact_bounds.py [EVALUATIONS]

It runs all four variants of every instance in shared/benchmarks that `exact` searches. The larger
ones get only the host's bound, which the test cli_published_bounds checks.
"""
import json
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from itertools import product

from compare import BENCHMARKS, STRIPBENCH, read_csv

MOST_ITEMS = 200
# Their sizes were rounded after the sheet was cut, so its height may be out of reach.
NOMINAL = {"nicepath", "nicepath_200"}


def published_heights():
    """Yields the family, the instance, whether items turn, whether cuts are made, and a height."""
    for row in read_csv("index.csv"):
        if row["family"] not in NOMINAL:
            yield row["family"], row["instance"], False, False, row["optimum"]
    for row in read_csv("published-bwmv.csv"):
        yield row["family"], row["instance"], False, False, row["best"]
    for row in read_csv("published.csv"):
        yield row["family"], row["instance"], row["rotation"] == "yes", False, row["best_height"]
    for row in read_csv("published-guillotine.csv"):
        yield row["family"], row["instance"], row["rotation"] == "yes", True, row["best"]


def check(family, names, rotate, guillotine, evaluations):
    """Returns how many bounds are above the host's, and a line for each that is too high."""
    options = ["--rotate"] * rotate + ["--guillotine"] * guillotine
    output = subprocess.check_output(
        [STRIPBENCH, "pack", *(BENCHMARKS / family / f"{name}.txt" for name in names), *options,
         "-a", "exact", "--order", "random-turned", "--evaluations", evaluations, "--json"])
    results = dict(zip(names, map(json.loads, output.splitlines()), strict=True))
    heights = [(name, result.get("best_known")) for name, result in results.items()]
    heights += [(name, height) for of, name, turned, cut, height in published_heights()
                if of == family and name in results and turned <= rotate and cut >= guillotine]
    faults = [f"{name} {' '.join(options)}: the bound {results[name]['lower_bound']} > {height}"
              for name, height in heights
              if height and results[name]["lower_bound"] > float(height)]
    return sum(result["bound_source"] != "host" for result in results.values()), faults


def main():
    evaluations = sys.argv[1] if len(sys.argv) > 1 else "5000"
    families = {}
    for row in read_csv("index.csv"):
        if int(row["items"]) <= MOST_ITEMS:
            families.setdefault(row["family"], []).append(row["instance"])
    jobs = [(family, families[family], rotate, guillotine, evaluations)
            for family, rotate, guillotine in product(families, (False, True), (False, True))]
    with ThreadPoolExecutor(2) as pool:
        raised, faults = zip(*pool.map(lambda job: check(*job), jobs))
    faults = sum(faults, [])
    print(*faults, f"{sum(len(job[1]) for job in jobs)} runs, {sum(raised)} with a bound above the "
          f"host's, and {len(faults)} with one that is too high", sep="\n")
    sys.exit(1 if faults else 0)


if __name__ == "__main__":
    main()
