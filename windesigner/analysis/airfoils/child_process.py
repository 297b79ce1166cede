"""Running a calculation in a process of its own.

This is for work that holds Python's lock for long stretches, which would freeze the window from
any thread. The process also gives its memory back when it ends, and can be stopped at once.
"""

import multiprocessing
from collections.abc import Callable, Sequence
from multiprocessing.connection import Connection
from typing import Any, TypeVar

from windesigner.errors import InputError
from windesigner.text.message import msg

Result = TypeVar("Result")

POLL_S = 0.05


def map_in_child(
    function: Callable[..., Result],
    calls: Sequence[tuple[Any, ...]],
    waiting: Callable[[int], None],
) -> list[Result]:
    """The result of a module-level function for each tuple of arguments.

    `waiting` is called every few hundredths of a second with the number of calls done. If it
    raises, the process is stopped. An exception in the process is raised again here.
    """
    context = multiprocessing.get_context("spawn")
    ours, theirs = context.Pipe(duplex=False)
    child = context.Process(target=_serve, args=(theirs, function, calls), daemon=True)
    child.start()
    theirs.close()
    results: list[Result] = []
    try:
        while len(results) < len(calls):
            waiting(len(results))
            if ours.poll(POLL_S):
                answer = ours.recv()
                if isinstance(answer, Exception):
                    raise answer
                results.append(answer)
    except (EOFError, BrokenPipeError):
        raise InputError(
            msg(
                "The calculation stopped before it had finished; the computer may be short of "
                "memory."
            )
        ) from None
    finally:
        child.kill()
        child.join()
        ours.close()
    return results


def _serve(
    answers: Connection, function: Callable[..., object], calls: Sequence[tuple[Any, ...]]
) -> None:
    try:
        for arguments in calls:
            answers.send(function(*arguments))
    except Exception as error:
        answers.send(error)
