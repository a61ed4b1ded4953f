# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # lib.sh sets the variables
#
# Asks the chip model, which follows the recorder's edges in a process for each
# display. A model starts when it is first asked and reads the recording from its
# start, so ask before the recorder's ring has filled. Only one process at a time
# may ask it. Part of lib.sh.

# find_recorder NODE: print the directory of the recorder that drives its clock.
find_recorder()
{
	for property in "$1/cl-gpios" "$1/../cl-gpios" "$1/../sck-gpios"; do
		[ -e "$property" ] || continue
		phandle=$(od -An -N4 -tx1 "$property" | tr -d ' ')
		grep -lsx "0x$phandle" "$debugfs"/gpio-recorder/*/phandle | sed 's|/phandle$||'
		return
	done
}

need_recorder()
{
	[ -n "$rec" ] && return
	[ -z "${SEGLCD_OWN_BOARD:-}" ] || fail "$label is not wired to a recorder"
	skip "needs the GPIO recorder"
}

# decode OPTION...: run the model once, over the whole recording.
decode()
{
	need_recorder
	seglcd-decode --dtb /board.dtb --display "$label" "$@" "$rec/vcd"
}

# restart_recording: make the recording start here, for decode and for new models.
restart_recording()
{
	need_recorder
	echo >"$rec/vcd"
	: >"$scratch/${rec##*/}.restarted"
}

# start_model [OPTION...]: needed only to give options, before the first look.
# shellcheck disable=SC2120
start_model()
{
	need_recorder
	model=$scratch/$label
	[ -e "$scratch/${rec##*/}.restarted" ] || set -- --cold "$@"
	put "$rec/new_tap" "tap-$label"
	mkfifo "$model.states"
	echo 0 >"$model.violations"
	# A model that died must not leave a test waiting for its answer.
	(
		seglcd-decode --dtb /board.dtb --display "$label" --state "$@" "$rec/tap-$label" &
		echo $! >>"$scratch/models"
		wait $!
		[ -e "$scratch/stopping" ] && exit
		: >"$model.dead"
		echo dead
	) 1<>"$model.states" 2>"$model.errors" </dev/null &
}

stop_models()
{
	: >"$scratch/stopping"
	[ ! -e "$scratch/models" ] || xargs kill <"$scratch/models" 2>/dev/null
}

need_model()
{
	model=$scratch/$label
	[ -e "$model.states" ] || start_model
	[ ! -e "$model.dead" ] || fail "the model died: $(cat "$model.errors")"
}

# mark TEXT: have the model print a state, which look or states must then take.
mark()
{
	echo "$1" >"$rec/tap-$label"
}

# look: set $state to the model's line of state, and $m_KEY to each value in it.
look()
{
	need_model
	mark look
	read -r state <"$model.states"
	case $state in
	mark=*) ;;
	*) fail "the model died: $(cat "$model.errors")" ;;
	esac
	for word in $state; do
		eval "m_$word"
	done
}

# states COMMAND...: print a state for each mark that COMMAND sets. In a long
# walk this, piped to awk, is several times as fast as look.
states()
{
	need_model
	(
		("$@") >&2
		[ -e "$model.dead" ] || mark last
	) &
	awk '/^mark=last |^dead/ { exit } { print }' <"$model.states"
	wait $!
	need_model
}

# forgive: accept the violations so far.
forgive()
{
	look
	echo "$m_violations" >"$model.violations"
}

# holds KEY=VALUE...: a condition. A new violation fails the case, though.
holds()
{
	look
	read -r forgiven <"$model.violations"
	if [ "$m_violations" != "$forgiven" ]; then
		echo "$m_violations" >"$model.violations"
		fail "violations ($m_violated): $(tail -n 10 "$model.errors")"
	fi
	for wanted; do
		case " $state " in
		*" $wanted "*) ;;
		*) return 1 ;;
		esac
	done
}

# shows KEY=VALUE...: the chip is in this state now.
shows()
{
	holds "$@" || fail "wanted $wanted, but the model says: $state"
}

# will_show KEY=VALUE...: the chip reaches this state.
will_show()
{
	eventually holds "$@"
}

# sends COUNT COMMAND...: the chip latches that many transfers during COMMAND.
sends()
{
	look
	transfers_after=$((m_transfers + $1)) ignored_before=$m_ignored
	shift
	"$@" || fail "$* failed"
	shows "transfers=$transfers_after" "ignored=$ignored_before"
}

# still COMMAND...: none of the display's pins moves during COMMAND.
still()
{
	look
	edges_before=$m_edges
	"$@" || fail "$* failed"
	shows "edges=$edges_before"
}
