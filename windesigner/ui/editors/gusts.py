"""The controls that play the machine in a gust, and the fields that such a run needs."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QFileDialog, QHBoxLayout, QSpinBox, QVBoxLayout, QWidget

from windesigner.analysis.gusts.events import (
    EVENT_TITLES,
    FIRST_SEED,
    Event,
    EventName,
    run_event,
    run_wind,
    usual_wind_m_s,
)
from windesigner.analysis.gusts.pose import pose_in_run
from windesigner.analysis.gusts.rig import Rig
from windesigner.analysis.gusts.run import Run
from windesigner.analysis.head.pose import HeadPose
from windesigner.files.gusts import WindFile, read_wind_file
from windesigner.jobs import Job
from windesigner.machine.machine import resolve
from windesigner.text.message import lines, msg
from windesigner.text.quantities import Quantity as Q
from windesigner.ui.context import Context
from windesigner.ui.editors.gusts_player import Player, Recipe
from windesigner.ui.language import tr
from windesigner.ui.widgets.form import Fold, Form
from windesigner.ui.widgets.inputs import ChoiceBox, Slider
from windesigner.ui.widgets.labels import MessageLabel, hint, plain_label, tooltip
from windesigner.ui.widgets.layout import button, side_by_side
from windesigner.views.gusts.charts import SPEED_CHART
from windesigner.views.gusts.choices import Notable, notable_events

_FILE = "file"
_SPEEDS = {
    "0.25": msg("¼ speed"),
    "1": msg("Real time"),
    "4": msg("4 × speed"),
    "16": msg("16 × speed"),
}
_TICKS_PER_S = 50
_OF_A_HINGE = ("padded_stops", "hinge_friction_nm")
_OF_A_HEAD = (*_OF_A_HINGE, "head_inertia_kg_m2", "vane_inertia_kg_m2", "yaw_friction_nm")


class GustsPanel(QWidget):
    """One row until Play is pressed. While a run is open, `pose` is the head at its clock."""

    moved = Signal()
    opened = Signal(bool)  # whether a run is shown in place of the steady wind

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.player = Player(context, self)
        self._notable: dict[str, Notable] = {}
        self._chosen, self._file = "gust", Path()
        self._unseen = False
        self.events = ChoiceBox()
        self.events.setMinimumContentsLength(17)
        self.events.setAccessibleName(tr("Event to play"))
        self.events.setToolTip(
            tooltip(tr("What the wind does. Its mean is set under Gusts, below."))
        )
        self.play = button(tr("Play"), tr("Watch the machine ride this wind."), self._toggle)
        self.bar = Slider()
        self.bar.setAccessibleName(tr("Time in the run"))
        self.bar.setToolTip(tooltip(tr("Drag through the run.")))
        self.bar.setSingleStep(_TICKS_PER_S // 10)
        self.bar.setPageStep(_TICKS_PER_S)
        self.stop = button(tr("Stop"), tr("Go back to the steady wind."), self.player.close)
        widest = max(
            map(
                self.fontMetrics().horizontalAdvance,
                (self.play.text(), self.stop.text(), tr("Pause")),
            )
        )
        for each in (self.play, self.stop):
            each.setFixedWidth(widest + 24)
        self.reading, self.message = plain_label(wrap=False), MessageLabel()
        self.reading.setMinimumWidth(1)
        self.seed = QSpinBox(prefix=tr("Seed") + " ", minimum=0, maximum=9999)
        self.seed.setValue(FIRST_SEED)
        self.seed.setKeyboardTracking(False)
        self.seed.setAccessibleName(tr("Seed of the turbulence"))
        self.seed.setToolTip(tooltip(tr("Each seed gives another wind of the same turbulence.")))
        self.speeds = ChoiceBox()
        self.speeds.setMinimumContentsLength(7)
        self.speeds.offer({key: context.units.say(name) for key, name in _SPEEDS.items()}, "1")
        self.speeds.setAccessibleName(tr("Speed of play"))
        self._details = side_by_side(self.reading, self.seed, self.speeds)
        self._lay_out()

        self.events.activated.connect(self._choose)
        self.seed.valueChanged.connect(self._open)
        self.speeds.activated.connect(self._set_speed)
        self.bar.valueChanged.connect(self._scrub)
        self.player.changed.connect(self._refresh)
        self.player.moved.connect(self._show_time)
        context.display_changed.connect(self._refresh)
        context.results_changed.connect(self._follow_results)
        context.document.replaced.connect(self._forget)
        self._follow_results()
        self._refresh()

    @property
    def pose(self) -> HeadPose | None:
        run = self.player.run
        return pose_in_run(run, self.player.time_s) if run else None

    def open_file(self, path: Path) -> None:
        """Play the wind in a file."""
        self._chosen, self._file = _FILE, path
        self._offer()
        self._open()

    def hideEvent(self, event: QHideEvent) -> None:
        if self.player.playing:
            self.player.set_playing(False)

    def _lay_out(self) -> None:
        row, layout = QHBoxLayout(), QVBoxLayout(self)
        for widget in (self.play, self.events, self.bar, self.stop):
            row.addWidget(widget, 1 if widget is self.bar else 0)
        layout.setContentsMargins(8, 0, 8, 2)
        layout.setSpacing(2)
        layout.addLayout(row)
        layout.addWidget(self._details)
        layout.addWidget(self.message)
        details = self._details.layout()
        assert isinstance(details, QHBoxLayout)
        details.setStretch(0, 1)

    def _toggle(self) -> None:
        if self.player.is_open and not self.player.problem:
            self.player.set_playing(not self.player.playing)
        else:
            self._open()

    def _choose(self) -> None:
        if (key := self.events.currentData()) != _FILE:
            self._chosen = key
            self._open()
            return
        title = tr(
            "Wind to play: {time}, {wind} and, if known, {direction}",
            time="time_s",
            wind="wind_m_s",
            direction="wind_direction_deg",
        )
        name, _ = QFileDialog.getOpenFileName(
            self, title, str(self._file.parent), tr("All files (*)")
        )
        if name:
            self.open_file(Path(name))
        else:
            self._offer()

    def _open(self) -> None:
        self._unseen = True
        self.player.open(self._recipe())

    def _recipe(self) -> Recipe:
        seed = self.seed.value()
        for name in EVENT_TITLES:
            if name == self._chosen:
                return partial(_usual_run, name, seed)
        if self._chosen == _FILE:
            return _FileRecipe(self._file)
        event = self._notable[self._chosen].event
        return lambda rig, job: run_event(rig, event, job)

    def _set_speed(self) -> None:
        self.player.speed = float(self.speeds.currentData())

    def _scrub(self, ticks: int) -> None:
        self.player.seek(self.player.span_s[0] + ticks / _TICKS_PER_S)
        self.player.set_playing(False)

    def _follow_results(self) -> None:
        if results := self._context.whole_results:
            kept = {key: each for key, each in self._notable.items() if key == self._chosen}
            self._notable = notable_events(results) | kept
        self._offer()
        charts = self._context.outcome.charts.values() if self._context.outcome else ()
        if self._unseen and self.player.run and any(each[0].timed for each in charts if each):
            self._unseen = False
            self._context.chart_wanted.emit(SPEED_CHART)

    def _forget(self) -> None:
        self._chosen, self._notable = "gust", {}
        self._offer()

    def _offer(self) -> None:
        say = self._context.units.say
        shown = {str(name): say(title) for name, title in EVENT_TITLES.items()}
        shown |= {key: say(each.title) for key, each in self._notable.items()}
        self.events.offer(shown | {_FILE: tr("Your wind file…")}, self._chosen)

    def _refresh(self) -> None:
        player, run = self.player, self.player.run
        self.play.setText(tr("Pause") if player.playing else tr("Play"))
        self.stop.setEnabled(player.is_open)
        self.opened.emit(player.is_open and not player.problem)
        self.bar.setEnabled(run is not None)
        self._details.setVisible(player.is_open and not player.problem)
        self.seed.setVisible(self._chosen == "turbulence")
        first, last = player.span_s
        with QSignalBlocker(self.bar):
            self.bar.setRange(0, round((last - first) * _TICKS_PER_S))
        notices = sorted(run.warnings, key=lambda each: each.rank) if run else []
        say = self._context.units.say
        if player.problem or not notices:
            self.message.say(say(player.problem))
        else:
            self.message.say(say(notices[0].explanation), notices[0].severity)
        self.message.setToolTip(tooltip(say(lines(*(each.explanation for each in notices)))))
        self._offer()
        self._show_time()

    def _show_time(self) -> None:
        player, units = self.player, self._context.units
        with QSignalBlocker(self.bar):
            self.bar.setValue(round((player.time_s - player.span_s[0]) * _TICKS_PER_S))
        if player.progress is not None:
            share = Q.FRACTION.of(player.progress, ".0f")
            self.reading.setText(units.say(msg("Calculating… {progress}", progress=share)))
        elif player.run:
            now = player.run.at(player.time_s)
            reading = msg(
                "{time}   Wind {wind}   Rotor {speed}",
                time=Q.SECONDS.of(now.time_s, ".1f"),
                wind=Q.WIND_SPEED.of(now.wind_m_s, 3),
                speed=Q.RPM.of(now.rpm, ".0f"),
            )
            self.reading.setText(units.say(reading))
        self.moved.emit()


def _usual_run(name: EventName, seed: int, rig: Rig, job: Job) -> Run:
    return run_event(rig, Event(name, usual_wind_m_s(rig.machine), seed), job)


class _FileRecipe:
    """Reads the file once, on the worker, however often the design then changes."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._read: WindFile | None = None

    def __call__(self, rig: Rig, job: Job) -> Run:
        self._read = given = self._read or read_wind_file(self._path, job)
        return run_wind(rig, given.name, given.wind, given.notes, job)


class GustsFields(Fold):
    """The wind of the events, the inertias, and the power curve in turbulence."""

    def __init__(self, context: Context) -> None:
        super().__init__(tr("Gusts"))
        self._context = context
        self._form = Form(context, "dynamics")
        self.curve_button = button(
            tr("Power curve in turbulence…"),
            tr(
                "Run the machine in the site's turbulence, and bin its power as a field test would."
            ),
            self._power_curve,
        )
        self.body.addWidget(hint(tr("The peaks are in Checks, and in full under Calculation.")))
        self.body.addWidget(self._form)
        self.body.addWidget(self.curve_button)
        context.document.changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        project = self._context.project
        head = resolve(project).head if project.rotor.uses_head else None
        self._form.set_hidden(_OF_A_HEAD if head is None else () if head.furls else _OF_A_HINGE)

    def _power_curve(self) -> None:
        from windesigner.ui.tools.gusts_power import TurbulenceDialog

        TurbulenceDialog(self._context, self).run()
