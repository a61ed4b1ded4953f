// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: key-log DEVICE FILE
 *
 * Appends a line to FILE for each event of an input device: +CODE for a press,
 * -CODE for a release, =CODE for a repeat, sN for MSC_SCAN, "." at the end of a
 * report, and "gone" when the device goes away. It returns once the device is open,
 * and prints the number of the process that carries on.
 */

#include <err.h>
#include <fcntl.h>
#include <linux/input.h>
#include <stdio.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	struct input_event event;
	int device, file;
	pid_t child;

	if (argc != 3)
		errx(2, "usage: key-log DEVICE FILE");

	device = open(argv[1], O_RDONLY);
	if (device < 0)
		err(1, "%s", argv[1]);
	file = open(argv[2], O_WRONLY | O_CREAT | O_APPEND, 0644);
	if (file < 0)
		err(1, "%s", argv[2]);

	child = fork();
	if (child < 0)
		err(1, "fork");
	if (child)
		return printf("%d\n", child) < 0;

	close(STDOUT_FILENO);
	while (read(device, &event, sizeof(event)) == sizeof(event)) {
		if (event.type == EV_KEY)
			dprintf(file, "%c%u\n", "-+="[(unsigned int)event.value % 3], event.code);
		else if (event.type == EV_MSC && event.code == MSC_SCAN)
			dprintf(file, "s%d\n", event.value);
		else if (event.type == EV_SYN)
			dprintf(file, event.code == SYN_REPORT ? ".\n" : "dropped\n");
	}
	dprintf(file, "gone\n");

	return 0;
}
