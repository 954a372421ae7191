"""Decode on two cores. The work is done in helper processes, numpy or isal, free of the GIL."""

from collections import deque
from collections.abc import Callable, Iterator
from itertools import chain, islice
from typing import TypeVar

import numpy as np

from fitsval.children import available_cores

_THREADS = 2  # a run over many files has a worker on every core already
_WAITING = 4 * _THREADS
_Item = TypeVar("_Item")
_Result = TypeVar("_Result")


def each_result(work: Callable[[_Item], _Result], items: Iterator[_Item]) -> Iterator[_Result]:
    """As `map`, so of several failures the first is raised. No thread outlives it."""
    first = list(islice(items, _WAITING // 2))
    if len(first) < _WAITING // 2 or available_cores() == 1:
        yield from map(work, chain(first, items))
        return
    from concurrent.futures import Future, ThreadPoolExecutor

    def quietly(item: _Item) -> _Result:
        with np.errstate(all="ignore"):  # each thread has its own
            return work(item)

    executor = ThreadPoolExecutor(_THREADS)
    waiting: deque[Future[_Result]] = deque()
    try:
        for item in chain(first, items):
            waiting.append(executor.submit(quietly, item))
            if len(waiting) == _WAITING:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    finally:
        executor.shutdown(cancel_futures=True)
