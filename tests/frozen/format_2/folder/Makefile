# Build the kernels and compare them with values.txt. Needs only a C compiler: make check CC=clang

# The first flag for this machine's CPU that the compiler knows, if any. The shell finds it, so that any make will do.
NATIVE = `for flag in -march=native -mcpu=native; do \
    $(CC) $$flag -E -x c /dev/null >/dev/null 2>&1 && echo $$flag && break; done`
CFLAGS ?= -O2 $(NATIVE)
BUILD ?= build

.PHONY: check clean

check: program
	"$(BUILD)/check"

# Always rebuilt: a binary from another compiler or machine must not pass for this one.
.PHONY: program
program:
	mkdir -p "$(BUILD)"
	$(CC) -std=gnu11 -Wall -Wextra -fno-math-errno $(CFLAGS) $(LDFLAGS) -Isrc -o "$(BUILD)/check" check.c src/*/*.c -lm

clean:
	rm -f "$(BUILD)/check"
