"""Every page of the window, as far as a program can judge it."""
import re
from collections import Counter

import pytest

from harness import ROOT
from screen import Screen
from tour import Tour


@pytest.mark.parametrize("language,size", [("en", "1366x768"), ("zh_CN", "1920x1080")])
def test_every_page_fits_the_screen(station, language, size):
    screen = Screen(station, size)
    try:
        clipped = {page: screen.is_clipped() for page in Tour(screen, language).pages()}
    finally:
        screen.stop()
    assert len(clipped) > 20 and [page for page in clipped if clipped[page]] == []


def test_no_two_widgets_share_a_name():
    """GtkBuilder lets a later file take an earlier one's, and says nothing."""
    layouts = ROOT.glob("ui/gtk/*/*.ui")
    names = Counter(name for path in layouts for name in re.findall(r' id="(.+?)"', path.read_text()))
    assert names and [name for name, count in names.items() if count > 1] == []
