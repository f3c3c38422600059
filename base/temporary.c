#include "base/temporary.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <glib.h>
#include <limits.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/*
 * A name holds the computer, the process ID and a random number. A library may put a file of its
 * own beside the temporary file, whose name then begins in the same way.
 */
#define NAME_PREFIX ".oledqc-"
#define NAME_FORMAT NAME_PREFIX "%08x-%d-%08x"
#define NAME_PATTERN "^\\" NAME_PREFIX "([0-9a-f]{8})-([0-9]{1,9})-[0-9a-f]{8}"

enum { OPEN_FILES_MAX = 16, ABANDONED_SECONDS = 24 * 60 * 60 };

/* The signal handler reads these on any thread, so their memory is never freed. */
static struct {
    _Atomic pid_t owner; /* Zero if the entry is free. A forked child owns none of them. */
    char path[PATH_MAX];
} open_files[OPEN_FILES_MAX];

static GMutex lock;

static void remove_files_and_end(int number)
{
    for (size_t i = 0; i < OPEN_FILES_MAX; i++)
        if (open_files[i].owner == getpid())
            unlink(open_files[i].path);
    signal(number, SIG_DFL);
    raise(number);
}

/* A signal that the program already catches or ignores does not end it, and is left alone. */
static void catch_fatal_signals(void)
{
    const int fatal[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE};
    for (size_t i = 0; i < G_N_ELEMENTS(fatal); i++) {
        struct sigaction present;
        if (sigaction(fatal[i], NULL, &present) == 0 && present.sa_handler == SIG_DFL)
            sigaction(fatal[i], &(struct sigaction){.sa_handler = remove_files_and_end}, NULL);
    }
}

static void remove_on_signal(const char *path)
{
    catch_fatal_signals();
    for (size_t i = 0; i < OPEN_FILES_MAX; i++)
        if (!open_files[i].owner) {
            g_strlcpy(open_files[i].path, path, PATH_MAX);
            open_files[i].owner = getpid();
            return;
        }
}

/* Identifies where this process's ID has a meaning: in one container, until the next restart. */
static guint this_computer(void)
{
    g_autofree char *boot = NULL;
    g_file_get_contents("/proc/sys/kernel/random/boot_id", &boot, NULL, NULL);
    g_autofree char *container = g_file_read_link("/proc/self/ns/pid", NULL);
    return g_str_hash(boot ? boot : g_get_host_name()) ^ g_str_hash(container ? container : "");
}

/* Another computer's process cannot be looked up, so its file is judged by age. */
static bool is_abandoned(DIR *folder, const char *name, guint computer)
{
    if (!g_str_has_prefix(name, NAME_PREFIX))
        return false;
    g_autoptr(GRegex) pattern = g_regex_new(NAME_PATTERN, G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_regex_match(pattern, name, 0, &match))
        return false;
    g_auto(GStrv) fields = g_match_info_fetch_all(match);
    if (g_ascii_strtoull(fields[1], NULL, 16) == computer)
        return kill((pid_t)g_ascii_strtoll(fields[2], NULL, 10), 0) != 0 && errno == ESRCH;
    struct stat status;
    return fstatat(dirfd(folder), name, &status, AT_SYMLINK_NOFOLLOW) == 0 &&
           time(NULL) - status.st_mtime > ABANDONED_SECONDS;
}

/* A command that writes many files to one folder lists that folder only once. */
static void remove_abandoned_files(const char *path, guint computer)
{
    static char cleared[PATH_MAX];
    DIR *folder = g_str_equal(path, cleared) ? NULL : opendir(path);
    if (!folder)
        return;
    g_strlcpy(cleared, path, sizeof cleared);
    for (const struct dirent *entry = NULL; (entry = readdir(folder));)
        if (is_abandoned(folder, entry->d_name, computer))
            unlinkat(dirfd(folder), entry->d_name, 0);
    closedir(folder);
}

int temporary_create(const char *folder, char **path)
{
    guint computer = this_computer();
    *path = g_strdup_printf("%s/" NAME_FORMAT, folder, computer, getpid(), g_random_int());
    g_mutex_lock(&lock);
    remove_abandoned_files(folder, computer);
    remove_on_signal(*path);
    g_mutex_unlock(&lock);
    int fd = open(*path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (fd < 0) {
        int cause = errno;
        temporary_release(g_steal_pointer(path));
        errno = cause;
    }
    return fd;
}

void temporary_release(char *path)
{
    unlink(path);
    g_mutex_lock(&lock);
    for (size_t i = 0; i < OPEN_FILES_MAX; i++)
        if (strncmp(open_files[i].path, path, PATH_MAX - 1) == 0)
            open_files[i].owner = 0;
    g_mutex_unlock(&lock);
    g_free(path);
}
