/* hold FILE, for the proof: has the file open as Excel does, until its own input ends. */
#include <stdio.h>
#include <stdlib.h>
#include <windows.h>

int wmain(int count, wchar_t **arguments) {
    if (count != 2
            || CreateFileW(arguments[1], GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ, NULL, OPEN_EXISTING, 0, NULL) == INVALID_HANDLE_VALUE) {
        return EXIT_FAILURE;
    }
    puts("held");
    fflush(stdout);
    while (getchar() != EOF) {}
    return EXIT_SUCCESS;
}
