import os
import signal
import subprocess
import time
from pathlib import Path

import psutil
import pytest

from fitsval.config.planner import Plan
from fitsval.engine.checker import Checker
from fitsval.engine.settings import Settings
from fitsval.running import pool, run
from fitsval.running.executor import InProcess, Job
from tests.conftest import COMMAND


def misbehave_on(monkeypatch, name, act):
    """Workers are forks, so they inherit this."""
    check = Checker.check

    def patched(self, path, progress=None):
        if path.endswith(name):
            act()
        return check(self, path, progress)

    monkeypatch.setattr(Checker, "check", patched)


@pytest.mark.parametrize("format", ["text", "json"])
def test_output_is_the_same_for_any_number_of_jobs(cli, archive, format):
    results = [cli("data", "--format", format, "-v", "--jobs", jobs) for jobs in (1, 2, 5)]
    assert results[0].status == 1
    assert results[0] == results[1] == results[2] == cli("data", "--format", format, "-v")


@pytest.mark.parametrize(
    ("act", "options", "rule"),
    [
        (lambda: os.kill(os.getpid(), signal.SIGKILL), [], "worker-died"),
        (lambda: os._exit(0), [], "worker-died"),
        (lambda: os.kill(os.getpid(), signal.SIGSTOP), ["--timeout", "3"], "timeout"),
    ],
    ids=["killed", "exited", "stuck"],
)
def test_a_lost_worker_costs_only_its_file(cli, archive, monkeypatch, act, options, rule):
    expected = cli("data", "--format", "json", "--jobs", "1").found
    misbehave_on(monkeypatch, "100.pha", act)
    children = psutil.Process().children()
    result = cli("data", "--format", "json", "--jobs", "2", *options)
    assert result.status == 2
    assert result.found == expected | {"data/100.pha": [f"error fitsval/{rule}"]}
    assert psutil.Process().children() == children


def test_a_pool_is_started_only_for_enough_work(monkeypatch):
    monkeypatch.setattr(run, "available_cores", lambda: 4)

    def executor_for(*sizes):
        jobs = (Job("a", size, Plan(0, Settings())) for size in sizes)
        executor, rest = run._executor_for(jobs, run.Resources(None, None, None, False))
        assert len(list(rest)) == len(sizes)
        return type(executor)

    assert executor_for(10**4, 10**4) is executor_for(10**10) is InProcess
    assert executor_for(*[10**4] * 200) is executor_for(10**9, 10**9) is pool.Pool


def test_a_slow_file_holds_back_a_bounded_number_of_reports(archive, monkeypatch):
    monkeypatch.setattr(pool, "_REPORTS_HELD", 10)
    misbehave_on(monkeypatch, "000.pha", lambda: time.sleep(1))
    plan = Plan(0, Settings())
    jobs = (Job("data/001.pha" if number else "data/000.pha", 1, plan) for number in range(10_000))
    executor = pool.Pool(2, None)
    try:
        next(executor.run(jobs, lambda job, fraction: None))
    finally:
        executor.close()
    assert len(list(jobs)) > 9_800


@pytest.mark.parametrize("jobs", ["1", "2"])
@pytest.mark.parametrize(
    ("ending", "status"), [("interrupt", 130), ("terminate", 143), ("close the pipe", 141)]
)
def test_an_early_end_leaves_no_worker_or_file(
    archive, tmp_path, monkeypatch, jobs, ending, status
):
    Path("list").write_text("data\n" * 10_000)
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    before = sorted(os.listdir())
    with subprocess.Popen(
        [*COMMAND, "@list", "--jobs", jobs, "--output", "report.json"],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        assert process.stdout.readline().startswith(b"data/000.pha: ok")  # written as it goes
        if ending == "close the pipe":
            process.stdout.close()
        else:
            if ending == "interrupt":
                os.killpg(process.pid, signal.SIGINT)
            else:
                process.terminate()
            process.stdout.read()
        assert process.stderr.read() in (b"", b"fitsval: interrupted\n")
    assert (process.returncode, sorted(os.listdir())) == (status, before)
    with pytest.raises(ProcessLookupError):
        os.killpg(process.pid, 0)
