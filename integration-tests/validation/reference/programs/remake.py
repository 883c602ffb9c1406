#!/usr/bin/env -S OPENBLAS_NUM_THREADS=1 OMP_THREAD_LIMIT=1 /usr/bin/python3 -B
"""Computes a stored curve again, prints it as CSV, and fails if it differs from the stored one."""

import argparse
import contextlib
import csv
import io
import math
import sys
from collections.abc import Callable, Iterator
from itertools import islice, zip_longest
from pathlib import Path

import cohesive_beam
import griffith
import staggered
from arrays import Row
from case import Case, read_case

PROGRAMS = Path(__file__).resolve().parent
STORED = PROGRAMS.parent
MESHES = STORED.parent / "meshes"

# The shortest stored figures have six digits. Some are only the rounding error of a zero.
RELATIVE_TOLERANCE = 1e-5
ABSOLUTE_TOLERANCE = 1e-9


def _case(name: str, mesh: str | None = None) -> Case:
    with contextlib.redirect_stdout(io.StringIO()):  # meshio prints an empty line.
        return read_case(PROGRAMS / "cases" / f"{name}.toml", MESHES / mesh if mesh else None)


CURVES: dict[str, Callable[[], Iterator[Row]]] = {
    "concrete-beam": cohesive_beam.curves,
    "plate-1": lambda: staggered.history(_case("plate")),
    "plate-2": lambda: staggered.history(_case("plate", "plate-2.msh.gz")),
    "plate-3": lambda: staggered.history(_case("plate", "plate-3.msh.gz")),
    "shear-asymmetric": lambda: staggered.history(_case("shear-asymmetric")),
    "slab-with-hole": lambda: staggered.history(_case("slab-with-hole")),
    "slanted-notch": lambda: staggered.history(_case("slanted-notch")),
    "tdcb": lambda: staggered.history(_case("tdcb")),
    "tdcb-griffith": lambda: griffith.critical_loads(_case("tdcb"), "crack-path"),
}


def remake(curve: str, rows: int | None) -> list[str]:
    """Prints the first rows of a curve in the stored file's columns, and returns what differs."""
    stored = list(csv.DictReader((STORED / f"{curve}.csv").read_text().splitlines()))
    columns = list(stored[0])
    print(*columns, sep=",")
    differences = []
    pairs = islice(zip_longest(CURVES[curve](), stored), rows)
    for number, (row, expected) in enumerate(pairs, 1):
        if row is not None:
            print(*(f"{row[column]:.9g}" for column in columns), sep=",", flush=True)
        if row is None or expected is None:
            differences.append(f"row {number} is in only one of the two")
            continue
        differences += [
            f"row {number} has {row[column]:.9g} for {column}, and the stored one {value}"
            for column, value in expected.items()
            if not math.isclose(
                row[column], float(value), rel_tol=RELATIVE_TOLERANCE, abs_tol=ABSOLUTE_TOLERANCE
            )
        ]
    return differences


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("curve", choices=CURVES)
    parser.add_argument("--rows", type=int, help="stop after so many rows")
    arguments = parser.parse_args()
    if arguments.rows is not None and arguments.rows < 1:
        parser.error("--rows must be at least 1")
    try:
        differences = remake(arguments.curve, arguments.rows)
    except (OSError, ValueError) as error:
        sys.exit(f"error: {error}")
    if differences:
        sys.exit("\n".join(f"{arguments.curve}: {each}" for each in differences))


if __name__ == "__main__":
    main()
