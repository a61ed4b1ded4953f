# SPDX-License-Identifier: GPL-2.0-only
#
# Reads the glass out of device-tree source, without the C preprocessor.
#
# owner[1..owners]  each digit and icon, in the order of the file
# owner_value[OWNER, PROPERTY]

function dts_error(message)
{
	die(FILE ":" dts_line ": " message)
}

function node_kind()
{
	if (node[depth - 1] ~ /^digits(-.+)?$/)
		return "digit"
	return node[depth - 1] == "leds" && node[depth] ~ /@/ ? "icon" : ""
}

function begin_node(name)
{
	sub(/.*[ :]/, "", name)
	node[++depth] = name
	if (node_kind() == "")
		return
	name = node[depth - 1] "/" name
	if (name in owner_kind)
		dts_error("a second " name "; give the nodes of one display only")
	owner[++owners] = name
	owner_kind[name] = node_kind()
}

function number_of(s,    i, n)
{
	if (s ~ /^(0|[1-9][0-9]*)$/)
		return s + 0
	if (s !~ /^0[xX][0-9a-fA-F]+$/)
		dts_error(quoted(s) " is not a plain number; run the file through cpp and dtc first")
	for (i = 3; i <= length(s); i++)
		n = n * 16 + index("0123456789abcdef", tolower(substr(s, i, 1))) - 1
	return n
}

function set_property(s,    name, cell, cells, i)
{
	if (node_kind() == "" || !index(s, "="))
		return
	name = tidy(substr(s, 1, index(s, "=") - 1))
	s = substr(s, index(s, "=") + 1)
	if (name ~ /^(reg|segments|point|colon)$/) {
		gsub(/[<>,]/, " ", s)
		cells = split(s, cell, " ")
		s = ""
		for (i = 1; i <= cells; i++)
			s = s " " number_of(cell[i])
	}
	owner_value[owner[owners], name] = tidy(replace(s, "\"", ""))
}

function read_dts(    line, token, statement, in_comment)
{
	while ((getline line) > 0) {
		dts_line++
		if (!in_comment && line ~ /^[ \t]*#[ \t]*(include|define|if|else|endif|[0-9])/)
			continue
		while (in_comment ? match(line, /\*\//) : match(line, /\/\*|\/\/|"[^"]*"|[;{}]/)) {
			token = substr(line, RSTART, RLENGTH)
			if (!in_comment)
				statement = statement substr(line, 1, RSTART - 1)
			line = token == "//" ? "" : substr(line, RSTART + RLENGTH)
			in_comment = token == "/*"
			if (token == "{")
				begin_node(tidy(statement))
			else if (token == ";")
				set_property(statement)
			else if (token == "}" && --depth < 0)
				dts_error("this } closes no node")
			statement = token ~ /^[;{}]$/ ? "" : statement " " (token ~ /^"/ ? token : "")
		}
		if (!in_comment)
			statement = statement line " "
	}
	if (depth || in_comment)
		dts_error("the file ends inside a node or a comment")
}
