"""Run one job for each item, on this machine's cores or on a dask cluster. No item stops the others."""

from __future__ import annotations

import logging
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from contextlib import ExitStack, contextmanager
from functools import cache, partial
from typing import NamedTuple, TypeVar

from kisocheck.cache import keep_in_memory
from kisocheck.messages import InputError, Place, Problem, Text, barred_path, refuse

_Item = TypeVar("_Item")
_Outcome = TypeVar("_Outcome")
_MOST_PROCESSES = 61  # on Windows
_ONE_AT_A_TIME = threading.Lock()  # the threads of a dask worker share its rulebooks
_REPORT_IT = Text(
    "Check it by itself, and please report the fault.", "単独で照査したうえで、ご報告ください。"
)


class Failed(NamedTuple):
    """A job that gave no outcome: its input is unusable, or else the product or its process failed."""

    problems: tuple[Problem, ...]
    unusable: bool

    def of(self, project: str) -> tuple[Problem, ...]:
        """Among many projects, a problem with no place of its own must still say whose it is."""
        return tuple(each._replace(place=each.place or Place(project)) for each in self.problems)


def run_jobs(
    function: Callable[[_Item], _Outcome],
    items: Sequence[_Item],
    jobs: int | None = None,
    scheduler: str | None = None,
) -> Iterator[tuple[_Item, _Outcome | Failed]]:
    """Each item with its outcome, as they finish. The function, items and outcomes must pickle."""
    job = partial(_attempt, function)
    if scheduler:
        return _on_cluster(partial(_attempt, partial(_on_worker, _product(), function)), items, scheduler)
    count = min(jobs or _cores(), len(items), _MOST_PROCESSES)
    if jobs == 1 or len(items) < 2:
        return _in_turn(job, items)
    return _in_processes(job, deque(items), count)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _attempt(function: Callable[[_Item], _Outcome], item: _Item) -> _Outcome | Failed:
    try:
        return function(item)
    except InputError as error:
        return Failed(tuple(error.problems), unusable=True)
    except Exception as error:
        if barred := barred_path(error):
            return Failed((barred,), unusable=True)
        if os.environ.get("KISOCHECK_DEBUG"):
            raise
        return _fault(f"{type(error).__name__}: {error}")


def _fault(cause: str) -> Failed:
    what = Text(f"kisocheck itself failed ({cause})", f"kisocheck の内部エラーです（{cause}）")
    return Failed((Problem(what, _REPORT_IT),), unusable=False)


def _in_turn(job: Callable[[_Item], _Outcome], items: Sequence[_Item]) -> Iterator[tuple[_Item, _Outcome]]:
    with keep_in_memory():
        yield from ((item, job(item)) for item in items)


@cache
def _keep_rules_loaded() -> ExitStack:
    """For the rest of a worker's life. They are kept by the content of their files, so an edit is still seen."""
    kept = ExitStack()
    kept.enter_context(keep_in_memory())
    return kept


def _in_processes(
    job: Callable[[_Item], _Outcome | Failed], waiting: deque[_Item], count: int
) -> Iterator[tuple[_Item, _Outcome | Failed]]:
    """A process that dies takes the whole pool down, so the jobs then running are tried again one by one."""
    while waiting:
        running: dict[Future[_Outcome | Failed], _Item] = {}
        others = set(multiprocessing.active_children())
        pool = ProcessPoolExecutor(count, multiprocessing.get_context("spawn"), _start_process)
        try:
            while waiting or running:
                while waiting and len(running) < count:
                    with _ctrl_c_held_back():
                        future = pool.submit(job, waiting[0])
                        running[future] = waiting.popleft()
                for future in wait(running, return_when=FIRST_COMPLETED).done:
                    outcome = future.result()
                    yield running.pop(future), outcome
        except BrokenProcessPool as error:
            for item in running.values():
                if count == 1:
                    yield item, _fault(type(error).__name__)
                else:
                    yield from _in_processes(job, deque([item]), 1)
        finally:
            for process in set(multiprocessing.active_children()) - others if running else ():
                process.terminate()
            pool.shutdown(cancel_futures=True)


@contextmanager
def _ctrl_c_held_back() -> Iterator[None]:
    """A process started meanwhile inherits this, and so prints no traceback if it is interrupted while it loads."""
    if not hasattr(signal, "pthread_sigmask") or threading.current_thread() is not threading.main_thread():
        yield
        return
    pressed: list[int] = []  # the mask is only this thread's, and another may take the signal
    handler = signal.signal(signal.SIGINT, lambda number, _: pressed.append(number))
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)
        signal.signal(signal.SIGINT, handler)
        if pressed:
            signal.raise_signal(signal.SIGINT)


def _start_process() -> None:
    """Ctrl-C is the parent's to report, and a killed parent leaves no process behind."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    _keep_rules_loaded()

    def leave_with_parent() -> None:
        parent = multiprocessing.parent_process()
        assert parent
        parent.join()
        os._exit(1)

    threading.Thread(target=leave_with_parent, daemon=True).start()


def _product() -> str:
    from kisocheck.studies.fingerprints import of_product  # a new process loads only what its job needs

    return of_product()


def _on_worker(product: str, function: Callable[[_Item], _Outcome], item: _Item) -> _Outcome:
    if product != _product():
        raise refuse(
            Text(
                "a worker of the cluster has another kisocheck or other rules",
                "クラスターのワーカーの kisocheck またはルールが異なります",
            ),
            Text(
                "Install the same version on every worker, and restart them.",
                "すべてのワーカーに同じ版をインストールし、再起動してください。",
            ),
        )
    with _ONE_AT_A_TIME:
        _keep_rules_loaded()
        return function(item)


@contextmanager
def _dask_kept_quiet() -> Iterator[None]:
    """It logs tracebacks when its scheduler goes away, which we say in one line."""
    earlier = logging.root.manager.disable
    logging.disable(earlier if os.environ.get("KISOCHECK_DEBUG") else logging.ERROR)
    try:
        yield
    finally:
        logging.disable(earlier)


def _on_cluster(
    job: Callable[[_Item], _Outcome | Failed], items: Sequence[_Item], address: str
) -> Iterator[tuple[_Item, _Outcome | Failed]]:
    """The scheduler gives the jobs of a lost worker to another."""
    try:
        from distributed import Client, as_completed
    except ImportError:
        raise refuse(
            Text("--scheduler needs dask.distributed", "--scheduler には dask.distributed が必要です"),
            Text(
                'Install the extra: pip install ".[cluster]"', 'pip install ".[cluster]" で追加してください。'
            ),
        ) from None
    unreachable = refuse(
        Text(f"no dask scheduler answers at {address}", f"{address} の dask スケジューラーが応答しません"),
        Text(
            "Check that it is running, and its address, as in tcp://HOST:8786.",
            "稼働しているか、アドレスが tcp://HOST:8786 の形式かを確認してください。",
        ),
    )
    try:
        client = Client(address, timeout=10, set_as_default=False)
    except (OSError, ValueError):
        raise unreachable from None
    with _dask_kept_quiet(), client:
        by_future = {client.submit(job, item, pure=False): item for item in items}
        for future in as_completed(by_future, loop=client.loop):
            if future.cancelled():
                raise unreachable
            try:
                outcome = future.result()
            except Exception as error:  # it killed one worker after another, or kisocheck is not there
                outcome = _fault(f"{type(error).__name__}: {error}")
            yield by_future[future], outcome
