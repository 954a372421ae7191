"""Run the command line in a process that cannot take much memory, CPU time or disk."""

import os
import resource
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[1]
MEGABYTE = 2**20


def run_capped(*arguments, megabytes=500, cpu_seconds=30, file_bytes=None, cwd=None, env=()):
    """`fitsval ARGUMENTS` as a CompletedProcess with text output.

    Fails if the process is killed, runs out of memory or prints a traceback. `megabytes` caps
    its address space, of which start-up takes about 120; `file_bytes` caps each file it writes.
    """

    def set_caps():
        caps = {
            resource.RLIMIT_AS: megabytes * MEGABYTE,
            resource.RLIMIT_CPU: cpu_seconds,
            resource.RLIMIT_FSIZE: file_bytes,
            resource.RLIMIT_CORE: 0,
        }
        for limit, value in caps.items():
            if value is not None:
                resource.setrlimit(limit, (value, value))

    run = subprocess.run(
        [sys.executable, "-m", "fitsval", *map(str, arguments)],
        capture_output=True,
        text=True,
        cwd=cwd,
        # OpenBLAS would reserve address space for a thread on each core.
        env={**os.environ, "PYTHONPATH": str(ROOT), "OPENBLAS_NUM_THREADS": "1", **dict(env)},
        preexec_fn=set_caps,
        timeout=20 * cpu_seconds,  # ends a process that waits without using the CPU
    )
    assert run.returncode >= 0, f"killed by signal {-run.returncode}: {run.stderr}"
    assert "Traceback" not in run.stderr, run.stderr
    assert "out-of-memory" not in run.stdout, run.stdout
    return run
