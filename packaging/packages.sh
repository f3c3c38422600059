#!/bin/sh
# Installs whichever Debian packages of the named groups are missing: build, test, bench, lint,
# fuzz, deb or bare-root.
set -eu

build="gcc libc6-dev make pkg-config gettext libglib2.0-dev libglib2.0-dev-bin libjson-glib-dev
    libftdi1-dev libusb-1.0-0-dev libsigrok-dev libzip-dev libdeflate-dev libsqlite3-dev libpq-dev
    libcairo2-dev libpango1.0-dev libgtk-3-dev librsvg2-common libxlsxwriter-dev fonts-noto-cjk
    fonts-dejavu-core liblxi-dev libtirpc-dev
    libserialport-dev sigrok-firmware-fx2lafw libgsl-dev libv4l-dev libturbojpeg0-dev libpng-dev
    libexif-dev libexpat1-dev argyll"
test="time dpkg-dev libcmocka-dev python3-pytest python3-pytest-xdist python3-scipy python3-openpyxl
    python3-pil python3-luma.oled python3-ftdi sigrok-cli poppler-utils postgresql xvfb
    python3-xlib umockdev libumockdev-dev v4l-utils ffmpeg libfaketime"
bench="python3-opencv"
lint="clang-format clang-tidy libcmocka-dev libumockdev-dev python3-pyflakes"
fuzz="clang libclang-rt-dev"

wanted=
for group in "$@"; do
    case $group in
    build) wanted="$wanted $build" ;;
    test) wanted="$wanted $test" ;;
    bench) wanted="$wanted $bench" ;;
    lint) wanted="$wanted $lint" ;;
    fuzz) wanted="$wanted $fuzz" ;;
    bare-root) wanted="$wanted debootstrap debian-archive-keyring git" ;;
    deb) wanted="$wanted dpkg-dev" ;;
    *) echo "Unknown group: $group" >&2 && exit 2 ;;
    esac
done

if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian. Make sure that you have the equivalents of:" $wanted >&2
    exit 0
fi
missing=
for package in $wanted; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
        missing="$missing $package"
done
[ -n "$missing" ] || exit 0

sudo=
[ "$(id -u)" -eq 0 ] || sudo=sudo
echo "Installing missing Debian packages${sudo:+ through sudo}:$missing"
$sudo apt-get update -qq
$sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
