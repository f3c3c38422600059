"""The real window under Xvfb, driven through the X server's test extension."""
import os
import re
import signal
import subprocess
import time
from contextlib import contextmanager, suppress

from Xlib import X, XK, display, error
from Xlib.ext import xtest
from Xlib.protocol.event import ClientMessage

from harness import wait_for

PROPERTY_WORDS_MAX = 1024
MODIFIERS = {"ctrl": "Control_L", "shift": "Shift_L"}
CONTROL_CHARACTERS = {"\t": "Tab", "\r": "Return", "\x1d": "ctrl+bracketright"}

# The window takes these keys for a bounce if they come again sooner. The figures allow for its coarse clock.
BOUNCE_SECONDS = {"space": 0.35, "n": 0.35, "F5": 0.65, "Escape": 0.65}
# The window ignores a click that comes sooner than this after a question.
READING_SECONDS = 0.35


class Screen:
    def __init__(self, station, size="1366x768"):
        read, write = os.pipe()
        command = ["Xvfb", "-displayfd", str(write), "-nolisten", "tcp", "-noreset", "-screen", "0", f"{size}x24"]
        self.server = subprocess.Popen(command, pass_fds=[write], stderr=subprocess.DEVNULL)
        os.close(write)
        with os.fdopen(read) as number:
            station.env.update(DISPLAY=":" + number.readline().strip(), GDK_BACKEND="x11",
                               NO_AT_BRIDGE="1", GSETTINGS_BACKEND="memory")
        self.x = display.Display(station.env["DISPLAY"])
        # A window may close at any moment, and a request to it then fails harmlessly.
        self.x.set_error_handler(lambda *_: None)
        self.station = station
        self.size = size
        self.app = self.window = None
        self.pressed_at = {}

    def open(self, *words):
        """Opens the window on the virtual bench."""
        self.open_bare(*self.station.bench_words(["ui", *words]))

    def open_bare(self, *words):
        """Starts the program with just these words."""
        self.app = self.station.start(*words)
        self.find()

    def find(self, title=""):
        """Gives the keys to the program's window, which is a new one after a change of bench or language."""
        self.window = self.focus(f"{title}.* oledqc")
        self.settle()

    def text_property(self, window, name):
        """Reads it in one request, as it may change between two. Gives None if the window has closed."""
        with suppress(error.BadWindow):
            reply = window.get_property(self.x.get_atom(name), X.AnyPropertyType, 0, PROPERTY_WORDS_MAX)
            return reply.value.decode() if reply else ""
        return None

    def name_of(self, window):
        return self.text_property(window, "_NET_WM_NAME") or ""

    def visible_window(self, pattern):
        with suppress(error.BadWindow):
            for window in self.x.screen().root.query_tree().children:
                if window.get_attributes().map_state == X.IsViewable and re.search(pattern, self.name_of(window)):
                    return window
        return None

    def focus(self, pattern):
        window = wait_for(lambda: self.visible_window(pattern), f"the window {pattern!r}")
        window.set_input_focus(X.RevertToParent, X.CurrentTime)
        self.x.sync()
        return window

    def settle(self):
        """Waits until the window has acted on all input so far, as ui/gtk/frame/settle.h describes.

        Returns what the station is doing: "idle", "asking" or "working"; or "closed" if the window has gone."""
        def state():
            text = self.text_property(self.window, "OLEDQC_STATE")
            return "closed" if text is None else text

        wait_for(state, "the window to start")
        self.window.delete_property(self.x.get_atom("OLEDQC_STATE"))
        return wait_for(state, "the window to act on its input")

    def expect_dialogs(self):
        """Call it first. GIO and GLib lose some of their own tables in a file dialog, too deep to be suppressed."""
        self.station.env["ASAN_OPTIONS"] += ":detect_leaks=0"

    def answer_dialog(self, title, path):
        self.focus(f"^{title}")
        self.press("ctrl+a")
        self.type(str(path))
        self.press("Return")
        self.find()

    def is_clipped(self):
        """With no window manager, a page that needs more than the screen makes the window grow."""
        self.settle()
        geometry = self.window.get_geometry()
        return f"{geometry.width}x{geometry.height}" != self.size

    def title(self):
        return self.name_of(self.window).split(" – ")[0]

    def wait(self, title, while_working=False):
        """Waits for a page or a question. A step bears the title of its question before it is ready for the answer."""
        def is_shown():
            return title in self.title() and (self.settle() != "working" or while_working) and title in self.title()

        try:
            wait_for(is_shown, repr(title))
        except TimeoutError as timeout:
            raise TimeoutError(f"{timeout}; the window shows {self.title()!r}") from None

    def wait_for_station(self):
        """Waits until the station asks its next question, or has finished."""
        wait_for(lambda: self.settle() != "working", "the station")

    def events_of(self, key):
        """A key such as "a" or "ctrl+s" is pressed and let go. "+a" only presses it, and "-a" only lets it go."""
        half, names = (key[0], key[1:].split("+")) if re.match(r"[+-].", key) else (None, re.split(r"\+(?=.)", key))
        codes = []
        for name in names:
            symbol = ord(name) if len(name) == 1 else XK.string_to_keysym(MODIFIERS.get(name, name))
            code, needs_shift = next(iter(self.x.keysym_to_keycodes(symbol)))
            codes += [self.x.keysym_to_keycode(XK.XK_Shift_L)] * needs_shift + [code]
        return ([(X.KeyPress, code) for code in codes if half != "-"]
                + [(X.KeyRelease, code) for code in reversed(codes) if half != "+"])

    def send(self, *keys_and_pauses, settle=True):
        """Sends keys, and clicks at (x, y), with pauses in seconds between them.

        The X server times the pauses, however busy the test is."""
        delay_ms = 0
        for item in keys_and_pauses:
            if isinstance(item, str):
                for kind, code in self.events_of(item):
                    xtest.fake_input(self.x, kind, code, time=delay_ms)
                    delay_ms = 0
            elif isinstance(item, tuple):
                xtest.fake_input(self.x, X.MotionNotify, x=item[0], y=item[1], time=delay_ms)
                xtest.fake_input(self.x, X.ButtonPress, 1)
                xtest.fake_input(self.x, X.ButtonRelease, 1)
                delay_ms = 0
            else:
                delay_ms = round(1000 * item)
        self.x.sync()
        self.pressed_at.update(dict.fromkeys(keys_and_pauses, time.monotonic()))
        if settle:
            self.settle()

    def press(self, *keys):
        """Presses each key deliberately: once the window has acted on the last, and too late to be a bounce."""
        for key in keys:
            time.sleep(max(0, self.pressed_at.get(key, 0) + BOUNCE_SECONDS.get(key, 0) - time.monotonic()))
            self.send(key)

    def click(self, *places):
        """Clicks at each place deliberately, once the station has asked its next question."""
        for place in places:
            self.send(READING_SECONDS, place)
            self.wait_for_station()

    def colour_at(self, x, y):
        """Returns the pixel as 0xRRGGBB."""
        pixel = self.window.get_image(x, y, 1, 1, X.ZPixmap, 0xffffff).data
        return int.from_bytes(pixel.encode() if isinstance(pixel, str) else pixel, "little") & 0xffffff

    def go(self, key, title):
        self.press(key)
        self.wait(title)

    def answer(self, title, *keys):
        self.wait(title)
        self.press(*(keys or ["space"]))

    def type(self, text):
        """Types in one burst, as a scanner does."""
        self.send(*(item for character in text for item in (0.001, CONTROL_CHARACTERS.get(character, character))))

    def ask_to_close(self):
        """Asks the window to close, as a window manager does."""
        message = ClientMessage(window=self.window, client_type=self.x.get_atom("WM_PROTOCOLS"),
                                data=(32, [self.x.get_atom("WM_DELETE_WINDOW"), 0, 0, 0, 0]))
        self.window.send_event(message)
        self.x.sync()

    def close(self):
        self.ask_to_close()
        return self.station.finish(self.app)

    @contextmanager
    def frozen(self):
        """The X server answers nothing within this block."""
        self.server.send_signal(signal.SIGSTOP)
        try:
            yield
        finally:
            self.server.send_signal(signal.SIGCONT)

    def quit(self):
        self.app.terminate()
        return self.station.finish(self.app)

    def stop(self):
        self.station.close()
        with suppress(error.ConnectionClosedError):
            self.x.close()
        self.server.terminate()
        self.server.wait()
