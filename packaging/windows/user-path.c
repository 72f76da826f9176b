/*
 * user-path add|remove FOLDER, for the installer. NSIS itself cuts strings at 1,024 characters, and would so destroy a
 * long PATH.
 */
#include <stdlib.h>
#include <wchar.h>
#include <windows.h>

/* Takes the entry out, with one semicolon beside it. All else stays as it is written. */
static void remove_entry(wchar_t *path, const wchar_t *folder) {
    for (wchar_t *entry = path; *entry;) {
        size_t length = wcscspn(entry, L";");
        wchar_t *next = entry + length + (entry[length] == L';');
        if (length != wcslen(folder) || _wcsnicmp(entry, folder, length) != 0) {
            entry = next;
        } else if (entry[length] == L';') {
            wmemmove(entry, next, wcslen(next) + 1);
        } else {
            entry[entry == path ? 0 : -1] = L'\0';
            return;
        }
    }
}

int wmain(int count, wchar_t **arguments) {
    HKEY key;
    DWORD type = REG_EXPAND_SZ, size = 0;
    if (count != 3 || RegCreateKeyExW(HKEY_CURRENT_USER, L"Environment", 0, NULL, 0, KEY_READ | KEY_WRITE, NULL, &key, NULL)) {
        return EXIT_FAILURE;
    }
    const wchar_t *folder = arguments[2];
    LSTATUS found = RegQueryValueExW(key, L"Path", NULL, NULL, NULL, &size);
    wchar_t *path = calloc(size / sizeof *path + wcslen(folder) + 3, sizeof *path);
    if (found != ERROR_FILE_NOT_FOUND && RegQueryValueExW(key, L"Path", NULL, &type, (BYTE *) path, &size)) {
        return EXIT_FAILURE;
    }
    remove_entry(path, folder);
    if (wcscmp(arguments[1], L"add") == 0) {
        wcscat(wcscat(path, *path ? L";" : L""), folder);
    }
    if (RegSetValueExW(key, L"Path", 0, type, (BYTE *) path, (DWORD) ((wcslen(path) + 1) * sizeof *path))) {
        return EXIT_FAILURE;
    }
    SendMessageTimeoutW(HWND_BROADCAST, WM_SETTINGCHANGE, 0, (LPARAM) L"Environment", SMTO_ABORTIFHUNG, 2000, NULL);
    return EXIT_SUCCESS;
}
