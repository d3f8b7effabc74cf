"""A process folder, and what can be done with it. What needs the generator imports it late, to spare a launch."""

import logging
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from numpy.typing import ArrayLike

from lcgen._launching import launch_folder, open_existing, resources
from lcgen._options import Options, card_for, job_for
from lcgen._places import StrPath
from lcgen._run import CrossSection, Run
from lcgen.common.arrays import Floats
from lcgen.common.files import check_new_file
from lcgen.runtime import launch as runtime
from lcgen.runtime.card.schema import Card
from lcgen.runtime.execution.schedulers import Scheduler
from lcgen.runtime.folder.packs import write_pack
from lcgen.runtime.verify import check_folder

_log = logging.getLogger("lcgen")


@dataclass(frozen=True)
class Channel:
    """One distinct colour ordering, which stands for `multiplicity` of them."""

    ordering: str
    multiplicity: int
    subprocess: str


class Process:
    """What `generate` and `load` return."""

    def __init__(self, path: Path) -> None:
        self.path = path.absolute()
        self._folder = open_existing(self.path)

    def __repr__(self) -> str:
        return f"<lcgen.Process '{self.name}' at {self.path}>"

    @property
    def name(self) -> str:
        return self._folder.manifest.process

    @property
    def subprocesses(self) -> list[str]:
        return [subprocess.name for subprocess in self._folder.manifest.subprocesses]

    @property
    def channels(self) -> list[Channel]:
        names = self.subprocesses
        return [Channel(c.ordering, c.multiplicity, names[c.subprocess]) for c in self._folder.manifest.channels]

    def matrix_element(
        self,
        momenta: ArrayLike,
        helicities: ArrayLike | None = None,
        accuracy: str = "fc",
        alpha_s: float = 0.119,
        *,
        subprocess: str | None = None,
        top_mass: float | None = None,
    ) -> Floats:
        """|M|^2 for momenta of shape (points, legs, 4), given as (E, px, py, pz) with the incoming ones first.

        It is summed over colours and helicities, averaged over the incoming ones, and divided by the factor for
        identical final particles. `helicities` picks one term of that sum. Parameters are those of the folder's card,
        except for a `top_mass` given here.
        """
        from lcgen import _matrix_elements

        parameters = self._parameters(top_mass)
        return _matrix_elements.matrix_element(
            self._folder, momenta, helicities, accuracy, subprocess, parameters, alpha_s
        )

    def channel_matrix_element(
        self, channel: int, momenta: ArrayLike, alpha_s: float = 0.119, *, top_mass: float | None = None
    ) -> Floats:
        """C_ii |A_i|^2 of one ordering, summed over helicities, with the same factors as `matrix_element`."""
        from lcgen import _matrix_elements

        return _matrix_elements.channel_matrix_element(
            self._folder, channel, momenta, self._parameters(top_mass), alpha_s
        )

    def launch(
        self,
        events: int | str | None = None,
        seed: int | None = None,
        output: StrPath | None = None,
        *,
        setup: str | None = None,
        phase_space: str | None = None,
        accuracy: str | None = None,
        via_nlc: bool | None = None,
        weighted: bool | None = None,
        card: StrPath | None = None,
        settings: Mapping[str, object] | None = None,
        jobs: int | None = None,
        scheduler: Scheduler | None = None,
        resume: bool = False,
        force: bool = False,
    ) -> Run:
        """Generate events, as `lcgen launch` does. `settings` maps card keys to values, like --set.

        `scheduler` is a Dask scheduler's address or file, or a Client or cluster, which stays open.
        """
        options = Options(setup, card, dict(locals()), settings)
        return Run(*launch_folder(open_existing(self.path), options, output, resources(jobs, scheduler), resume, force))

    def integrate(
        self,
        events: int | str | None = None,
        seed: int | None = None,
        *,
        setup: str | None = None,
        phase_space: str | None = None,
        accuracy: str | None = None,
        card: StrPath | None = None,
        settings: Mapping[str, object] | None = None,
        jobs: int | None = None,
        scheduler: Scheduler | None = None,
        force: bool = False,
    ) -> CrossSection:
        """The cross section, as precise as a launch of `events` would give it. The folder keeps the grids."""
        options = Options(setup, card, dict(locals()), settings)
        job = job_for(open_existing(self.path), options)
        return CrossSection(**runtime.integrate(job, resources(jobs, scheduler), force)["cross_section_pb"])

    def check(self) -> list[str]:
        """What is wrong with the folder's files, or with its kernels on this machine. Empty if all is well."""
        return check_folder(open_existing(self.path))[1]

    def pack(self, output: StrPath, *, force: bool = False) -> Path:
        """Write the folder, with its card and grids, as one .tar.gz file."""
        from lcgen.generator.process.parsing import parse

        folder, path = open_existing(self.path), Path(output)
        check_new_file(path, force)
        folder.require_sources()
        if not folder.grid_files:
            _log.warning(
                "The folder has no grids, so the receiver will train some. Run 'lcgen integrate' to spare them that."
            )
        path.parent.mkdir(parents=True, exist_ok=True)
        write_pack(path, parse(self.name).folder_name[:80], folder.files)
        return path

    def _parameters(self, top_mass: float | None) -> dict[str, float]:
        manifest = self._folder.manifest
        if not manifest.orders["QED"] and not any(particle.mass for particle in manifest.leg_particles):
            return dict(Card().model)
        return dict(card_for(open_existing(self.path), Options(flags={"top_mass": top_mass})).model)


def load(path: StrPath) -> Process:
    """Open a process folder, or a pack."""
    return Process(Path(path))
