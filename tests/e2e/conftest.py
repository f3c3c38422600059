import os
import shutil
import tempfile
from pathlib import Path

import pytest

from harness import BUILD, SHARED, Station
from postgres import Postgres
from screen import Screen

os.environ.update(G_SLICE="always-malloc", ASAN_OPTIONS="quarantine_size_mb=16",
                  UBSAN_OPTIONS="print_stacktrace=1",
                  LSAN_OPTIONS=f"print_suppressions=0:suppressions={Path(__file__).with_name('leaks.supp')}")


def waits_in_real_time(item):
    return item.path.name.startswith("test_window") or "screen" in item.fixturenames


def pytest_collection_modifyitems(items):
    """Those tests are spread over the first two thirds of the run, so that the others fill the processors."""
    waiting = [item for item in items if waits_in_real_time(item)]
    items[:] = [item for item in items if not waits_in_real_time(item)]
    step = 1 + 2 * len(items) // (3 * len(waiting) or 1)
    for index, item in enumerate(waiting):
        items.insert(index * step, item)


@pytest.fixture
def station(tmp_path):
    made = Station(tmp_path)
    yield made
    made.close()


@pytest.fixture
def plain_build():
    return Path(os.environ.get("OLEDQC_PLAIN_BUILD", BUILD)).resolve()


@pytest.fixture
def plain(plain_build):
    """The binary as it ships, in a folder that any user can write."""
    folder = Path(tempfile.mkdtemp(prefix="oledqc-"))
    folder.chmod(0o777)
    made = Station(folder, plain_build / "bin/oledqc")
    yield made
    made.close()
    shutil.rmtree(folder)


@pytest.fixture
def shared():
    if not SHARED.is_dir():
        pytest.skip("the shared reference folder is absent")
    return SHARED


@pytest.fixture
def screen(station):
    made = Screen(station)
    yield made
    made.stop()


@pytest.fixture
def plain_screen(plain):
    made = Screen(plain)
    yield made
    made.stop()


@pytest.fixture
def postgres():
    with Postgres() as server:
        yield server
