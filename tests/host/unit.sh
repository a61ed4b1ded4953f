#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The suites of tests/unit, built for the host.

exec "$(dirname "$0")/../unit/run"
