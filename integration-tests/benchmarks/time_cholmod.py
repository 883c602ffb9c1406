"""Times CHOLMOD's numeric factorisation on one thread, with the OpenBLAS kernels that suit it best.

usage: time_cholmod.py MATRIX SECONDS

MATRIX has a line "row column value" for each entry of a lower triangle. The one line of output has
the best time in seconds, the sum of the solution for a right-hand side of ones, and the BLAS.
"""
import ctypes
import os
import shutil
import subprocess
import sys
import tempfile
import time

# OpenBLAS falls back on slow kernels for a processor newer than itself, so its choice is one trial.
CORE_TYPES = [None, "Haswell", "SkylakeX"]
ONE_THREAD = {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1", "OMP_THREAD_LIMIT": "1"}

# Even on one thread, GNU OpenMP makes a system call for each of CHOLMOD's parallel loops, which can
# double its time. Preloading these functions gives the speed of a build without OpenMP.
SERIAL_OPENMP = """
void GOMP_parallel(void (*body)(void *), void *data, unsigned count, unsigned flags) { body(data); }
int omp_get_num_threads(void) { return 1; }
int omp_get_thread_num(void) { return 0; }
"""


def blas_name():
    """Asks the BLAS that CHOLMOD is linked to, which may not be the only one loaded."""
    from cvxopt import cholmod

    try:
        configuration = ctypes.CDLL(cholmod.__file__).openblas_get_config
    except AttributeError:
        return "a BLAS other than OpenBLAS"
    configuration.restype = ctypes.c_char_p
    return configuration().decode()


def trial(path, seconds):
    try:
        from cvxopt import cholmod, matrix, spmatrix
    except ImportError:
        sys.exit(f"{sys.executable} has no cvxopt. Install it, or set PYTHON to one that has.")
    with open(path) as lines:
        rows, columns, values = zip(*map(str.split, lines))
    lower = spmatrix(list(map(float, values)), list(map(int, rows)), list(map(int, columns)))
    factor = cholmod.symbolic(lower)
    times = []
    while sum(times) < seconds or len(times) < 3:
        start = time.perf_counter()
        cholmod.numeric(lower, factor)
        times.append(time.perf_counter() - start)
    solution = matrix(1.0, (lower.size[0], 1))
    cholmod.solve(factor, solution)
    print(min(times), sum(solution), blas_name())


def without_openmp(folder):
    """Returns the environment that bypasses OpenMP, which takes Linux and a C compiler."""
    library = os.path.join(folder, "serial.so")
    command = ["cc", "-shared", "-fPIC", "-x", "c", "-", "-o", library]
    if sys.platform == "linux" and shutil.which("cc"):
        if subprocess.run(command, input=SERIAL_OPENMP, text=True).returncode == 0:
            return {"LD_PRELOAD": library}
    print("CHOLMOD's time includes OpenMP's overhead, which flatters the ratio.", file=sys.stderr)
    return {}


def best_trial(path, seconds, settings):
    """Runs each trial in a process of its own, as OpenBLAS chooses its kernels when it loads."""
    lines = []
    for core_type in CORE_TYPES:
        environment = {k: v for k, v in os.environ.items() if not k.startswith("OPENBLAS_")}
        environment.update(settings)
        if core_type:
            environment["OPENBLAS_CORETYPE"] = core_type
        command = [sys.executable, __file__, path, seconds, "--trial"]
        result = subprocess.run(command, env=environment, capture_output=True, text=True)
        if result.returncode == 0:
            lines.append(result.stdout.strip())
        elif core_type is None:  # The others may need instructions that this processor lacks.
            sys.exit(result.stderr.strip())
    print(min(lines, key=lambda line: float(line.split()[0])))


if __name__ == "__main__":
    if sys.argv[3:] == ["--trial"]:
        trial(sys.argv[1], float(sys.argv[2]))
    elif len(sys.argv) == 3:
        with tempfile.TemporaryDirectory() as scratch:
            best_trial(sys.argv[1], sys.argv[2], {**ONE_THREAD, **without_openmp(scratch)})
    else:
        sys.exit(__doc__)
