# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The parser of onnn,transfers. The seeds' cells are little-endian.

d1_to_d8='\0010\0020\0000\0020' sc='\0\06\0\060' seven_zeros='\0\0\07\040' end='\0\0\0\0360'
seeds "\\0$d1_to_d8$end" "\\010$d1_to_d8$end$sc$seven_zeros$end"
build_pure
