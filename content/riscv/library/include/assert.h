// An assertion that fails counts as a detection, and then gives up.
_Noreturn void __assert_failed(void);
#undef assert
#ifdef NDEBUG
#define assert(condition) ((void)0)
#else
#define assert(condition) ((condition) ? (void)0 : __assert_failed())
#endif
#if __STDC_VERSION__ < 202311L
#define static_assert _Static_assert
#endif
