#define _GNU_SOURCE
#include "mock.h"

#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <time.h>
#include <unistd.h>

enum { DISPLAY = 1, INPUT_PERIOD_NANOS = 125000, SET_CURSOR_BYTES = 24 };

struct words {
    uint32_t data[16384];
    size_t count;
};

struct mock {
    int fd, client_fd, fds, syncs;
    uint32_t surface, callback;
    size_t unparsed;
    uint32_t in[16384];
    struct words out, batch;
};

int64_t now_nanos(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000000000LL + now.tv_nsec;
}

void require(int holds, const char *what) {
    if (!holds) {
        fprintf(stderr, "benchmark check failed: %s\n", what);
        exit(1);
    }
}

void pin_to_cpu(int nth) {
    cpu_set_t allowed, one;
    require(sched_getaffinity(getpid(), sizeof allowed, &allowed) == 0, "the CPUs are known");
    nth %= CPU_COUNT(&allowed);
    CPU_ZERO(&one);
    for (int cpu = 0; cpu < CPU_SETSIZE; cpu++) {
        if (CPU_ISSET(cpu, &allowed) && nth-- == 0) {
            CPU_SET(cpu, &one);
        }
    }
    require(sched_setaffinity(0, sizeof one, &one) == 0, "the thread is pinned");
}

static void add(struct words *to, uint32_t id, uint32_t opcode, int arguments, uint32_t value) {
    to->data[to->count++] = id;
    to->data[to->count++] = (8 + 4 * arguments) << 16 | opcode;
    for (int i = 0; i < arguments; i++) {
        to->data[to->count++] = value;
    }
}

static void send_words(struct mock *mock, struct words *words) {
    if (words->count > 0) {
        send(mock->fd, words->data, 4 * words->count, MSG_NOSIGNAL);
    }
}

static void send_answers(struct mock *mock) {
    send_words(mock, &mock->out);
    mock->out.count = 0;
}

static void announce(struct mock *mock, uint32_t registry, uint32_t name, const char *interface, uint32_t version) {
    int length = strlen(interface) + 1, padded = (length + 3) / 4;
    uint32_t *arguments = mock->out.data + mock->out.count + 2;
    add(&mock->out, registry, 0, 3 + padded, 0);
    arguments[0] = name;
    arguments[1] = length;
    memcpy(arguments + 2, interface, length);
    arguments[2 + padded] = version;
}

static void fire(struct mock *mock, uint32_t callback) {
    add(&mock->out, callback, 0, 1, 0);
    mock_delete_id(mock, callback);
}

/* Sends wl_pointer.motion at 8000 Hz, each stamped with the low bits of the time just before its write. */
static void stream_motion(struct mock *mock, uint32_t pointer, uint32_t events) {
    prctl(PR_SET_TIMERSLACK, 1);
    int64_t due = now_nanos();
    for (uint32_t i = 0; i < events; i++) {
        due += INPUT_PERIOD_NANOS;
        struct timespec until = {due / 1000000000, due % 1000000000};
        clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &until, NULL);
        add(&mock->out, pointer, 2, 3, (uint32_t) now_nanos());
        send_answers(mock);
    }
}

static void handle(struct mock *mock, const uint32_t *request) {
    uint32_t id = request[0], opcode = request[1] & 0xffff, bytes = request[1] >> 16;
    if (id == DISPLAY && opcode == 0) {
        fire(mock, request[2]);
        mock->syncs++;
    } else if (id == DISPLAY) {
        announce(mock, request[2], GLOBAL_COMPOSITOR, "wl_compositor", 4);
        announce(mock, request[2], GLOBAL_SEAT, "wl_seat", 5);
        announce(mock, request[2], GLOBAL_SHM, "wl_shm", 1);
        announce(mock, request[2], GLOBAL_OUTPUT, "wl_output", 3);
        announce(mock, request[2], GLOBAL_DATA_DEVICE_MANAGER, "wl_data_device_manager", 3);
    } else if (id == mock->surface && opcode == 3) {
        mock->callback = request[2];
    } else if (id == mock->surface && opcode == 6) {
        fire(mock, mock->callback);
    } else if (opcode == 0 && bytes == SET_CURSOR_BYTES) {
        /* No other request of the benchmarks has this shape. Its serial is the number of events wanted. */
        stream_motion(mock, id, request[2]);
    }
}

static void close_fds(struct mock *mock, struct msghdr *message) {
    for (struct cmsghdr *part = CMSG_FIRSTHDR(message); part; part = CMSG_NXTHDR(message, part)) {
        for (size_t i = 0; i < (part->cmsg_len - CMSG_LEN(0)) / sizeof(int); i++) {
            close(((int *) CMSG_DATA(part))[i]);
            mock->fds++;
        }
    }
}

int mock_serve(struct mock *mock, int wait) {
    int requests = 0;
    do {
        char control[CMSG_SPACE(64 * sizeof(int))];
        struct iovec room = {(char *) mock->in + mock->unparsed, sizeof mock->in - mock->unparsed};
        struct msghdr message = {
            .msg_iov = &room, .msg_iovlen = 1, .msg_control = control, .msg_controllen = sizeof control};
        ssize_t got = recvmsg(mock->fd, &message, wait ? 0 : MSG_DONTWAIT);
        if (got <= 0) {
            return got == 0 || wait ? -1 : requests;
        }
        close_fds(mock, &message);
        size_t left = mock->unparsed + got;
        uint32_t *next = mock->in;
        for (; left >= 8 && left >= next[1] >> 16; requests++) {
            handle(mock, next);
            left -= next[1] >> 16;
            next += next[1] >> 18;
        }
        memmove(mock->in, next, left);
        mock->unparsed = left;
        send_answers(mock);
    } while (!wait);
    return requests;
}

void mock_serve_sync(struct mock *mock) {
    for (int before = mock->syncs; mock->syncs == before && mock_serve(mock, 1) >= 0;) {
    }
}

struct mock *mock_on(int fd) {
    struct mock *mock = calloc(1, sizeof *mock);
    mock->fd = fd;
    return mock;
}

struct mock *mock_new(void) {
    int ends[2];
    require(socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) == 0, "there is a socket pair");
    struct mock *mock = mock_on(ends[0]);
    mock->client_fd = ends[1];
    return mock;
}

int mock_client_fd(struct mock *mock) {
    return mock->client_fd;
}

int mock_fds(struct mock *mock) {
    return mock->fds;
}

void mock_watch_surface(struct mock *mock, uint32_t id) {
    mock->surface = id;
}

void mock_add_event(struct mock *mock, uint32_t id, uint32_t opcode, int arguments, uint32_t value) {
    add(&mock->batch, id, opcode, arguments, value);
}

void mock_send_batch(struct mock *mock) {
    send_words(mock, &mock->batch);
}

void mock_delete_id(struct mock *mock, uint32_t id) {
    add(&mock->out, DISPLAY, 1, 1, id);
}

void answer_rounds(int64_t (*batch)(void)) {
    for (int batches; scanf("%d", &batches) == 1; fflush(stdout)) {
        long long sum = 0;
        while (batches-- > 0) {
            sum += batch();
        }
        printf("%lld\n", sum);
    }
}
