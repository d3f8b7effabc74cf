"""Where binaries are kept: a place that this user can write, and that nobody else can unless the user chose it."""

import grp
import logging
import os
import pwd
import stat
import tempfile
from functools import cache
from pathlib import Path

_log = logging.getLogger("lcgen")


def cache_folder(store: str = "") -> Path:
    """The first that will do of LCGEN_CACHE, the default cache and a temporary one, or the subfolder `store` of it."""
    if chosen := os.environ.get("LCGEN_CACHE"):
        folder = Path(chosen, store).absolute()
        if _made_writable(folder, 0o777):
            return folder
        _warn_once(f"The cache {chosen} cannot be written, so it is not used. Point LCGEN_CACHE at one of your own.")
    if default := _default_cache():
        folder = Path(os.path.realpath(default / store))  # a link could be turned elsewhere after the check
        if not _is_private(folder):
            _warn_once(f"Other users could change the cache {default}, so it is not used. Set LCGEN_CACHE to have one.")
        elif _made_writable(folder, 0o700) and _is_private(folder):  # again: another user may have made it first
            return folder
    folder = Path(_throwaway_cache().name, store)
    folder.mkdir(exist_ok=True)
    return folder


def _home() -> Path | None:
    try:
        return Path.home()
    except RuntimeError:  # no HOME, and no entry in passwd
        return None


def _default_cache() -> Path | None:
    if caches := os.environ.get("XDG_CACHE_HOME"):
        return Path(caches, "lcgen")
    home = _home()
    return home / ".cache" / "lcgen" if home else None


def _made_writable(folder: Path, mode: int) -> bool:
    try:
        for path in (*reversed(folder.parents), folder):  # mkdir(parents=True) would not give parents the mode
            if not path.is_dir():
                path.mkdir(mode, exist_ok=True)
    except OSError:
        return False
    return os.access(folder, os.R_OK | os.W_OK | os.X_OK)


def _is_private(folder: Path) -> bool:
    """Whether only this user and root can change the folder, or swap it for another.

    As for ssh's keys, the check ends at the user's own home: whoever can swap that has the account already.
    """
    user, home = os.geteuid(), _home()
    for path in (folder, *folder.parents):
        try:
            status = path.lstat()
        except OSError:  # not made yet, or behind a parent that is closed to us
            continue
        keeps_others_off = path != folder and status.st_mode & stat.S_ISVTX  # as /tmp does
        if status.st_uid not in (user, 0) or (_others_can_write(status) and not keeps_others_off):
            return False
        if home and status.st_uid == user and str(path) == os.path.realpath(home):
            break
    return True


def _others_can_write(status: os.stat_result) -> bool:
    return bool(status.st_mode & stat.S_IWOTH or (status.st_mode & stat.S_IWGRP and not _is_own_group(status.st_gid)))


def _is_own_group(number: int) -> bool:
    """Many systems give each user a group of the same name, and let it write everything."""
    try:
        group, name = grp.getgrgid(number), pwd.getpwuid(os.geteuid()).pw_name
    except KeyError:
        return False
    return group.gr_name == name and set(group.gr_mem) <= {name}


@cache
def _throwaway_cache() -> "tempfile.TemporaryDirectory[str]":
    """It lasts as long as this process."""
    return tempfile.TemporaryDirectory(prefix="lcgen-")


@cache
def _warn_once(message: str) -> None:
    _log.warning("%s", message)
