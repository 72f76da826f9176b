#include <stdbool.h>
#include <windows.h>

enum { PATH_LENGTH = 1024, LEAST_JAVA = 17 };

/* Writes the folder of a 64-bit Java that is new enough. The package's own comes first. */
bool find_java(const wchar_t *app, wchar_t home[PATH_LENGTH]);

/* False if the result would be too long. */
bool join(wchar_t path[PATH_LENGTH], const wchar_t *folder, const wchar_t *name);

/* Drops the last name of a path. */
void go_up(wchar_t *path);
