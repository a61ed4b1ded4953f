# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # common.sh is sourced first
#
# Unpacks packages of any Debian suite and architecture without installing
# them. apt runs on a private state, so the host's set-up is left alone.
# Source common.sh and packages.sh first.

archive_keyring=/usr/share/keyrings/debian-archive-keyring.gpg

# host_mirror LABEL: where the host's apt fetches that archive from.
host_mirror()
{
	# shellcheck disable=SC2016 # apt expands these
	apt-get indextargets --format '$(REPO_URI)' "Label: $1" | sed -n 1p
}

archive_sources()
(
	mirror=${SEGLCD_MIRROR:-$(host_mirror Debian)}
	if [ -z "$mirror" ]; then
		progress "Updating the package lists, to find Debian's mirror"
		host_apt_get update || :
		mirror=$(host_mirror Debian)
	fi
	[ -n "$mirror" ] || die "apt knows no Debian mirror; set SEGLCD_MIRROR to the URL of one"
	security=$(host_mirror Debian-Security)

	for suite in $(echo "$1" | tr + ' '); do
		echo "deb [signed-by=$archive_keyring] $mirror $suite main"
		[ "$suite" != "${suite%-backports}" ] || echo "deb [signed-by=$archive_keyring]" \
			"${security:-${mirror%/}-security} $suite-security main"
	done
)

# archive_apt apt-get|apt-cache ARG...: one at a time, since an update takes the
# lists away for a moment.
archive_apt()
(
	program=$1
	shift
	locked "$archive_state.lock" "$program" -qq \
		-o Dir::State="$archive_state" -o Dir::State::status=/dev/null \
		-o Dir::Cache="$archive_state" -o Dir::Cache::pkgcache=pkgcache.bin \
		-o Dir::Etc::SourceList="$archive_state/sources.list" \
		-o Dir::Etc::SourceParts=/dev/null \
		-o Dir::Etc::Preferences=/dev/null -o Dir::Etc::PreferencesParts=/dev/null \
		-o APT::Architecture="$archive_arch" -o APT::Architectures="$archive_arch" \
		-o APT::Default-Release= -o APT::Sandbox::User="$(id -un)" \
		-o APT::Cmd::Pattern-Only=true \
		-o Acquire::Languages=none -o Acquire::Retries=3 "$@"
)

# Lists serve for ten minutes only, because point releases vanish from the mirrors.
archive_update()
{
	stamp=$archive_state/updated
	if [ -n "$(find "$stamp" -mmin -10 2>/dev/null)" ] &&
		[ "$(cat "$stamp")" = "${SEGLCD_MIRROR:-}" ]; then
		return
	fi
	rm -f "$stamp"
	mkdir -p "$archive_state/lists/partial"
	# Another process may be downloading, and must not find the file empty.
	archive_sources "$1" >"$archive_state/sources.new"
	mv "$archive_state/sources.new" "$archive_state/sources.list"
	archive_apt apt-get update --error-on=any >&2 ||
		die "cannot fetch Debian's package lists for $1"
	echo "${SEGLCD_MIRROR:-}" >"$stamp"
}

# archive_open SUITE[+SUITE] ARCH: choose what the functions below work on.
archive_open()
{
	command -v apt-get >/dev/null || die "fetching Debian's packages needs apt and dpkg"
	need_packages debian-archive-keyring xz-utils
	archive_arch=$2
	archive_state=$cache_dir/apt/$1-$2
	# The lock of need_packages, since the host's hooks run here too: those of a
	# container delete the packages that an installation has just downloaded.
	locked "$packages_lock" archive_update "$1"
}

# archive_dependencies PKG PREFIX: the dependencies of PKG whose names start so.
archive_dependencies()
{
	archive_apt apt-cache depends "$1" | sed -n "s/^ *Depends: <\{0,1\}\($2[^ :>]*\).*/\1/p"
}

# archive_dependency PKG PREFIX: the first of them.
archive_dependency()
{
	archive_dependencies "$@" | grep -m 1 . ||
		die "Debian's $1 is missing, or depends on no $2 package"
}

# archive_unpack DIR PKG...
archive_unpack()
(
	mkdir -p "$1/.debs"
	cd "$1/.debs" || exit
	shift
	archive_apt apt-get download "$@" >&2 || die "cannot download $*"
	for deb in *.deb; do
		dpkg-deb -x "$deb" .. || die "cannot unpack $deb"
	done
	cd .. && rm -r .debs
)

# archive_unpack_all DIR PKG...: with all that they depend on.
archive_unpack_all()
(
	dir=$1
	shift
	# Without -qq, apt lists the steps that it would take.
	plan=$(LC_ALL=C archive_apt apt-get install -q=1 --simulate --no-install-recommends "$@" 2>&1) ||
		die "Debian's $archive_arch archive says: $(echo "$plan" | sed -n 's/^E: //p' | head -n 1)"
	progress "Fetching $* (once)"
	# shellcheck disable=SC2046 # package names hold no spaces
	archive_unpack "$dir" $(echo "$plan" | awk '$1 == "Inst" { print $2 }')
)

# archive_unpack_programs DIR PKG...: programs of trixie and its backports for the host. They
# need a newer C library than Debian 12 has, so each is pointed to the one that comes with it.
archive_unpack_programs()
(
	need_packages patchelf
	archive_open trixie+trixie-backports "$(dpkg --print-architecture)"
	archive_unpack_all "$@"
	loader=$(find "$1"/usr/lib/*-linux-* -maxdepth 1 -type f -name 'ld-linux*')
	find "$1" -type f -perm -100 ! -name '*.so*' | while read -r program; do
		! patchelf --print-interpreter "$program" >/dev/null 2>&1 ||
			patchelf --set-interpreter "$loader" --force-rpath --set-rpath "${loader%/*}" \
				"$program"
	done
)
