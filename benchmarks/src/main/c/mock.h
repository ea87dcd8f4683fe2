/* The compositor's end of a benchmark's socket. It costs C and Java the same, because both link this one. */
#ifndef MOCK_H
#define MOCK_H

#include <stdint.h>

enum { GLOBAL_COMPOSITOR = 1, GLOBAL_SEAT, GLOBAL_SHM, GLOBAL_OUTPUT, GLOBAL_DATA_DEVICE_MANAGER };

struct mock;

/* Serves a connected socket. */
struct mock *mock_on(int fd);

/* Serves one end of a new socket pair, whose other end is mock_client_fd. */
struct mock *mock_new(void);
int mock_client_fd(struct mock *mock);

/* Answers the requests that have arrived, and returns their number; -1 once the client has gone. */
int mock_serve(struct mock *mock, int wait);

/* Serves until it has answered a wl_display.sync. */
void mock_serve_sync(struct mock *mock);

/* How many descriptors have arrived so far. */
int mock_fds(struct mock *mock);

/* Makes wl_surface.frame of this object be answered at its commit. */
void mock_watch_surface(struct mock *mock, uint32_t id);

/* Adds an event, whose arguments all have one value, to the batch that mock_send_batch writes. */
void mock_add_event(struct mock *mock, uint32_t id, uint32_t opcode, int arguments, uint32_t value);
void mock_send_batch(struct mock *mock);

/* Frees an id for reuse, along with the next answers. */
void mock_delete_id(struct mock *mock, uint32_t id);

/* For each number on standard input, runs that many batches and prints the sum of their results. */
void answer_rounds(int64_t (*batch)(void));

/* Keeps the calling thread, and the processes that it starts, on the nth CPU that this process may use. */
void pin_to_cpu(int nth);

int64_t now_nanos(void);
void require(int holds, const char *what);

#endif
