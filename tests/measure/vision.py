"""The part of "make bench" that times the measuring of a frame."""
import subprocess
import timeit

import cv2
import numpy

from harness import BUILD
from measuring import against, cost, scratch, sized, table

FRAME, GLASS = (1920, 1080), (128, 64)
CORNERS = numpy.float32([[201.3, 140.6], [1738.2, 171.9], [1716.7, 945.1], [180.4, 903.8]])
PITCH = 12
TIMES = sized(200, 1)


def homography(scale):
    """From the frame to the glass at @scale samples a pixel. OpenCV puts a pixel's middle at its number."""
    glass = numpy.float32([[0, 0], [1, 0], [1, 1], [0, 1]]) * numpy.float32(GLASS) * scale
    return cv2.getPerspectiveTransform(CORNERS - 0.5, glass - 0.5)


def draw_frame():
    random = numpy.random.default_rng(1)
    glass = numpy.kron(random.uniform(20, 200, GLASS[::-1]), numpy.ones((PITCH, PITCH)))
    frame = cv2.warpPerspective(glass, homography(PITCH), FRAME, flags=cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP)
    return (frame + random.normal(0, 2, frame.shape)).round().clip(0, 255).astype(numpy.uint8)


def opencv(frame, scale):
    matrix, size = homography(scale), (GLASS[0] * scale, GLASS[1] * scale)

    def measure():
        return cv2.resize(cv2.warpPerspective(frame, matrix, size), GLASS, interpolation=cv2.INTER_AREA)

    return min(timeit.repeat(measure, number=1, repeat=TIMES)), measure()


def vision():
    """Measuring a 128x64 glass in a registered 1080p frame, against OpenCV's warpPerspective and area resize"""
    frame = draw_frame()
    with scratch() as station:
        frame.tofile(station.folder / "frame")
        command = [BUILD / "tests/cells", "frame", "levels", TIMES, *CORNERS.ravel()]
        ours = float(subprocess.check_output([str(word) for word in command], cwd=station.folder))
        peak = cost(station, *command).peak_mib
        levels = numpy.fromfile(station.folder / "levels", numpy.float32).reshape(GLASS[::-1])
    whole, their_levels = opencv(frame, PITCH)
    # Our windows take 0.6 of the pitch, so 7 samples a side is as many camera pixels as we read.
    alike = opencv(frame, 7)[0]
    table(["", "Threads", "Milliseconds"], ["oledqc", 1, 1000 * ours],
          [f"OpenCV, {PITCH} x {PITCH} samples a pixel", cv2.getNumThreads(), 1000 * whole],
          ["OpenCV, 7 x 7 samples a pixel", cv2.getNumThreads(), 1000 * alike])
    against("Times faster than the faster of those", min(whole, alike) / ours, 1, at_least=True)
    against("Peak MiB", peak, 100)
    # OpenCV's mean takes in the whole pixel, and so a little of its neighbours.
    against("Mean difference of the levels, in codes", float(abs(levels - their_levels).mean()), 5)
