# Names every function of the library, so that all of them are linked.
.data
.word exit, abort, __assert_failed, abs, labs, llabs, memset, memcpy
.word memmove, memcmp, bcmp, stpcpy, memchr, strlen, strnlen, strcpy
.word strncpy, strcat, strncat, strcmp, strncmp, strchr, strrchr, strstr
.word strspn, strcspn, strpbrk, strtok, isdigit, islower, isupper, isalpha
.word isalnum, isxdigit, isspace, isblank, isprint, isgraph, iscntrl, ispunct
.word tolower, toupper, putchar, puts, vprintf, printf, __ashldi3, __lshrdi3
.word __ashrdi3, __muldi3, __udivdi3, __umoddi3, __divdi3, __moddi3, __popcountsi2, __clzsi2
.word __ctzsi2, __ffssi2, __paritysi2, __bswapsi2, __popcountdi2, __clzdi2, __ctzdi2, __ffsdi2
.word __paritydi2, __bswapdi2, __ucmpdi2, __cmpdi2
.text
main:   li a0, 0
        ret
