//! What the C library lacks, why, and what a program can do instead.

/// One of the lab's limits, and the parts of a C library that it rules out.
struct Lack {
    /// The limit, and what to do about it.
    advice: &'static str,
    /// The functions, separated by spaces. A `*` at the end of a name stands for any ending.
    functions: &'static str,
    /// The headers, written as the functions are.
    headers: &'static str,
}

const LONG_DOUBLE: &str = "The lab has no `long double`. Use `double`.";

const LACKS: [Lack; 16] = [
    Lack {
        advice: "The lab has no file system. Read `stdin`, and print the results.",
        functions: "fopen freopen fdopen tmpfile tmpnam remove rename fseek ftell rewind fgetpos fsetpos open creat close lseek stat fstat access unlink mkdir opendir chdir getcwd mmap",
        headers: "fcntl.h dirent.h io.h direct.h sys/stat.h sys/file.h sys/mman.h",
    },
    Lack {
        advice: "The processor runs one thread. Call the functions in turn, with ordinary variables.",
        functions: "pthread_* thrd_* mtx_* cnd_* sem_* omp_* MPI_* __atomic_* __sync_*",
        headers: "pthread.h threads.h semaphore.h stdatomic.h sched.h omp.h mpi.h",
    },
    Lack {
        advice: "The lab has no signals. To handle a trap, define `on_trap`.",
        functions: "signal raise sigaction kill alarm",
        headers: "signal.h",
    },
    Lack {
        advice: "A program runs alone here, with no shell and no other process. Leave this out.",
        functions: "system fork execl* execv* wait waitpid popen pclose pipe getpid",
        headers: "process.h spawn.h sys/wait.h sys/resource.h sys/ipc.h sys/shm.h",
    },
    Lack {
        advice: "The lab has no network. Read `stdin`, and print the results.",
        functions: "socket",
        headers: "sys/socket.h netdb.h netinet/* arpa/*",
    },
    Lack {
        advice: "The lab has no keyboard, screen or operating system. Read with `getchar` or `scanf`, and print with `printf`.",
        functions: "getch getche _getch kbhit _kbhit clrscr gotoxy initscr ioctl tcgetattr",
        headers: "conio.h windows.h Windows.h dos.h graphics.h curses.h ncurses.h termios.h sys/ioctl.h",
    },
    Lack {
        advice: "The library has no wide characters or locales. Use `char`, which can hold UTF-8.",
        functions: "setlocale localeconv wcs* wmem* isw* towlower towupper mblen mbtowc mbstowcs wctomb wprintf wscanf swprintf putwchar getwchar",
        headers: "wchar.h wctype.h uchar.h locale.h",
    },
    Lack {
        advice: "Nothing runs after `main` here. Call the function before `main` returns.",
        functions: "atexit at_quick_exit",
        headers: "",
    },
    Lack {
        advice: "The library cannot jump out of a function. Return a code for the error instead.",
        functions: "setjmp _setjmp longjmp sigsetjmp siglongjmp",
        headers: "setjmp.h",
    },
    Lack {
        advice: "A program here has no command line. Read the options from `stdin`, or set them in the text.",
        functions: "getopt getopt_long optarg optind",
        headers: "getopt.h",
    },
    Lack {
        advice: "The lab has no calendar, since every run must start alike. Leave the date out.",
        functions: "localtime gmtime mktime ctime asctime strftime",
        headers: "",
    },
    Lack {
        advice: "The library has no `lgamma`. Use `log(fabs(tgamma(x)))`, or Stirling's formula past 171.",
        functions: "lgamma lgammaf lgamma_r",
        headers: "",
    },
    Lack {
        advice: "Floating point always rounds to the nearest here, and keeps no flags. Test results with `isnan` and `isinf`.",
        functions: "fegetround fesetround feclearexcept fetestexcept feraiseexcept fegetenv fesetenv",
        headers: "fenv.h",
    },
    Lack {
        advice: "The library has no type-generic functions. Include `math.h`, and write `sin` or `sinf`.",
        functions: "",
        headers: "tgmath.h",
    },
    Lack {
        advice: LONG_DOUBLE,
        functions: "strtold sqrtl cbrtl powl expl logl log2l log10l sinl cosl tanl asinl acosl atanl atan2l fabsl floorl ceill roundl truncl fmodl",
        headers: "",
    },
    Lack {
        advice: "The lab has no complex numbers. Keep the two parts in a `struct`.",
        functions: "__mulsc3 __muldc3 __divsc3 __divdc3",
        headers: "complex.h",
    },
];

fn is_listed(name: &str, list: &str) -> bool {
    list.split_whitespace()
        .any(|entry| entry.strip_suffix('*').map_or(entry == name, |start| name.starts_with(start)))
}

/// Why the library lacks a function that a C program may well call, and what to do instead.
/// It is `None` for any other name.
pub fn lack_in_library(name: &str) -> Option<&'static str> {
    // Compilers do arithmetic on `long double` by calling routines such as `__addtf3`.
    let is_for_long_double = name.starts_with("__")
        && ["tf2", "tf3", "tfs", "tfd", "sitf", "ditf"].iter().any(|mode| name.contains(mode));
    let listed = LACKS.iter().find(|lack| is_listed(name, lack.functions));
    listed.map(|lack| lack.advice).or(is_for_long_double.then_some(LONG_DOUBLE))
}

/// Why the library lacks a header that a C program may well include, such as `sys/stat.h`, and what
/// to do instead. It is `None` for any other name.
pub fn lack_of_header(name: &str) -> Option<&'static str> {
    LACKS.iter().find(|lack| is_listed(name, lack.headers)).map(|lack| lack.advice)
}
