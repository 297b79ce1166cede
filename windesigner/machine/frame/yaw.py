"""The yaw pipe with its cap and thrust washer, and the grip that the cable hangs from."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from windesigner.machine.generator.cable import Cable
from windesigner.machine.head.steelwork import bore_m, bushes, round_plate
from windesigner.machine.members import Member, Plate, oblong, on_circle, pipe_member
from windesigner.machine.pieces.joints import Joint, Parts, joints
from windesigner.machine.places import Place, X, Z, pointing
from windesigner.model.materials import STAINLESS, Material, Pipe
from windesigner.model.stock import Stock, nearest
from windesigner.physics.arrays import Floats
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

_PLASTIC = Material(msg("Hard polyethylene"), 950.0, (), "plastic")
_BAND_M, _BAND_THICK_M = 0.009, 0.0007  # of a hose clip (our estimates)


@dataclass(frozen=True, eq=False)
class Yaw:
    """The cap rests on the washer, and that on the stub. The cable hangs through all three."""

    pipe: Pipe
    length_m: float
    stub_top_m: float
    plate_m: float
    cable: Cable | None
    stock: Stock

    @property
    def stub(self) -> Pipe:
        return self.stock.pipe_within(self.pipe)

    @property
    def washer_m(self) -> float:
        """Its thickness."""
        return nearest(self.stock.plates_m, 0.08 * self.pipe.diameter_m)

    @property
    def top_m(self) -> float:
        """The height of the pipe's upper end."""
        return self.stub_top_m + self.washer_m

    @property
    def hole_m(self) -> float:
        """In the cap and the washer. It is no wider than the stub's bore, on whose rim they lie."""
        wanted = max(0.3 * self.pipe.diameter_m, self.cable.hole_m if self.cable else 0.0)
        return min(self.stock.rounded_up(wanted), bore_m(self.stub) or 0.5 * self.stub.diameter_m)

    @property
    def post_m(self) -> float:
        """The height of the grip's post above the cap."""
        return (
            self.stock.round_size(max(2 * self.cable.diameter_m, 4 * _BAND_M))
            if self.cable
            else 0.0
        )

    @property
    def highest_m(self) -> float:
        return self.top_m + self.plate_m + self.post_m

    @cached_property
    def parts(self) -> Parts:
        """The first two members are the pipe and the cap."""
        top, stub = self.top_m * Z, self.stub.diameter_m
        pipe = pipe_member("yaw_pipe", msg("Yaw pipe"), self.pipe, top, -Z, self.length_m)
        cap = Member(
            "yaw_cap",
            msg("Yaw cap"),
            round_plate(self.pipe.diameter_m, self.plate_m, self.hole_m),
            (Place(top),),
        )
        across = self.stock.rounded_up(stub - self.stock.step_m / 2)
        washer = Member(
            "thrust_washer",
            msg("Thrust washer"),
            round_plate(across, self.washer_m, self.hole_m),
            (Place(self.stub_top_m * Z),),
            _PLASTIC,
        )
        lining = bushes("yaw_bush", msg("Bush in the yaw pipe"), pipe, across, self.stock)
        bearings = lining.members[0].ids if lining.members else pipe.ids
        held = (
            Joint("weld", cap.id, pipe.id),
            Joint("rest", washer.id, cap.id),
            Joint("rest", washer.id, "tower.stub"),
            Joint("sleeve", washer.id, bearings[0]),
            *(Joint("sleeve", id, "tower.stub") for id in bearings),
        )
        return Parts((pipe, cap, washer), held) + lining

    def grip(self, towards: Floats) -> Parts:
        """Two hose clips hold the cable to a post on the cap, on the side that it comes from."""
        if self.cable is None:
            return Parts()
        stock, radius = self.stock, 1.04 * self.cable.diameter_m / 2
        # It is wider than the hole, so that it stands on the cap.
        width = next((bar for bar in stock.bars_m if bar >= 0.9 * self.hole_m), self.hole_m)
        thick = nearest(stock.plates_m, width / 5)
        foot = pointing((self.top_m + self.plate_m) * Z, Z, towards)
        bar = Plate(oblong(0, -width / 2, self.post_m, width), thick, from_bar=True)
        post = Member(
            "cable_post", msg("Post for the cable"), bar, (foot @ pointing(radius * X, X, Z),)
        )

        def round_both(out_m: float) -> Floats:
            near, far, half = radius - out_m, radius + thick + out_m, width / 2 + out_m
            corners = [(near, -half), (far, -half), (far, half), (near, half)]
            return np.vstack([corners, on_circle(radius + out_m, np.linspace(90, 270, 13))])

        band = Plate(round_both(1e-4 + _BAND_THICK_M), _BAND_M, cut_outs_m=(round_both(1e-4),))
        across = stock.round_size(1.2 * (2 * radius + thick))
        clips = Member(
            "cable_clip",
            msg("Hose clip on the cable"),
            band,
            tuple(foot @ Place((share * self.post_m - _BAND_M / 2) * Z) for share in (0.35, 0.8)),
            STAINLESS,
            bought=msg("Stainless hose clip, for about {diameter}", diameter=Q.SIZE.of(across)),
            bought_sizes=(across,),
        )
        return Parts((post, clips), joints("weld", post, "yaw_cap") + joints("clamp", clips, post))
