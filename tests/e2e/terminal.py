"""A person at a real terminal: a pty whose keys come with a person's, or a scanner's, timing."""

import fcntl
import os
import pty
import re
import select
import struct
import termios
import time

from harness import wait_for

# The program ignores whatever was typed before it printed one of these: a list of keys, or a prompt for a line.
INVITATION = re.compile(rb"\[q\]\s+Stop\s|by\s+itself\.\s|[:\]] $")
# The program takes a pass key for a bounce if it comes again sooner.
BOUNCE_SECONDS = 0.3


class Terminal:
    def __init__(self, station, *words, columns=0):
        self.station, self.unread, self.shown = station, "", b""
        self.answered_at = 0
        self.typed = set()
        self.ours, theirs = pty.openpty()
        fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("4H", 0, columns, 0, 0))
        self.child = station.start(*words, stdin=theirs, stderr=theirs)
        os.close(theirs)

    def has_shown(self, text):
        while text not in self.unread and select.select([self.ours], [], [], 0)[0]:
            more = os.read(self.ours, 65536)
            self.shown += more
            self.unread += more.decode(errors="replace")
        _, found, rest = self.unread.partition(text)
        self.unread = rest if found else self.unread
        return found

    def answer(self, prompt, typed):
        wait_for(lambda: self.has_shown(prompt), repr(prompt))
        wait_for(lambda: self.has_shown("\0") or INVITATION.search(self.shown, self.answered_at), "the question's end")
        if typed in self.typed & {"p", "y", " "}:
            time.sleep(BOUNCE_SECONDS)
        self.typed.add(typed)
        self.answered_at = len(self.shown)
        os.write(self.ours, typed.encode())

    def finish(self):
        def has_ended():
            try:
                self.has_shown("\0")
            except OSError:
                return True
            return self.child.poll() is not None

        wait_for(has_ended, "the program to end")
        assert "Sanitizer" not in self.unread, self.unread
        os.close(self.ours)
        return self.station.finish(self.child, None)
