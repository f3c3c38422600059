"""A command that is interrupted while it writes a file leaves nothing behind."""
import fcntl
import os
import signal

import pytest

from harness import Station, wait_for

COMMANDS = [["backup"], ["report", "L", "--format", "pdf", "-o"], ["report", "L", "--format", "xlsx", "-o"]]


@pytest.fixture(scope="module")
def inspected(tmp_path_factory):
    station = Station(tmp_path_factory.mktemp("inspected"))
    station.inspect("L", 1, *station.quick())
    yield station
    station.close()


def start_interrupted(station, words, folder, number, disposition=signal.SIG_DFL):
    """The kernel sends the signal as soon as the command first writes to a file in the folder."""
    def arrange():
        if number not in (signal.SIGKILL, signal.SIGSTOP):
            signal.signal(number, disposition)
        watch = os.open(folder, os.O_RDONLY)
        os.set_inheritable(watch, True)
        fcntl.fcntl(watch, fcntl.F_SETSIG, number)
        fcntl.fcntl(watch, fcntl.F_NOTIFY, fcntl.DN_MODIFY)

    return station.start(*words, "--db", station.db, preexec_fn=arrange, close_fds=False)


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGPIPE])
@pytest.mark.parametrize("command", COMMANDS)
def test_a_signal_leaves_no_file(inspected, tmp_path, command, number):
    result = inspected.finish(start_interrupted(inspected, [*command, tmp_path / "out"], tmp_path, number))
    assert (result.code, os.listdir(tmp_path)) == (-number, [])


@pytest.mark.parametrize("command", COMMANDS)
def test_what_a_killed_command_left_goes_when_the_folder_is_next_written_to(inspected, tmp_path, command):
    inspected.finish(start_interrupted(inspected, [*command, tmp_path / "out"], tmp_path, signal.SIGKILL))
    assert len(os.listdir(tmp_path)) == 1
    assert inspected.records("backup", tmp_path / "next").code == 0
    assert os.listdir(tmp_path) == ["next"]


def test_the_file_of_a_command_that_is_still_running_is_left_alone(inspected, tmp_path):
    child = start_interrupted(inspected, ["backup", tmp_path / "slow"], tmp_path, signal.SIGSTOP)
    wait_for(lambda: os.waitpid(child.pid, os.WUNTRACED | os.WNOHANG)[0], "the backup to stop")
    assert inspected.records("backup", tmp_path / "quick").code == 0
    child.send_signal(signal.SIGCONT)
    assert (inspected.finish(child).code, sorted(os.listdir(tmp_path))) == (0, ["quick", "slow"])
    assert inspected.run("verify", "--db", tmp_path / "slow").code == 0


def test_a_backup_under_nohup_outlasts_a_hangup(inspected, tmp_path):
    child = start_interrupted(inspected, ["backup", tmp_path / "out"], tmp_path, signal.SIGHUP, signal.SIG_IGN)
    assert (inspected.finish(child).code, os.listdir(tmp_path)) == (0, ["out"])
