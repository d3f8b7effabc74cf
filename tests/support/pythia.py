"""Real Pythia, on a run's own pythia.cmnd."""

from contextlib import chdir

import numpy as np
import pythia8mc


def pythia_for(run, *settings):
    pythia = pythia8mc.Pythia("", False)
    with chdir(run.path):
        assert pythia.readFile("pythia.cmnd")
        assert all(map(pythia.readString, ("Print:quiet = on", "Print:errors = on", *settings)))
        assert pythia.init()
    return pythia


def merged_events(run, *settings):
    """Each event's weight in pb, and the pT of its hardest jet. Vetoed events are left out."""
    pythia, found = pythia_for(run, "PartonLevel:MPI = off", "HadronLevel:all = off", *settings), []
    jets = pythia8mc.SlowJet(-1, 0.4, 5.0, 10.0, 2)
    while not pythia.infoPython().atEndOfFile():
        if pythia.next() and (weight := (info := pythia.infoPython()).weight() * info.mergingWeight()):
            for i in range(pythia.event.size()):
                if pythia.event[i].isFinal() and not pythia.event[i].isParton():
                    pythia.event[i].statusNeg()
            jets.analyze(pythia.event)
            found.append((weight / run.summary["events"], jets.pT(0) if jets.sizeJet() else 0))
    return np.array(found).T
