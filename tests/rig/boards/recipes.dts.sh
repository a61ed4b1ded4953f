#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Prints the display of the manual's recipes, with the lines that they add to its node.

set -eu
top=$(cd "$(dirname "$0")/../../.." && pwd)

recipe()
{
	awk -v title="$1" -v language=dts -f "$top/tests/selftests/recipe.awk" \
		"$top/Documentation/recipes.md"
}

cat <<'END'
#include <dt-bindings/input/input.h>

#include "digits.dtsi"
#include "recorder.dtsi"

&rec {
	keys-lcd0 { SCANNER("lc75854", 0); };
};

/ {
	lcd: display {
		digits {
			FIELD;
			DIGIT(0, SEVEN(1); point = <2 4>);
			DIGIT(1, SEVEN(3); point = <4 4>);
			DIGIT(2, SEVEN(5); point = <6 4>);
			DIGIT(3, SEVEN(7); point = <8 4>);
			DIGIT(4, SEVEN(9); point = <10 4>);
			DIGIT(5, SEVEN(11); point = <12 4>);
		};

		digits-clock {
			FIELD;
			DIGIT(0, SEVEN(13));
			DIGIT(1, SEVEN(15); colon = <16 4>);
			DIGIT(2, SEVEN(17));
			DIGIT(3, SEVEN(19));
		};
	};
};
END

echo "/ { $(recipe 'Keys in a shell script') };"
echo "&lcd { $(recipe 'A volume bar') };"
echo "&lcd { $(recipe 'Text at boot and at shutdown') };"
echo '&lcd { KEY_LINES(0); };'
