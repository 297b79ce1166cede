"""The kinds of data that a file can hold. Each gives itself as plain data and in words."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from windesigner.model.site import Site
from windesigner.physics.arrays import Floats
from windesigner.text.message import Text, listed, msg, msg_in, plural
from windesigner.text.quantities import Quantity as Q
from windesigner.text.units import english

Plain = dict[str, Any]


@dataclass(frozen=True, eq=False)
class Run:
    """One table of a polar file. `lines` has each row's line number; `cd` is None for lift only."""

    reynolds: float | None
    alpha_deg: Floats
    cl: Floats
    cd: Floats | None
    lines: NDArray[np.int64]

    def contents(self) -> Plain:
        alpha, cl = self.alpha_deg.tolist(), self.cl.tolist()
        cd = None if self.cd is None else self.cd.tolist()
        return {"reynolds": self.reynolds, "alpha_deg": alpha, "cl": cl, "cd": cd}


@dataclass(frozen=True, eq=False)
class OutlineData:
    """A section at unit chord, in Selig order."""

    name: str
    x: Floats
    y: Floats

    def contents(self) -> Plain:
        x, y = self.x.tolist(), self.y.tolist()
        return {"kind": "coordinates", "name": self.name, "x": x, "y": y}

    def in_words(self) -> Text:
        return plural("{count} point", "{count} points", len(self.x))


@dataclass(frozen=True, eq=False)
class PolarData:
    """`polars` are sorted, sound and one to a Reynolds number; `runs` are as the file has them."""

    name: str
    polars: tuple[Run, ...]
    runs: tuple[Run, ...]
    computed: bool = False
    outline: OutlineData | None = None

    def contents(self) -> Plain:
        polars = [polar.contents() for polar in self.polars]
        runs = [{"reynolds": run.reynolds, "rows": len(run.lines)} for run in self.runs]
        return {"kind": "polar", "name": self.name, "polars": polars, "runs": runs}

    def in_words(self) -> Text:
        rows = sum(len(polar.cl) for polar in self.polars)  # a polar has two at least
        return plural(
            "{rows} rows in {count} table",
            "{rows} rows in {count} tables",
            len(self.polars),
            rows=rows,
        )


@dataclass(frozen=True, eq=False)
class BladeData:
    """Stations from root to tip, each with the file's name for its airfoil, which may be empty."""

    r_m: Floats
    chord_m: Floats
    twist_deg: Floats
    airfoils: tuple[str, ...]
    blades: int | None = None
    pitch_deg: float = 0.0

    def contents(self) -> Plain:
        sizes = {key: getattr(self, key).tolist() for key in ("r_m", "chord_m", "twist_deg")}
        return {"kind": "blade", **sizes, "airfoil": list(self.airfoils), "blades": self.blades}

    def in_words(self) -> Text:
        return plural(
            "{count} station from {root} to {tip}",
            "{count} stations from {root} to {tip}",
            len(self.r_m),
            root=Q.LENGTH.of(self.r_m[0], "g"),
            tip=Q.LENGTH.of(self.r_m[-1], "g"),
        )


@dataclass(frozen=True, eq=False)
class Screened:
    """All the readings, among them those that are left out as a sensor's faults."""

    is_out: NDArray[np.bool_]
    wind_m_s: Floats
    lengths: Floats | None
    power_w: Floats | None = None


@dataclass(frozen=True, eq=False)
class WindData:
    """The valid samples of one column, in the order of the file. `valid` marks their rows.

    `lengths` is the steps that each sample lasts, if that is not always one. A direction is where
    the wind comes from, or NaN.
    """

    column: Text
    unit: str
    speeds_m_s: Floats
    times: NDArray[np.datetime64] | None
    step_minutes: float | None
    height_m: float | None
    valid: NDArray[np.bool_]
    lengths: Floats | None = None
    directions_deg: Floats | None = None
    screened: Screened | None = None

    def only(self, kept: NDArray[np.bool_]) -> "WindData":
        """With some of the samples."""
        valid = self.valid.copy()
        valid[valid] = kept
        return replace(
            self,
            speeds_m_s=self.speeds_m_s[kept],
            times=None if self.times is None else self.times[kept],
            valid=valid,
            lengths=None if self.lengths is None else self.lengths[kept],
            directions_deg=None if self.directions_deg is None else self.directions_deg[kept],
        )

    @property
    def mean_m_s(self) -> float:
        return float(np.average(self.speeds_m_s, weights=self.lengths))

    def contents(self) -> Plain:
        return {
            "kind": "wind",
            "samples": len(self.speeds_m_s),
            "mean_m_s": self.mean_m_s,
            "max_m_s": float(self.speeds_m_s.max()),
            "height_m": self.height_m,
            "column": english(self.column),
            "unit": self.unit,
            "step_minutes": self.step_minutes,
            "directions": self.directions_deg is not None,
            "start": None if self.times is None else str(self.times.min()),
            "end": None if self.times is None else str(self.times.max()),
        }

    def in_words(self) -> Text:
        count, column = len(self.speeds_m_s), self.column
        samples = _samples(count, column)
        if self.height_m:
            samples = plural(
                "{count:,} sample of “{column}” at {height}",
                "{count:,} samples of “{column}” at {height}",
                count,
                column=column,
                height=Q.LENGTH.of(self.height_m, 3),
            )
        facts = [samples, _mean(self.mean_m_s)]
        if self.times is not None:
            first, last = str(self.times.min())[:10], str(self.times.max())[:10]
            facts.append(msg_in("two dates", "{first} to {last}", first=first, last=last))
        return listed(facts)


@dataclass(frozen=True, eq=False)
class ClimateData:
    """Statistics of the wind, as a site. `mean_m_s` is at `height_m`, if that is known."""

    site: Site
    mean_m_s: float
    height_m: float | None

    def contents(self) -> Plain:
        return {"kind": "wind_climate", "mean_m_s": self.mean_m_s, "height_m": self.height_m}

    def in_words(self) -> Text:
        if not self.height_m:
            return _mean(self.mean_m_s)
        return msg(
            "mean {wind} at {height}",
            wind=Q.WIND_SPEED.of(self.mean_m_s, ".2f"),
            height=Q.LENGTH.of(self.height_m, 3),
        )


@dataclass(frozen=True, eq=False)
class LogData:
    """The rows of a machine's log that have both wind and power. Volts and rpm may be NaN."""

    power_column: Text
    wind_m_s: Floats
    power_w: Floats
    volts: Floats | None
    rpm: Floats | None
    lengths: Floats | None
    step_minutes: float | None
    height_m: float | None
    screened: Screened | None = None

    def contents(self) -> Plain:
        wind, power = (
            float(np.average(v, weights=self.lengths)) for v in (self.wind_m_s, self.power_w)
        )
        return {"kind": "log", "samples": len(self.power_w), "mean_m_s": wind, "mean_w": power}

    def in_words(self) -> Text:
        found = self.contents()
        means = msg(
            "mean {power} in {wind}",
            power=Q.POWER.of(found["mean_w"]),
            wind=Q.WIND_SPEED.of(found["mean_m_s"], ".2f"),
        )
        return listed([_samples(len(self.power_w), self.power_column), means])


def _samples(count: int, column: Text) -> Text:
    return plural(
        "{count:,} sample of “{column}”", "{count:,} samples of “{column}”", count, column=column
    )


def _mean(wind_m_s: float) -> Text:
    return msg("mean {wind}", wind=Q.WIND_SPEED.of(wind_m_s, ".2f"))


Data = PolarData | OutlineData | BladeData | WindData | ClimateData | LogData
