#include "find-java.h"

#include <shlwapi.h>
#include <stdlib.h>
#include <wchar.h>

/* Where installers put Java, below the folder of programs. Few of them set JAVA_HOME or the PATH unasked. */
static const wchar_t *const VENDORS[] = {
    L"Eclipse Adoptium", L"Java", L"Microsoft", L"Zulu", L"Amazon Corretto", L"BellSoft", L"RedHat", L"OpenJDK"};

bool join(wchar_t path[PATH_LENGTH], const wchar_t *folder, const wchar_t *name) {
    size_t length = wcslen(folder);
    if (length == 0 || length + wcslen(name) + 2 > PATH_LENGTH) {
        return false;
    }
    wcscpy(path, folder);
    if (folder[length - 1] != L'\\') {
        wcscat(path, L"\\");
    }
    wcscat(path, name);
    return true;
}

void go_up(wchar_t *path) {
    wchar_t *last = wcsrchr(path, L'\\');
    *(last ? last : path) = L'\0';
}

/* The feature release of the Java in that folder, or 0 if there is none that this program can load. */
static int release_of(const wchar_t *home) {
    wchar_t java[PATH_LENGTH];
    DWORD kind;
    if (!join(java, home, L"bin\\server\\jvm.dll") || GetFileAttributesW(java) == INVALID_FILE_ATTRIBUTES
            || !join(java, home, L"bin\\java.exe") || !GetBinaryTypeW(java, &kind) || kind != SCS_64BIT_BINARY) {
        return 0;
    }
    DWORD size = GetFileVersionInfoSizeW(java, NULL);
    void *resource = malloc(size);
    VS_FIXEDFILEINFO *version;
    UINT length;
    bool known = size && GetFileVersionInfoW(java, 0, size, resource)
            && VerQueryValueW(resource, L"\\", (void **) &version, &length);
    int release = known ? HIWORD(version->dwFileVersionMS) : 0;
    free(resource);
    return release;
}

static bool suits(const wchar_t *home) {
    return release_of(home) >= LEAST_JAVA;
}

static bool named_by(const wchar_t *variable, wchar_t folder[PATH_LENGTH]) {
    DWORD length = GetEnvironmentVariableW(variable, folder, PATH_LENGTH);
    if (length == 0 || length >= PATH_LENGTH) {
        return false;
    }
    PathUnquoteSpacesW(folder);
    return true;
}

/* All of it, since an old Java often comes first there. */
static bool on_the_path(wchar_t home[PATH_LENGTH]) {
    for (const wchar_t *rest = _wgetenv(L"PATH"); rest && *rest;) {
        size_t length = wcscspn(rest, L";");
        if (length < PATH_LENGTH) {
            wmemcpy(home, rest, length);
            home[length] = L'\0';
            PathUnquoteSpacesW(home);
            PathRemoveBackslashW(home);
            go_up(home);
            if (suits(home)) {
                return true;
            }
        }
        rest += length + (rest[length] == L';');
    }
    return false;
}

/* Replaces home by each folder in there that has a later release, or a later update of the same. */
static void take_newest(const wchar_t *vendor, wchar_t home[PATH_LENGTH]) {
    wchar_t candidate[PATH_LENGTH];
    WIN32_FIND_DATAW entry;
    HANDLE search = join(candidate, vendor, L"*") ? FindFirstFileW(candidate, &entry) : INVALID_HANDLE_VALUE;
    if (search == INVALID_HANDLE_VALUE) {
        return;
    }
    do {
        if (join(candidate, vendor, entry.cFileName) && suits(candidate)) {
            int lead = release_of(candidate) - release_of(home);
            if (lead > 0 || (lead == 0 && StrCmpLogicalW(entry.cFileName, PathFindFileNameW(home)) > 0)) {
                wcscpy(home, candidate);
            }
        }
    } while (FindNextFileW(search, &entry));
    FindClose(search);
}

static bool among_the_programs(wchar_t home[PATH_LENGTH]) {
    wchar_t places[2][PATH_LENGTH] = {L"", L""}, local[PATH_LENGTH], vendor[PATH_LENGTH];
    if (!named_by(L"ProgramFiles", places[0])) {
        places[0][0] = L'\0';
    }
    if (named_by(L"LOCALAPPDATA", local)) {
        join(places[1], local, L"Programs");
    }
    home[0] = L'\0';
    for (size_t place = 0; place < ARRAYSIZE(places); place++) {
        for (size_t index = 0; index < ARRAYSIZE(VENDORS); index++) {
            if (join(vendor, places[place], VENDORS[index])) {
                take_newest(vendor, home);
            }
        }
    }
    return home[0] != L'\0';
}

bool find_java(const wchar_t *app, wchar_t home[PATH_LENGTH]) {
    return (join(home, app, L"runtime") && suits(home))
            || (named_by(L"JAVA_HOME", home) && suits(home))
            || on_the_path(home)
            || among_the_programs(home);
}
