/*
 * Shopbench.exe, and with -DCONSOLE bin\shopbench.exe. Java runs within this process: java.exe would lose the letters of a
 * file's name that the system's code page lacks, and the taskbar would pin Java in place of Shopbench.
 */
#include "find-java.h"

#include <jni.h>
#include <shellapi.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#define JAVA_PAGE L"https://adoptium.net"

enum { MOST_OPTIONS = 256, EXIT_CODE = 1 };

static JavaVMOption options[MOST_OPTIONS];
static int option_count;

#ifdef CONSOLE
/* Windows' shells leave *.txt to the program. */
int _dowildcard = -1;

static _Noreturn void fail(const wchar_t *message) {
    fwprintf(stderr, L"shopbench: %ls\n", message);
    exit(EXIT_CODE);
}
#else
static _Noreturn void fail(const wchar_t *message) {
    MessageBoxW(NULL, message, L"Shopbench", MB_ICONERROR);
    ExitProcess(EXIT_CODE);
}

/* Without a console, the window would else vanish or stay away without a word. */
static void on_abort(void) {
    fail(L"Shopbench could not start, or has stopped by an error. To see why, run bin\\shopbench.exe from its folder in a "
         L"command prompt.");
}

static void on_exit_with(jint code) {
    if (code != 0) {
        on_abort();
    }
}
#endif

static _Noreturn void fail_for_lack_of_java(void) {
#define LACK L"Shopbench needs a 64-bit Java, 17 or later, and found none. Install one from " JAVA_PAGE L", or set JAVA_HOME."
#ifdef CONSOLE
    fail(LACK);
#else
    if (MessageBoxW(NULL, LACK L"\n\nOpen that page now?", L"Shopbench needs Java", MB_ICONINFORMATION | MB_YESNO) == IDYES) {
        ShellExecuteW(NULL, L"open", JAVA_PAGE, NULL, NULL, SW_SHOWNORMAL);
    }
    ExitProcess(EXIT_CODE);
#endif
}

/* Java takes its options in the process's code page. */
static char *narrow(const wchar_t *text) {
    int size = WideCharToMultiByte(CP_ACP, 0, text, -1, NULL, 0, NULL, NULL);
    char *bytes = malloc(size);
    WideCharToMultiByte(CP_ACP, 0, text, -1, bytes, size, NULL, NULL);
    return bytes;
}

/* Windows before 10's release 1903 passes over the manifest's UTF-8. */
static void check_code_page(const wchar_t *path) {
    wchar_t back[PATH_LENGTH];
    if (!MultiByteToWideChar(CP_ACP, 0, narrow(path), -1, back, PATH_LENGTH) || wcscmp(path, back) != 0) {
        fail(L"Java cannot start from a folder whose name has letters of another language than the system's. "
             L"Install Shopbench and Java in a folder with a plain name.");
    }
}

static void add_hook(char *name, void *hook) {
    if (option_count == MOST_OPTIONS) {
        fail(L"There are too many options for Java in JAVA_OPTS and jvm-options.");
    }
    options[option_count++] = (JavaVMOption) {name, hook};
}

static void add_option(const char *first, const char *second) {
    char *option = malloc(strlen(first) + strlen(second) + 1);
    add_hook(strcat(strcpy(option, first), second), NULL);
}

static void add_options_of(const wchar_t *file) {
    char line[PATH_LENGTH];
    FILE *lines = _wfopen(file, L"r");
    while (lines && fgets(line, sizeof line, lines)) {
        line[strcspn(line, "\r\n")] = '\0';
        if (line[0] == '-') {
            add_option(line, "");
        }
    }
    if (lines) {
        fclose(lines);
    }
}

static void add_java_opts(void) {
    const wchar_t *given = _wgetenv(L"JAVA_OPTS");
    if (!given) {
        return;
    }
    /* The first word of a command line is split by other rules, so there is a dummy for it. */
    wchar_t *line = malloc((wcslen(given) + 3) * sizeof *line);
    int count;
    wchar_t **words = CommandLineToArgvW(wcscat(wcscpy(line, L"x "), given), &count);
    for (int index = 1; index < count; index++) {
        if (words[index][0] == L'-' || index == 1) {
            add_option(narrow(words[index]), "");
        } else {
            /* As java.exe does, for "--add-modules name". */
            add_option(options[--option_count].optionString, "=");
            add_option(options[--option_count].optionString, narrow(words[index]));
        }
    }
}

static void gather_options(const wchar_t *app) {
    wchar_t file[PATH_LENGTH];
    if (!join(file, app, L"shopbench.jar") || GetFileAttributesW(file) == INVALID_FILE_ATTRIBUTES) {
        fail(L"Shopbench's files are not beside this program. Extract the whole zip first, or install Shopbench again.");
    }
    add_option("-Djava.class.path=", narrow(file));
    /* The jar's manifest says the same, but only java.exe reads it. */
    add_option("--add-exports=java.base/jdk.internal.module=ALL-UNNAMED", "");
    add_option("--enable-native-access=ALL-UNNAMED", "");
#ifndef CONSOLE
    add_option("-Dshopbench.desktop=true", "");
    add_hook("exit", on_exit_with);
    add_hook("abort", on_abort);
#endif
    if (join(file, app, L"jvm-options")) {
        add_options_of(file);
    }
    add_java_opts();
}

static JNIEnv *start_java(const wchar_t *home) {
    typedef jint (*Create)(JavaVM **, void **, void *);
    wchar_t path[PATH_LENGTH];
    /* Java's libraries need the C runtime that lies there. */
    join(path, home, L"bin");
    SetDllDirectoryW(path);
    join(path, home, L"bin\\server\\jvm.dll");
    HMODULE library = LoadLibraryW(path);
    Create create = library ? (Create) (void *) GetProcAddress(library, "JNI_CreateJavaVM") : NULL;
    JavaVMInitArgs settings = {JNI_VERSION_10, option_count, options, JNI_FALSE};
    JavaVM *machine;
    JNIEnv *java;
    if (!create || create(&machine, (void **) &java, &settings) != JNI_OK) {
        fail(L"Java could not start. Check JAVA_OPTS, or install the x64 edition of Java again from " JAVA_PAGE L".");
    }
    return java;
}

/* Shopbench ends the process itself. */
static _Noreturn void run(JNIEnv *java, int count, wchar_t **arguments) {
    jclass program = (*java)->FindClass(java, "shopbench/Shopbench");
    jmethodID start = program ? (*java)->GetStaticMethodID(java, program, "main", "([Ljava/lang/String;)V") : NULL;
    if (start) {
        jobjectArray words = (*java)->NewObjectArray(java, count, (*java)->FindClass(java, "java/lang/String"), NULL);
        for (int index = 0; index < count; index++) {
            jstring word = (*java)->NewString(java, arguments[index], (jsize) wcslen(arguments[index]));
            (*java)->SetObjectArrayElement(java, words, index, word);
            (*java)->DeleteLocalRef(java, word);
        }
        (*java)->CallStaticVoidMethod(java, program, start, words);
    }
    (*java)->ExceptionDescribe(java);
    fail(L"Shopbench could not run: its files may be damaged, or this Java may lack a part. Install them again.");
}

int wmain(int count, wchar_t **arguments) {
    wchar_t app[PATH_LENGTH], home[PATH_LENGTH];
    GetModuleFileNameW(NULL, app, PATH_LENGTH);
    go_up(app);
#ifdef CONSOLE
    go_up(app);
#endif
    check_code_page(app);
    gather_options(app);
    if (!find_java(app, home)) {
        fail_for_lack_of_java();
    }
    check_code_page(home);
    run(start_java(home), count - 1, arguments + 1);
}
