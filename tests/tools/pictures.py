"""pictures.py FOLDER [LANGUAGE [SIZE]]: saves a picture of each page of the window, to look at or for the manual."""
import subprocess
import sys
import tempfile
from pathlib import Path

from harness import Station
from screen import Screen
from tour import Tour


def save_pages(folder, language="en", size="1366x768"):
    Path(folder).mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as home:
        screen = Screen(Station(home), size)
        try:
            for page in Tour(screen, language).pages():
                screen.settle()
                subprocess.run(["ffmpeg", "-loglevel", "error", "-y", "-f", "x11grab", "-draw_mouse", "0",
                                "-video_size", size, "-i", screen.station.env["DISPLAY"], "-frames:v", "1",
                                Path(folder, f"{page}.png")], check=True)
        finally:
            screen.stop()


if __name__ == "__main__":
    save_pages(*sys.argv[1:])
