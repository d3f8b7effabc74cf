"""How many cores this process may use: batch systems limit that by affinity, or by a control group's quota."""

import math
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

_QUOTA_FILES = {"cgroup2": ("cpu.max",), "cgroup": ("cpu.cfs_quota_us", "cpu.cfs_period_us")}
_MOUNT = re.compile(r"^\S+ \S+ \S+ (\S+) (\S+) .* - (cgroup2?) \S+ (\S+)$", re.MULTILINE)
_MEMBERSHIP = re.compile(r"^\d+:([^:]*):(.*)$", re.MULTILINE)
_granted = ContextVar("granted", default=0)


def available_cores() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min([cores, *_quotas()])


def granted_cores() -> int:
    """For work that takes no number of jobs as an argument, such as compiling on first use."""
    return _granted.get() or available_cores()


@contextmanager
def granting(cores: int) -> Iterator[None]:
    """Holds for the calling thread."""
    token = _granted.set(cores)
    try:
        yield
    finally:
        _granted.reset(token)


def _quotas() -> Iterator[int]:
    """In cores, rounded up."""
    for group, version in _control_groups():
        text = " ".join(_read(group / name) for name in _QUOTA_FILES[version])
        if limit := re.fullmatch(r"([1-9]\d*)\s+([1-9]\d*)\s*", text):  # "max" and -1 stand for no limit
            yield math.ceil(int(limit[1]) / int(limit[2]))


def _control_groups() -> Iterator[tuple[Path, str]]:
    """The folder and file system type of our own group and of each parent, whose quota binds us too."""
    own = {
        "cgroup" if controllers else "cgroup2": Path(path)
        for controllers, path in _MEMBERSHIP.findall(_read(Path("/proc/self/cgroup")))
        if not controllers or "cpu" in controllers.split(",")
    }
    for root, mount_point, version, options in _MOUNT.findall(_read(Path("/proc/self/mountinfo"))):
        if version in own and (version == "cgroup2" or "cpu" in options.split(",")):
            top = _unescaped(root)  # a container mounts only its own branch
            for group in (own[version], *own[version].parents):
                if group.is_relative_to(top):
                    yield _unescaped(mount_point) / group.relative_to(top), version


def _unescaped(field: str) -> Path:
    return Path(re.sub(r"\\([0-7]{3})", lambda octal: chr(int(octal[1], 8)), field))


def _read(path: Path) -> str:
    try:
        return path.read_text(errors="surrogateescape")
    except OSError:
        return ""
