#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The part of tests/system/packages.sh that runs on the new system. It finds
# the packages in /in, and leaves its results in /out.

set -eu
# shellcheck source=tests/lib/record.sh
. /in/record.sh

release=$(cat /in/release)

apt_install()
{
	apt-get -q -y install --no-install-recommends "$@"
}

install_tools()
{
	apt_install /in/seglcd-tools_*.deb && getent group seglcd >/out/group &&
		cp /usr/lib/udev/rules.d/60-seglcd.rules /out
}

follow_links()
{
	cd /usr/share/doc/seglcd-tools || return
	# shellcheck disable=SC2046 # no link holds a space
	ls -d ABI/testing/* $(grep -oh ']([^)#]*' ./*.md | cut -c 3- | grep -v '^http')
}

run_map()
{
	seglcd-map convert /in/clock.csv | grep 'digit@0'
}

run_overlay()
{
	for example in /usr/share/seglcd/dt-bindings/examples/*.dtso; do
		seglcd-overlay -o overlay.dtbo "$example" && grep -a onnn, overlay.dtbo || return
	done
}

# Eight clocks for the address 0x85, then a transfer of eight bits: too short.
run_decode()
{
	{
		# shellcheck disable=SC2016 # VCD's keywords
		echo '$timescale 1 us $end $var wire 1 c CL $end $var wire 1 d DI $end
			$var wire 1 e CE $end $enddefinitions $end #0 0c 0d 0e'
		time=0
		for change in 1d 0d 1d 0d 0d 0d 0d 1d 1e 0d 0d 0d 0d 0d 0d 0d; do
			echo "#$((time += 1)) $change #$((time += 1)) 1c #$((time += 1)) 0c"
		done
		echo "#$((time += 1)) 0e"
	} >capture.vcd
	seglcd-decode --chip lc75847 --list capture.vcd | grep 'address=85 length=8'
}

module_file()
{
	modinfo -k "$release" -n seglcd
}

# Each command has a page that names it, and completes its own options.
read_help()
{
	for command in /usr/bin/seglcd-*; do
		command=${command##*/}
		zcat "/usr/share/man/man1/$command.1.gz" | grep "^$command - [a-z]" || return
		bash -c '. "/usr/share/bash-completion/completions/$0"
			COMP_WORDS=("$0" --vers) COMP_CWORD=1
			_seglcd_complete
			echo "${COMPREPLY[*]}"' "$command" | grep -x -e --version || return
	done
}

run_check()
{
	seglcd-overlay -o overlay.dtbo /usr/share/seglcd/dt-bindings/examples/rpi-gpio.dtso &&
		seglcd-check --message HELLO overlay.dtbo | grep ┃
}

# The headers give another version for this one installation.
too_old()
{
	header=/lib/modules/$release/build/include/generated/uapi/linux/version.h
	cp -p "$header" version.h
	sed -i 's/PATCHLEVEL .*/PATCHLEVEL 1/; s/SUBLEVEL .*/SUBLEVEL 78/' "$header"
	apt_install /in/seglcd-dkms_*.deb >said 2>&1
	status=$?
	mv version.h "$header"
	apt-get -q -y purge seglcd-dkms && grep 'NO MODULE WAS BUILT' said && [ $status -eq 0 ]
}

changelogs()
{
	for package in dkms tools; do
		zcat "/usr/share/doc/seglcd-$package/changelog.gz" | dpkg-parsechangelog -l - -S Version |
			grep -xF "$(dpkg-query -W -f '${Version}' "seglcd-$package")" || return
	done
}

# The version of a package that is built from git has the commit's time added.
versions()
{
	version=$(cat /in/version)
	for package in dkms tools; do
		dpkg-query -W -f '${Version}\n' "seglcd-$package" | grep -x "$version+git[0-9]*" || return
	done
	for command in /usr/bin/seglcd-*; do
		"$command" --version | grep -xF "${command##*/} $version" || return
	done
}

install_dkms()
{
	apt_install /in/seglcd-dkms_*.deb >said 2>&1 && ! grep 'NO MODULE' said &&
		dkms status | grep "^seglcd/.*$release.*installed" &&
		cp "$(module_file)" /out/seglcd.ko && return
	cat /var/lib/dkms/seglcd/*/build/make.log
	return 1
}

# The same package under a later version, and with an empty module, which saves time.
upgrade()
{
	old=$(dpkg-query -W -f '${Version}' seglcd-dkms)
	driver=later/usr/src/seglcd-999/drivers/auxdisplay/seglcd
	dpkg-deb -R /in/seglcd-dkms_*.deb later &&
		mv "later/usr/src/seglcd-$old" later/usr/src/seglcd-999 &&
		sed -i "s/$old/999/" later/DEBIAN/* later/usr/src/*/dkms.conf &&
		echo 'obj-m := seglcd.o' >$driver/Makefile &&
		printf '#include <linux/module.h>\nMODULE_LICENSE("GPL");\nMODULE_VERSION("999");\n' \
			>$driver/seglcd.c &&
		dpkg-deb -Znone -b later later.deb && apt_install ./later.deb &&
		[ "$(modinfo -F version "$(module_file)")" = 999 ] &&
		[ "$(dkms status | sed 's/,.*: / /')" = "seglcd/999 installed" ]
}

purge()
{
	apt-get -q -y purge seglcd-dkms seglcd-tools &&
		! find /etc /usr /var/lib/dkms -name '*seglcd*' | grep .
}

tar -C / -xf /in/headers.tar
mkdir -p /out "/lib/modules/$release"
ln -s "/usr/src/linux-headers-$release" "/lib/modules/$release/build"
cd "$(mktemp -d)"
for step in install_tools follow_links read_help run_map run_overlay run_check run_decode \
	too_old install_dkms changelogs versions upgrade purge; do
	record /out/$step $step
done
