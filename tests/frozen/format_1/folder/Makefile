# Build the kernels and compare them with values.txt. Needs only a C compiler: make check CC=clang
CFLAGS ?= -O2 -march=native
BUILD ?= build

.PHONY: check clean

check: program
	"$(BUILD)/check"

# Always rebuilt: a binary from another compiler or machine must not pass for this one.
.PHONY: program
program:
	mkdir -p "$(BUILD)"
	$(CC) -std=gnu11 -Wall -Wextra -fno-math-errno $(CFLAGS) $(LDFLAGS) -o "$(BUILD)/check" check.c src/*.c -lm

clean:
	rm -f "$(BUILD)/check"
