"""Keeps a run in time in step with the design, and plays it."""

from collections.abc import Callable

from PySide6.QtCore import QElapsedTimer, QObject, QTimer, Signal

from windesigner.analysis.gusts.rig import Rig
from windesigner.analysis.gusts.run import Run
from windesigner.jobs import Job
from windesigner.machine.machine import Machine
from windesigner.text.message import Text, msg
from windesigner.ui.context import Context

Recipe = Callable[[Rig, Job], Run]

_FRAME_MS = 40
_SETTLE_MS = 60  # after an edit, so that its quick curves are painted first


class Player(QObject):
    """While it has a recipe, the selection holds its run, and the clock runs along that."""

    changed = Signal()  # anything but the time
    moved = Signal()

    def __init__(self, context: Context, parent: QObject) -> None:
        super().__init__(parent)
        self._context = context
        self._recipe: Recipe | None = None
        self._job: Job | None = None
        self._asked: Machine | None = None
        self._rotor_kind = ""
        self._rewind = False
        self.run: Run | None = None
        self.time_s, self.speed, self.playing = 0.0, 1.0, False
        self.progress: float | None = None  # of a run that is being calculated
        self.problem: Text = ""
        self._watch = QElapsedTimer()
        self._frames = QTimer(self, interval=_FRAME_MS)
        self._frames.timeout.connect(self._advance)
        self._settle = QTimer(self, singleShot=True, interval=_SETTLE_MS)
        self._settle.timeout.connect(self._calculate)
        context.results_changed.connect(self._follow_design)
        context.document.replaced.connect(self.close)

    @property
    def is_open(self) -> bool:
        return self._recipe is not None

    @property
    def span_s(self) -> tuple[float, float]:
        """From the start of the run to its end, or to where it failed."""
        if self.run is None:
            return 0.0, 0.0
        known = self.run.time_s[self.run.rpm >= 0]
        return float(self.run.time_s[0]), float(known.max(initial=self.run.time_s[0]))

    def open(self, recipe: Recipe) -> None:
        """Calculate a run, and play it from its start."""
        self._cancel()
        self._recipe, self._rotor_kind = recipe, self._context.project.rotor.kind
        self._rewind, self.playing, self.progress = True, True, 0.0
        self._frames.stop()
        self._calculate()
        self.changed.emit()

    def close(self) -> None:
        """Go back to the steady wind."""
        if self.is_open:
            self._cancel()
            self._frames.stop()
            self._recipe, self.run, self.playing = None, None, False
            self._context.set_clock(None)
            self._context.select(run=None)
            self.changed.emit()
            self.moved.emit()

    def set_playing(self, playing: bool) -> None:
        self.playing = playing
        if playing and self.run and not self._rewind:
            if self.time_s >= self.span_s[1]:
                self.seek(self.span_s[0])
            self._watch.start()
            self._frames.start()
        else:
            self._frames.stop()
        self.changed.emit()

    def seek(self, time_s: float) -> None:
        first, last = self.span_s
        self.time_s = min(max(time_s, first), last)
        self._context.set_clock(self.time_s)
        self.moved.emit()

    def _advance(self) -> None:
        self.seek(self.time_s + self.speed * self._watch.restart() / 1000)
        if self.time_s >= self.span_s[1]:
            self.set_playing(False)

    def _cancel(self) -> None:
        self._settle.stop()
        if self._job:
            self._job.cancel()
        self._job, self._asked, self.progress, self.problem = None, None, None, ""

    def _follow_design(self) -> None:
        results = self._context.results
        if self._context.project.rotor.kind != self._rotor_kind:
            self.close()
        elif self.is_open and (results is None or results.machine is not self._asked):
            self._cancel()
            if results:
                self._settle.start()
            elif self._context.is_current:
                self._fail(msg("The design cannot be solved: see Checks."))

    def _calculate(self) -> None:
        results, recipe = self._context.results, self._recipe
        if results and recipe:
            self._asked = results.machine
            self._job = self._context.jobs.start(
                lambda job: recipe(Rig(results), job), self._take, self._fail, self._report
            )

    def _report(self, fraction: float, _: Text) -> None:
        self.progress = fraction
        self.changed.emit()

    def _take(self, run: Run) -> None:
        self.run, self._job, self.progress = run, None, None
        self._context.select(run=run)
        self.seek(self.span_s[0] if self._rewind else self.time_s)
        self._rewind = False
        self.set_playing(self.playing)

    def _fail(self, message: Text) -> None:
        self.run, self._job, self.progress, self.problem = None, None, None, message
        self._context.set_clock(None)
        self._context.select(run=None)
        self.set_playing(False)
        self.moved.emit()
