"""Installed, it works for another user, from another folder."""
import os
import shutil
import subprocess

import pytest

from harness import BOARD, QG, ROOT, UNPRIVILEGED

TWINS = {"virtual-breakout": [BOARD, "--sequence", "patterns"], "virtual-desk": [BOARD],
         "virtual-lab": [QG], "virtual-camera": [QG, "--sequence", "optical"]}


def make(plain_build, *words):
    environment = {key: value for key, value in os.environ.items() if not key.startswith("MAKE")}
    subprocess.run(["make", "-o", "all", f"BUILD={plain_build}", *words], cwd=ROOT, env=environment, check=True)


@pytest.mark.parametrize("how", ["install", "deb"])
def test_an_installation_inspects_a_lot_and_writes_its_report(plain, plain_build, how):
    root = plain.folder / "a root"
    if how == "deb":
        make(plain_build, "deb")
        version = subprocess.check_output([plain.program, "--version"], text=True).split()[1]
        package, = plain_build.glob(f"oledqc_{version}_*.deb")
        depends = subprocess.check_output(["dpkg-deb", "-f", package, "Depends"], text=True)
        assert all(name in depends for name in ("libusb-1.0-0", "libsigrok", "libftdi1"))
        assert subprocess.check_output(["dpkg-deb", "-f", package, "Recommends"], text=True).strip() == "argyll"
        subprocess.run(["dpkg-deb", "-x", package, root], check=True)
    else:
        make(plain_build, "install", "PREFIX=/usr", f"DESTDIR={root}")
    plain.program = root / "usr/bin/oledqc"
    assert plain.run("inspect", "--lot", "L", "--module", QG, "--lot-size", 2, **UNPRIVILEGED).code == 0
    assert plain.run("report", "L", "-o", "L.pdf", **UNPRIVILEGED).code == 0
    assert (plain.folder / "L.pdf").read_bytes().startswith(b"%PDF")
    for bench, words in TWINS.items() if how == "deb" else ():
        lot = plain.run("inspect", "--lot", bench, "--lot-size", 1, "--bench", bench, "--json", "--module", *words,
                        **UNPRIVILEGED)
        assert (lot.code, lot.json["passed"]) == (0, 1), lot.err
    camera = plain.run("virtual", "run", "--module", QG, "--bench", "camera",
                       "--", "sh", "-c", 'v4l2-ctl --info -d "$OLEDQC_VIRTUAL_CAMERA"', **UNPRIVILEGED)
    assert "Virtual camera" in camera.out, camera.err
    names = {path.name for path in root.rglob("*")}
    assert names >= {"60-oledqc.rules", "oledqc.desktop", "oledqc.svg", "oledqc.mo", "man1",
                     "oledqc-ui", "oledqc-sync", "optics.so", "ttyUSB0", "105e.ini", "1916.ini", "2859.ini"}
    if how == "install":
        make(plain_build, "uninstall", "PREFIX=/usr", f"DESTDIR={root}")
        assert [path for path in root.rglob("*") if path.is_file()] == []


def test_bash_completes_commands_options_and_modules(plain):
    def complete(*words):
        script = (f'source {ROOT}/packaging/completion.bash; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); '
                  '_oledqc "$1"; echo "${COMPREPLY[@]}"')
        command = [shutil.which("bash"), "-c", script, "bash", plain.program, *words]
        return subprocess.check_output(command, env=plain.env, text=True).split()

    assert complete("insp") == ["inspect"]
    assert complete("test", "--vi") == ["--virtual-log"]
    assert complete("test", "--module", "qg") == [QG]


def test_the_manuals_name_every_command(plain):
    commands = [line.split()[0] for line in plain.run("--help").out.splitlines() if line.startswith("  ")]
    man, reference = (ROOT / "packaging/oledqc.1").read_text(), (ROOT / "docs/commands.md").read_text()
    assert len(commands) > 20
    assert [name for name in commands if f".B {name}\n" not in man or f"`{name}" not in reference] == []
