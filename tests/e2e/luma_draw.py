"""luma_draw.py BUS IMAGE FRAMES: Debian's luma.oled, over pyftdi, draws on the attached module."""
import sys

from luma.core.interface.serial import ftdi_i2c, ftdi_spi
from luma.oled.device import ssd1306
from PIL import Image

bus, image, frames = sys.argv[1:]
device = ssd1306(ftdi_i2c() if bus == "i2c" else ftdi_spi(bus_speed_hz=10_000_000, gpio_CS=3, gpio_DC=5, gpio_RST=6))
device.persist = True
for _ in range(int(frames)):
    device.display(Image.open(image).convert("1"))
