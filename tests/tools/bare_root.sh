#!/bin/sh
# bare_root.sh RELEASE FOLDER: runs the README's two commands as a newcomer would, in a new
# minimal Debian 12 or 13. The root is made in FOLDER, and is left there to be looked at.
# MIRROR names a Debian mirror other than debootstrap's default.
set -eu

case ${1:-} in
12) suite=bookworm ;;
13) suite=trixie ;;
*) echo "The Debian release must be 12 or 13." >&2 && exit 2 ;;
esac
root=$(realpath -m "${2:?Name a folder for the root.}")
project=$(realpath "$(dirname "$0")/../..")
[ "$(id -u)" -eq 0 ] || exec sudo --preserve-env=MIRROR "$0" "$@"

# The marker proves that this script made the folder, so a mistyped path is never emptied.
if [ -e "$root" ] && [ ! -e "$root/.oledqc-bare-root" ]; then
    echo "$root exists, and this script did not make it. Name another folder." >&2 && exit 2
fi
rm -rf --one-file-system "$root"
mkdir -p "$root" && touch "$root/.oledqc-bare-root"
echo "Installing a minimal Debian $1 in $root."
debootstrap --variant=minbase --include=make,sudo "$suite" "$root" ${MIRROR:+"$MIRROR"} \
    >"$root.log" 2>&1 || { tail "$root.log" >&2 && exit 1; }

# Packages must not start their servers, because the root shares this computer's network.
printf '#!/bin/sh\nexit 101\n' | install -m 755 /dev/stdin "$root/usr/sbin/policy-rc.d"
printf '127.0.0.1 localhost %s\n' "$(uname -n)" >"$root/etc/hosts"
chroot "$root" useradd --create-home newcomer
echo 'newcomer ALL=(ALL) NOPASSWD: ALL' >"$root/etc/sudoers.d/newcomer"

home=$root/home/newcomer
mkdir "$home/oledqc"
git -c safe.directory="$project" -C "$project" ls-files -z --cached --others --exclude-standard |
    tar -C "$project" --null --ignore-failed-read -T - -c | tar -C "$home/oledqc" -x
[ ! -d "$project/../shared" ] || cp -rL "$project/../shared" "$home/shared"
chroot "$root" chown -R newcomer: /home/newcomer

# The new namespaces take the mounts and every process with them when the commands end.
# CI=true turns each compiler warning into an error.
unshare --mount --pid --fork --kill-child sh -eu -c '
    mount --bind "$0" "$0"
    mount -t proc proc "$0/proc"
    mount --rbind /sys "$0/sys"
    mount --rbind /dev "$0/dev"
    exec chroot "$0" runuser -u newcomer -- \
        env -i HOME=/home/newcomer PATH=/usr/bin:/bin LANG=C.UTF-8 CI=true \
        sh -c "cd ~/oledqc && make demo && test -s build/demo/DEMO-1.pdf && make test"' "$root"
echo "Both commands passed on Debian $1."
