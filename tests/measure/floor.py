"""A lower bound on the bench time of a verdict on a module's currents. It uses nothing that the station does."""
import configparser

from harness import BUILD

# In this order, each wait must end before the next can begin.
WAITS = ["reset", "panel-settle", "outputs-on", "discharge"]
EXTERNAL_SUPPLY_CURRENTS = ["idd", "icc", "icc-half", "idd-sleep", "icc-sleep"]


def read(name):
    ini = configparser.ConfigParser(interpolation=None, allow_no_value=True, strict=False)
    ini.read(BUILD / f"share/oledqc/{name}.ini")
    return ini


def seconds(text):
    number, unit = text.split()
    return float(number) * {"s": 1, "ms": 1e-3, "us": 1e-6, "ns": 1e-9}[unit]


def limited_currents(module):
    profile = read(f"modules/{module}")
    return [name for name in EXTERNAL_SUPPLY_CURRENTS
            if profile.get(f"current {name}", "max", fallback="none") != "none"]


def terms(module):
    """In seconds, on the reference bench's one meter and 4-wire SPI."""
    profile = read(f"modules/{module}")
    frame_bits = int(profile["glass"]["width"]) * int(profile["glass"]["height"])
    return {
        "waits": sum(seconds(profile["power"][name]) for name in WAITS),
        "bytes": frame_bits * seconds(profile["bus spi4"]["cycle"]),
        "readings": len(limited_currents(module)) * seconds(read("benches/reference")["meter"]["integration"]),
    }
