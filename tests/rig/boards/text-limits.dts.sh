#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The largest glass: 8 fields of 64 digits, on a chain of 28 M8439s. Only the
# first field's digits are whole. The others are half digits on one pin each.

cat <<'END'
#include "digits.dtsi"
#include "recorder.dtsi"

/ {
	display {
		compatible = "st,m8439";
		label = "large";
		cl-gpios = <&rec 0 GPIO_ACTIVE_HIGH>;
		di-gpios = <&rec 1 GPIO_ACTIVE_HIGH>;
		el-gpios = <&rec 2 GPIO_ACTIVE_HIGH>;
		#daisy-chained-devices = <28>;
END

awk 'BEGIN {
	for (field = 0; field < 8; field++) {
		printf "digits%s { FIELD;\n", field ? "-" field : ""
		for (x = 0; x < 64; x++) {
			printf "DIGIT(%x", x
			for (stroke = 0; stroke < 7; stroke++) {
				if (!field)
					printf ", <%d 1>", ++pin
				else if (stroke == 1 || stroke == 2)
					printf ", <%d 1>", pin += stroke == 1
				else
					printf ", <0 0>"
			}
			print ");"
		}
		print "};"
	}
	print "}; };"
}'
