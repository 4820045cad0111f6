"""Search one statement for a counterexample: cheaply for suspects, and carefully to confirm one."""

from collections import Counter
from collections.abc import Iterable
from itertools import islice, product
from typing import NamedTuple

import sympy as sp

from symlife.domain import Domain
from symlife.verify import margins, point_comparison
from symlife.verify.corners import Corners
from symlife.verify.numeric import FAILURES, Evaluator, ExhaustedError
from symlife.verify.point_comparison import SEARCH_DIGITS, Kind, Outcome, outcome_at
from symlife.verify.points import GENERIC, Point, Space
from symlife.verify.statement import Statement
from symlife.verify.verdict import Counterexample, Verdict


class Effort(NamedTuple):
    """Work is in an ``Evaluator``'s steps, of which a second holds about half a million."""

    generic: int  # points that must agree; twice as many where they are cheap
    costly_digits: int
    work_a_point: float  # for a generic point, and to confirm a suspect
    corners: int
    work_on_corners: float

    def shared(self, count: float) -> "Effort":
        """Return the effort for each of several statements of one claim."""
        share = count**0.75
        corners, work = int(self.corners / share), self.work_on_corners / share
        return self._replace(corners=corners, work_on_corners=work)


FULL = Effort(3, point_comparison.COSTLY_DIGITS, 5e6, 300, 6e5)
QUICK = Effort(2, SEARCH_DIGITS, 8e5, 50, 6e4)
_WITNESS_POINTS, _WITNESS_REACHES = 120, (0.45, 0.7, 1.0, 2.0, 1.5, 3.0, 0.9, 2.0)
_CONFIRMING_DIGITS = 8


class Search:
    def __init__(self, statement: Statement, seed: int, effort: Effort) -> None:
        self.statement, self.seed, self.effort = statement, seed, effort
        self.space = Space(statement)
        self.digits = point_comparison.digits_for(statement)
        if statement.is_costly and statement.unit is None:
            self.digits = effort.costly_digits
        self.agreed: list[Point] = []
        self.excused: list[tuple[Point, Outcome]] = []
        self.failure: tuple[Point, Outcome] | None = None
        self._troubles: Counter[str] = Counter()
        self._doubt = ""  # why a plain suspect was neither confirmed nor cleared
        self._left_to_confirm = 2 * effort.work_a_point
        self._generic = self._spent = 0.0

    def verdict(self) -> Verdict:
        self._in_the_middle()
        if not self.failure and self.space.symbols and (self.agreed or not self._troubles):
            self._in_corners()
        if not self.failure and self.excused and not self.agreed and not self._troubles:
            self.failure = self._confirmed(*self.excused[0])
        if self.failure:
            return self._refuted(*self.failure)
        if self._doubt:
            return Verdict("undecided", f"a likely counterexample was not confirmed: {self._doubt}")
        if len(self.agreed) >= (self.effort.generic if self.space.symbols else 1):
            return Verdict("agrees", self._evidence())
        if self._troubles or self.excused:
            cause = self._troubles.most_common(1)[0][0] if self._troubles else "it is not finite"
            return Verdict("undecided", f"too few points could be evaluated: {cause}")
        return Verdict("undecided", "too few points were found that meet the conditions")

    def witness(self) -> Verdict:
        evaluator = Evaluator(self.effort.work_a_point)
        try:
            points = self.space.generic(self.seed, evaluator, _WITNESS_REACHES)
            for point in islice(points, _WITNESS_POINTS):
                if self._is_witness(point):
                    return Verdict("agrees", f"holds at {point}")
        except ExhaustedError:
            pass
        return Verdict("undecided", "no point was found at which it holds")

    def _is_witness(self, point: Point) -> bool:
        try:
            evaluators = (Evaluator(self.effort.work_a_point), self._careful(point))
            outcomes = (outcome_at(self.statement, point, e, self.digits) for e in evaluators)
            return all(outcome.kind is Kind.HOLDS for outcome in outcomes)
        except FAILURES:
            return False

    def divergence(self) -> Point | None:
        """Return a point at which the model's integral was excused for being infinite."""
        suspects = [pair for pair in self.excused if pair[1].kind is Kind.ABSENT]
        suspects.sort(key=lambda pair: self.space.reach(pair[0]))
        return next((pair[0] for pair in suspects[:3] if self._confirmed(*pair)), None)

    def _in_the_middle(self) -> None:
        wanted = self.effort.generic * (1 if self.statement.is_costly else 2)
        points = self.space.generic(self.seed, Evaluator(self.effort.work_a_point))
        try:
            for point in islice(points, 3 * wanted + 4):
                self._visit(point, self.effort.work_a_point, self.digits, is_generic=True)
                if self.failure or len(self.agreed) == wanted:
                    break
                if self._spent > self.effort.work_a_point * (1 + len(self.agreed)):
                    break
        except ExhaustedError as error:
            self._troubles[str(error)] += 1
        self._generic = len(self.agreed)

    def _in_corners(self) -> None:
        usual = self._spent / max(len(self.agreed) + len(self.excused), 1)
        # An identity that is false is nearly always false everywhere. A shape or an order is not.
        work = self.effort.work_on_corners * (3 if self.statement.right is None else 1)
        work, self._spent = max(work, usual), 0
        each = max(work / 12, min(usual, work / 2))
        digits = min(self.digits, SEARCH_DIGITS) if self.statement.is_costly else self.digits
        bases = self.agreed[:3] or self._any_points()
        if bases:
            self._visit_all(Corners(self.space, self.seed, bases), work, each, digits)
        if self.statement.right is None and not self.failure:
            starts = [point for point in self.agreed if point.edge is None][:24]
            pockets = margins.pockets(self.space, starts, Evaluator(work / 2))
            self._visit_all(pockets, self._spent + work, each, digits)

    def _any_points(self) -> list[Point]:
        found = []
        for number in range(20):
            try:
                found.append(Point(self.space.draw((self.seed, number), GENERIC[0])))
            except FAILURES:
                continue
        return found[:3]

    def _visit_all(self, points: Iterable[Point], work: float, each: float, digits: int) -> None:
        seen: set[str] = set()
        try:
            for point in islice(points, 3 * self.effort.corners):
                if self.failure or self._spent > work or len(seen) >= self.effort.corners:
                    return
                if (name := str(point.values)) not in seen and self._allows(point, each):
                    seen.add(name)
                    self._visit(point, each, digits)
        except ExhaustedError:
            return

    def _allows(self, point: Point, work: float) -> bool:
        evaluator = Evaluator(work)
        try:
            return self.space.allows(point, evaluator)
        except ExhaustedError:
            return False
        finally:
            self._spent += evaluator.spent

    def _visit(self, point: Point, work: float, digits: int, is_generic: bool = False) -> None:
        evaluator = Evaluator(work)
        try:
            outcome = outcome_at(self.statement, point, evaluator, digits)
        except FAILURES as error:
            self._troubles[str(error) or "a side cannot be evaluated"] += 1
            return
        finally:
            self._spent += evaluator.spent
        if outcome.kind is Kind.HOLDS:
            self.agreed.append(point)
        elif self._counts(point, outcome):
            if not is_generic and self.agreed:
                point, outcome = self._tamed(point, outcome, work, digits)
            self.failure = self._confirmed(point, outcome, is_generic)
        else:
            self.excused.append((point, outcome))

    def _tamed(
        self, point: Point, outcome: Outcome, work: float, digits: int
    ) -> tuple[Point, Outcome]:
        """Put back every coordinate that need not be extreme, for an example that is clear."""
        for symbol in (symbol for symbol in self.space.symbols if symbol != point.edge):
            evaluator = Evaluator(work)
            try:
                values = self.space.moved(point.values, symbol, self.agreed[0].values[symbol])
                tamer = point._replace(values=values)
                if values != point.values and self.space.allows(tamer, evaluator):
                    found = outcome_at(self.statement, tamer, evaluator, digits)
                    point, outcome = (
                        (tamer, found) if found.kind is outcome.kind else (point, outcome)
                    )
            except FAILURES:
                continue
            finally:
                self._spent += evaluator.spent
        return point, outcome

    def _counts(self, point: Point, outcome: Outcome) -> bool:
        if outcome.kind is Kind.ABSENT:
            return self.statement.everywhere or self._claims_existence(point)
        return outcome.kind is Kind.FAILS

    def _claims_existence(self, point: Point) -> bool:
        """Tell whether a stated bound faces the way in which the integral comes to diverge.

        So "k > 0.5" says where a mean exists, and says it wrongly; "x > 0" and "k > 0" do not.
        """
        for symbol, side in product(self.space.symbols, (1, -1)):
            if self._is_bounded(point, symbol, side):
                here = self.space.position(symbol, point.values)
                for step in (0.5, 1.5, 4, 12):
                    moved = Point(self.space.shifted(point.values, symbol, here - side * step))
                    if self.kind_at(moved) is Kind.HOLDS:
                        return True
        return False

    def _is_bounded(self, point: Point, symbol: sp.Symbol, side: int) -> bool:
        given, natural = self.space.ranges[symbol], self.statement.scope.domains.get(symbol.name)
        if isinstance(given, Domain) and natural and given[side > 0] != natural[side > 0]:
            return True
        far = self.space.shifted(point.values, symbol, side * 20.0)
        try:
            return not all(Evaluator().holds(test, far) for test in self.statement.conditions)
        except FAILURES:
            return False

    def kind_at(self, point: Point) -> Kind | None:
        """Return what a cheap look finds, whatever the conditions."""
        evaluator = Evaluator(self.effort.work_a_point / 10)
        try:
            return outcome_at(self.statement, point, evaluator, SEARCH_DIGITS).kind
        except FAILURES:
            return None
        finally:
            self._spent += evaluator.spent

    def _careful(self, point: Point) -> Evaluator:
        work = min(self._left_to_confirm, self.effort.work_a_point * 1.5)
        return Evaluator(work, careful=True, reach=self.space.reach(point))

    def _confirmed(
        self, point: Point, suspect: Outcome, is_generic: bool = False
    ) -> tuple[Point, Outcome] | None:
        """Two evaluations must give the same values, one or both of them careful."""
        evaluator, digits = self._careful(point), max(self.digits, SEARCH_DIGITS + 3)
        try:
            if not self.space.allows(point, evaluator):
                return None
            for more in (0, _CONFIRMING_DIGITS):
                outcome = outcome_at(self.statement, point, evaluator, digits + more)
                if outcome.kind is Kind.HOLDS:
                    self.agreed.append(point)
                if outcome.kind is not suspect.kind:
                    return None
                pairs = zip(suspect[1:], outcome[1:], strict=True)
                if all(point_comparison.are_close(a, b, SEARCH_DIGITS) for a, b in pairs):
                    return point, outcome
                suspect = outcome
            raise ArithmeticError("the values changed with the precision")
        except FAILURES as error:
            if is_generic:
                self._doubt = str(error)
            return None
        finally:
            self._left_to_confirm -= evaluator.spent

    def _refuted(self, point: Point, outcome: Outcome) -> Verdict:
        true, printed = point_comparison.shown(outcome.left, outcome.right)
        if self.statement.is_reversed:
            true, printed = printed, true
        example = Counterexample(point.shown, true, printed, self.statement.model)
        reason = (
            "it fails at this point" if self.statement.right is None else "the two sides differ"
        )
        return Verdict("refuted", reason, counterexample=example)

    def _evidence(self) -> str:
        statement = self.statement
        if statement.unit is not None:
            within = f", within {statement.tolerance:g}" if statement.tolerance else ""
            return f"equal to the digits printed{within}"
        corners = len(self.agreed) - self._generic
        where = f" at {self._generic:g} generic points and {corners:g} in corners"
        digits = self.digits - point_comparison.DOUBTFUL_DIGITS
        found = "holds" if statement.right is None else f"equal to {digits} digits"
        if statement.is_costly and statement.right is not None and self.digits > SEARCH_DIGITS:
            where += f" (there to {SEARCH_DIGITS - point_comparison.DOUBTFUL_DIGITS})"
        return found + where * bool(self.space.symbols)
