# Build each part's kernels and compare them with its values.txt. Needs only a C compiler: make check CC=clang

# The first flag for this machine's CPU that the compiler knows, if any. The shell finds it, so that any make will do.
NATIVE = `for flag in -march=native -mcpu=native; do \
    $(CC) $$flag -E -x c /dev/null >/dev/null 2>&1 && echo $$flag && break; done`
CFLAGS ?= -O2 $(NATIVE)
BUILD ?= build

.PHONY: check clean

check:
	mkdir -p "$(BUILD)"
	program=`cd "$(BUILD)" && pwd`/check && for part in parts/*; do \
	    $(CC) -std=gnu11 -Wall -Wextra -fno-math-errno $(CFLAGS) $(LDFLAGS) -Isrc -I$$part/src -o "$$program" \
	        check.c src/*/*.c $$part/src/*/*.c -lm && (cd $$part && "$$program") || exit 1; \
	done

clean:
	rm -f "$(BUILD)/check"
