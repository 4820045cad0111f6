"""Ambiguous notation: a reading is one answer to each question that comes up on the way."""

from collections import deque
from collections.abc import Callable, Mapping, Sequence
from typing import TypeVar

from symlife.errors import FormulaError

T = TypeVar("T")
MAX_READINGS = 48


class Choices:
    def __init__(self, taken: Mapping[str, int]) -> None:
        self.taken = taken
        self.asked: dict[str, Sequence[str]] = {}

    def pick(self, question: str, options: Sequence[str]) -> int:
        """Return the place of this reading's option. The same question gets the same answer."""
        if len(options) < 2:
            return 0
        self.asked[question] = options
        return min(self.taken.get(question, 0), len(options) - 1)

    def among(self, question: str, options: Sequence[str]) -> str:
        return options[self.pick(question, options)]

    @property
    def notes(self) -> tuple[str, ...]:
        return tuple(f"{q} as {self.among(q, options)}" for q, options in list(self.asked.items()))


def each_way(read: Callable[[Choices], T]) -> tuple[list[T], bool]:
    """Return the results, the likeliest first, and whether they are all.

    A way that cannot be read to its end is no reading. If none can, the first error is raised.
    """
    queue: deque[dict[str, int]] = deque([{}])
    seen: set[frozenset[tuple[str, int]]] = set()
    results, errors = list[T](), list[FormulaError]()
    while queue and len(results) < MAX_READINGS and len(errors) < MAX_READINGS:
        choices = Choices(queue.popleft())
        try:
            results.append(read(choices))
        except FormulaError as error:
            errors.append(error)
        for question, options in choices.asked.items():
            for answer in range(1, len(options)) if question not in choices.taken else ():
                other = {**choices.taken, question: answer}
                if frozenset(other.items()) not in seen:
                    seen.add(frozenset(other.items()))
                    queue.append(other)
    if not results:
        raise errors[0]
    return results, not queue
