/*
 * Hidden temporary files that do not outlast their process. A signal that ends the process removes
 * them. After SIGKILL or a power cut, the next process to make one in the same folder removes them.
 *
 * The files have names, unlike those of O_TMPFILE, because SQLite and libzip need a name, and
 * because the FAT and network file systems that backups go to have no unnamed files.
 */
#pragma once

/*
 * Creates a file in @folder, and returns a descriptor open for writing. Sets @path, which the
 * caller passes to temporary_release(). On failure, returns -1 and sets errno.
 */
int temporary_create(const char *folder, char **path);

/* Removes the file, unless it has been renamed, and frees @path. */
void temporary_release(char *path);
